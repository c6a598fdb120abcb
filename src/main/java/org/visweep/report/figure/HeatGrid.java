package org.visweep.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.table.Numbers;

/**
 * The cells of a heat map, sorted into bins of value. The bins are logarithmic if all values are
 * positive.
 */
final class HeatGrid {
  private static final int CLASSES = Palette.SHADES.size();
  private static final int[][] CORNERS = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}};

  /** The square at {@code (x, y)}; its value is infinite for a failure. */
  record Cell(int x, int y, double value, boolean inTheory, String text, String hint) {}

  private final List<Cell> cells;
  private final DoubleSummaryStatistics range;

  /** A grid of {@code cells}, which may have gaps. */
  HeatGrid(List<Cell> cells) {
    this.cells = cells;
    this.range =
        cells.stream().mapToDouble(Cell::value).filter(Double::isFinite).summaryStatistics();
  }

  /**
   * A series for each bin of the value {@code name}, and the outline of the cells that theory
   * covers.
   */
  List<Series> series(String name) {
    Map<Integer, List<Point>> classes = new TreeMap<>();
    for (Cell cell : cells) {
      List<Point> points = classes.computeIfAbsent(shade(cell), none -> new ArrayList<>());
      for (int[] corner : CORNERS) {
        points.add(corner(cell, corner));
      }
      points.add(Point.BREAK);
    }
    List<Series> series = new ArrayList<>();
    classes.forEach(
        (shade, points) -> {
          boolean failed = shade == CLASSES;
          String legend = failed ? "failed" : name + " ≤ " + Numbers.rounded(bound(shade + 1), 3);
          Color color = failed ? Palette.FAILED : Palette.SHADES.get(shade);
          series.add(new Series(legend, "", Look.CELLS, color, 0, points));
        });
    List<Point> outline = outline();
    if (!outline.isEmpty()) {
      series.add(new Series("covered by theory", "", Look.OUTLINE, Palette.THEORY, 0, outline));
    }
    return series;
  }

  /** Each cell's text, in a colour that shows on it. */
  List<Plot.Label> labels() {
    return cells.stream()
        .map(
            cell -> {
              boolean dark = shade(cell) >= CLASSES / 2 && shade(cell) < CLASSES;
              return new Plot.Label(
                  cell.x, cell.y, cell.text, dark ? Color.WHITE : Color.BLACK, cell.hint);
            })
        .toList();
  }

  /** The edges between a covered cell and anything else. */
  private List<Point> outline() {
    Set<List<Integer>> covered =
        cells.stream()
            .filter(Cell::inTheory)
            .map(c -> List.of(c.x, c.y))
            .collect(Collectors.toSet());
    List<Point> outline = new ArrayList<>();
    for (Cell cell : cells) {
      for (int edge = 0; edge < 4 && cell.inTheory; edge++) {
        int[] from = CORNERS[edge];
        int[] to = CORNERS[edge + 1];
        if (!covered.contains(
            List.of(cell.x + (from[0] + to[0]) / 2, cell.y + (from[1] + to[1]) / 2))) {
          outline.addAll(List.of(corner(cell, from), corner(cell, to), Point.BREAK));
        }
      }
    }
    return outline;
  }

  private static Point corner(Cell cell, int[] corner) {
    return new Point(cell.x + corner[0] / 2.0, cell.y + corner[1] / 2.0, "");
  }

  private int shade(Cell cell) {
    if (!Double.isFinite(cell.value)) {
      return CLASSES;
    }
    int shade = 0;
    while (shade < CLASSES - 1 && cell.value > bound(shade + 1)) {
      shade++;
    }
    return shade;
  }

  private double bound(int classes) {
    double share = (double) classes / CLASSES;
    return range.getMin() > 0
        ? range.getMin() * Math.pow(range.getMax() / range.getMin(), share)
        : range.getMin() + share * (range.getMax() - range.getMin());
  }
}
