package org.visweep.report.figure;

import java.util.List;
import java.util.stream.Collectors;
import org.visweep.report.chart.Plot;
import org.visweep.report.table.Csv;

/**
 * One plot with its caption and its numbers. A plot without series is not drawn, and the caption
 * says why.
 *
 * @param numbers the rows of its CSV file, the header first
 */
public record Figure(Plot plot, String caption, List<List<String>> numbers) {
  public String csv() {
    return numbers.stream().map(Csv::line).collect(Collectors.joining());
  }
}
