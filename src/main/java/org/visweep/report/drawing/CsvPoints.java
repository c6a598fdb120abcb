package org.visweep.report.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.visweep.report.figure.Plot;
import org.visweep.report.table.Csv;
import org.visweep.report.table.Numbers;

/** Finds the points of a curve in its figure's CSV file. */
final class CsvPoints {
  /** TeX takes a second to read so many lines, and reads the file once for each curve. */
  private static final int MOST_ROWS = 20_000;

  /**
   * Lines count from 1, and columns from -1 at the right, since a name on the left may hold commas.
   */
  record Range(int firstLine, int lastLine, int xColumn, int yColumn) {}

  private record Cell(int row, int column) {}

  private final List<List<String>> rows;
  private final Map<String, List<Cell>> cells = new HashMap<>();
  private final List<Integer> lastLines = new ArrayList<>();

  /** For a file with these {@code rows}, the header first. */
  CsvPoints(List<List<String>> all) {
    rows = all.size() <= MOST_ROWS ? List.copyOf(all) : List.of();
    int line = 0;
    for (int row = 0; row < rows.size(); row++) {
      line += (int) Csv.line(rows.get(row)).lines().count();
      lastLines.add(line);
      for (int column = 0; column < rows.get(row).size(); column++) {
        cells
            .computeIfAbsent(rows.get(row).get(column), none -> new ArrayList<>())
            .add(new Cell(row, column));
      }
    }
  }

  /** The consecutive rows that hold these {@code points}, of which there are several. */
  Optional<Range> find(List<Plot.Point> points) {
    List<String> xs = points.stream().map(point -> Numbers.exact(point.x())).toList();
    List<String> ys = points.stream().map(point -> Numbers.exact(point.y())).toList();
    for (Cell start : cells.getOrDefault(xs.get(0), List.of())) {
      int last = start.row() + points.size() - 1;
      int width = rows.get(start.row()).size();
      if (last < rows.size()
          && lastLines.get(last) - lastLines.get(start.row()) == last - start.row()
          && holds(start.row(), start.column(), xs)) {
        for (int column = start.column() + 1; column < width; column++) {
          if (holds(start.row(), column, ys)) {
            return Optional.of(
                new Range(
                    lastLines.get(start.row()),
                    lastLines.get(last),
                    start.column() - width,
                    column - width));
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean holds(int row, int column, List<String> numbers) {
    return IntStream.range(0, numbers.size())
        .allMatch(i -> rows.get(row + i).get(column).equals(numbers.get(i)));
  }
}
