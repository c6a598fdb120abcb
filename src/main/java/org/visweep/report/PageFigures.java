package org.visweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.visweep.report.figure.ReportFigure;
import org.visweep.report.table.ScriptJson;

/** The figures that fit the page, each as a chart for the browser to draw, or as a picture. */
final class PageFigures {
  private static final int MOST_CHARACTERS = 2_500_000;

  /**
   * One figure, as the template reads it.
   *
   * @param file the name of its downloads
   * @param svg empty for a chart
   */
  record Item(
      String file,
      String heading,
      String caption,
      String problem,
      String search,
      String svg,
      String data) {}

  private final List<Item> items = new ArrayList<>();
  private int leftOut;

  /**
   * Takes the {@code placedFigures} in their order; those that have been drawn have {@code svgs}.
   */
  PageFigures(List<ReportFigure> placedFigures, Map<String, String> svgs) {
    long size = 0;
    for (ReportFigure placed : placedFigures) {
      ChartData data = size < MOST_CHARACTERS ? ChartData.of(placed.figure()) : null;
      String svg =
          data == null || !data.views().isEmpty() ? "" : svgs.getOrDefault(placed.name(), "");
      String json = data == null ? "" : ScriptJson.of(data);
      size += svg.length() + json.length();
      if (data == null || size > MOST_CHARACTERS || (data.views().isEmpty() && svg.isEmpty())) {
        leftOut++;
      } else {
        items.add(
            new Item(
                placed.name(),
                placed.kind(),
                placed.figure().caption(),
                placed.problem(),
                placed.search(),
                svg,
                json));
      }
    }
  }

  /** The figures of the search with this winner; for "", those that belong to no search. */
  List<Item> of(String search) {
    return items.stream().filter(item -> item.search().equals(search)).toList();
  }

  /** How many figures are not on the page. */
  int leftOut() {
    return leftOut;
  }
}
