package org.visweep.report.drawing;

import java.util.List;
import org.visweep.report.figure.Plot;

/**
 * The entries of a legend, row by row in columns of one width.
 *
 * @param names one for each of the {@code series}, shortened to fit
 */
record LegendBox(
    List<Plot.Series> series,
    List<String> names,
    int columns,
    double columnWidth,
    double fontSize) {
  // In units of the font's size.
  static final double SAMPLE = 2.6;
  static final double GAP = 0.5;
  static final double LEADING = 1.3;

  /** The legend of a {@code plot} that is no wider than the {@code room}. */
  static LegendBox of(Plot plot, double fontSize, double room, int mostColumns) {
    List<Plot.Series> series =
        plot.series().stream().filter(one -> one.look() != Plot.Look.BAND).toList();
    double beside = (SAMPLE + 2 * GAP) * fontSize;
    List<String> names =
        series.stream()
            .map(
                one ->
                    Typeface.fitted(
                        one.name().isBlank() ? "-" : one.name(), fontSize, room - beside))
            .toList();
    double width =
        beside + names.stream().mapToDouble(name -> Typeface.width(name, fontSize)).max().orElse(0);
    int fitting = (int) Math.max(1, Math.min(mostColumns, room / width));
    int rows = Math.max(1, (series.size() + fitting - 1) / fitting);
    return new LegendBox(
        series, names, Math.max(1, (series.size() + rows - 1) / rows), width, fontSize);
  }

  /** One that takes no room. */
  static LegendBox none() {
    return new LegendBox(List.of(), List.of(), 1, 0, 0);
  }

  double width() {
    return columns * columnWidth;
  }

  double height() {
    return Math.ceil((double) series.size() / columns) * LEADING * fontSize;
  }
}
