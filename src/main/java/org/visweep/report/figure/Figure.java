package org.visweep.report.figure;

import java.util.List;
import java.util.stream.Collectors;
import org.visweep.report.table.Csv;

/**
 * One graphic with its caption and its numbers. An empty one is not drawn, and the caption says
 * why.
 *
 * @param numbers the rows of its CSV file, the header first
 * @param otherViews the same curves against other costs, for the page
 */
public record Figure(
    Graphic graphic, String caption, List<List<String>> numbers, List<Plot> otherViews) {
  /** A figure with one view. */
  public Figure(Graphic graphic, String caption, List<List<String>> numbers) {
    this(graphic, caption, numbers, List.of());
  }

  /** A figure that cannot be drawn, for {@code reason}. */
  static Figure missing(String reason) {
    return new Figure(new ImageGrid("", List.of(), 0, 1), reason, List.of());
  }

  public String csv() {
    return numbers.stream().map(Csv::line).collect(Collectors.joining());
  }
}
