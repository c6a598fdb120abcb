package org.visweep.report.figure;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.visweep.job.output.FigureStyle;
import org.visweep.report.table.Csv;

/**
 * One graphic with its caption and its numbers. An empty one is not drawn, and the caption says
 * why.
 *
 * @param numbers the rows of its CSV file, the header first
 * @param methods the method of each curve, by the curve's name among the {@code numbers}
 * @param otherViews the same curves against other costs, for the page
 */
public record Figure(
    Graphic graphic,
    String caption,
    List<List<String>> numbers,
    Map<String, String> methods,
    List<Figure> otherViews) {
  /** A figure with one view, none of whose numbers the page can hide. */
  public Figure(Graphic graphic, String caption, List<List<String>> numbers) {
    this(graphic, caption, numbers, Map.of(), List.of());
  }

  /** A figure with one view of the curves of a {@code legend}. */
  Figure(Graphic graphic, String caption, List<List<String>> numbers, Legend legend) {
    this(graphic, caption, numbers, legend.methods(), List.of());
  }

  /** A figure that cannot be drawn, for {@code reason}. */
  static Figure missing(String reason) {
    return new Figure(new ImageGrid("", List.of(), 0, 1), reason, List.of());
  }

  /** This with the labels of a {@code style}. The other views keep the names of their costs. */
  Figure labelled(FigureStyle style) {
    return new Figure(
        graphic instanceof Plot plot ? plot.labelled(style) : graphic,
        caption,
        numbers,
        methods,
        otherViews.stream().map(view -> view.labelled(style.withoutXLabel())).toList());
  }

  Figure untitled() {
    return new Figure(graphic.untitled(), caption, numbers, methods, otherViews);
  }

  public String csv() {
    return numbers.stream().map(Csv::line).collect(Collectors.joining());
  }
}
