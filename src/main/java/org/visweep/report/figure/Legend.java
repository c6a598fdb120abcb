package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.statistics.Interval;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.DisplayNames;

/**
 * Names and styles the curves of one plot. A method with one curve looks the same in every plot.
 */
public final class Legend {
  /** The sentences of a caption that speak of some curves only, each with a test for those. */
  public static final Map<String, Predicate<Series>> REMARKS =
      Map.of(
          Legend.ON_BANDS, series -> series.look() == Look.BAND,
          Legend.ON_TALLIES, series -> series.name().matches("(?s).* \\(\\d+/\\d+\\)( †)?"),
          Legend.ON_THEORY, series -> series.name().endsWith(" †"));

  private static final String ON_BANDS = " Bands, where shown, span the quartiles.";
  private static final String ON_TALLIES = " (k/n): only k of n runs succeeded.";
  private static final String ON_THEORY = " † marks settings outside the method's theory.";

  /** The most curves that a reader can tell apart. */
  static final int MOST_CURVES = 14;

  private final List<String> labels;
  private final List<ConfigurationSummary> curves;
  private final Function<ConfigurationSummary, List<String>> keys;
  private final List<Series> bands = new ArrayList<>();
  private final List<Series> lines = new ArrayList<>();
  private boolean tallied;
  private boolean marked;

  /**
   * Each of {@code curves} represents one curve of {@code pool}, and is named by its {@code keys}.
   */
  Legend(
      Summaries summaries,
      List<ConfigurationSummary> pool,
      List<ConfigurationSummary> curves,
      List<String> keys) {
    this.labels = summaries.labels();
    this.curves = curves;
    this.keys = summaries.axes().telling(pool, keys.isEmpty() ? List.of("label") : keys);
  }

  /** The name of curve {@code index} in a CSV file. */
  String name(int index) {
    return curves.get(index).describe(keys.apply(curves.get(index)), UnaryOperator.identity());
  }

  /** The method of each curve, by that name. */
  Map<String, String> methods() {
    Map<String, String> methods = new LinkedHashMap<>();
    for (int i = 0; i < curves.size(); i++) {
      methods.put(name(i), curves.get(i).label());
    }
    return methods;
  }

  /**
   * The name of curve {@code index} for a reader, with a mark if it is {@code outside} its theory.
   */
  String shownName(int index, String tally, boolean outside) {
    ConfigurationSummary curve = curves.get(index);
    marked |= outside;
    return curve.describe(keys.apply(curve), DisplayNames::typeset) + tally + (outside ? " †" : "");
  }

  /**
   * Adds a curve, with a band if {@code spreads} has an interval for each point. If some of its
   * runs failed, their {@code tally} follows its name.
   */
  void add(
      int index,
      Look look,
      List<Point> points,
      List<Interval> spreads,
      String tally,
      boolean outside) {
    if (points.isEmpty()) {
      return;
    }
    ConfigurationSummary curve = curves.get(index);
    boolean oneEach =
        ConfigurationSummary.groups(curves, ConfigurationSummary::label).size() == curves.size();
    int style = oneEach ? labels.indexOf(curve.label()) : index;
    String name = shownName(index, tally, outside);
    tallied |= !tally.isEmpty();
    lines.add(new Series(name, curve.label(), look, Palette.line(style), style, points));
    if (spreads.size() > 1 && spreads.stream().anyMatch(spread -> spread.low() < spread.high())) {
      List<Point> polygon = new ArrayList<>();
      for (int i = 0; i < points.size(); i++) {
        polygon.add(new Point(points.get(i).x(), spreads.get(i).low(), ""));
      }
      for (int i = points.size() - 1; i >= 0; i--) {
        polygon.add(new Point(points.get(i).x(), spreads.get(i).high(), ""));
      }
      bands.add(new Series(name, curve.label(), Look.BAND, Palette.line(style), 0, polygon));
    }
  }

  /** Bands come first, so that they hide no line. */
  List<Series> series() {
    List<Series> all = new ArrayList<>(bands);
    all.addAll(lines);
    return all;
  }

  /** What the caption must say of the marks and bands. */
  String note() {
    return (bands.isEmpty() ? "" : ON_BANDS)
        + (tallied ? ON_TALLIES : "")
        + (marked ? ON_THEORY : "");
  }

  /** What the caption must say if only some of {@code curves} curves are drawn. */
  static String leftOut(int curves) {
    return curves <= MOST_CURVES
        ? ""
        : " These are the first " + MOST_CURVES + " of " + curves + " curves; choose with 'only'.";
  }
}
