package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.visweep.report.statistics.Sample;
import org.visweep.report.summary.ConfigurationSummary;

/**
 * One run's traced value as a function of its cost, between and beyond the recorded points.
 *
 * @param cost what the run counts for in a table: its last cost, or infinity if it failed
 */
record RunCurve(NavigableMap<Double, Double> points, double cost, boolean brokeDown) {
  /** Pairs the {@code costs} and {@code values} of {@code run}, which are both by iteration. */
  static RunCurve of(
      NavigableMap<Long, List<Double>> costs,
      Map<Long, List<Double>> values,
      ConfigurationSummary.Run run,
      boolean succeeded) {
    NavigableMap<Double, Double> points = new TreeMap<>();
    values.forEach(
        (iteration, value) -> {
          List<Double> cost = costs.get(iteration);
          if (cost != null && Double.isFinite(value.get(0))) {
            points.put(cost.get(0), value.get(0));
          }
        });
    double cost =
        succeeded && !costs.isEmpty()
            ? costs.lastEntry().getValue().get(0)
            : Double.POSITIVE_INFINITY;
    return new RunCurve(points, cost, run.brokeDown());
  }

  /**
   * The costs at which to draw the median of {@code runs}. They end at the median cost, as a table
   * gives it; where that is a failure, they go on until half of the runs have broken down.
   */
  static List<Double> grid(List<RunCurve> runs, boolean isRanked) {
    List<RunCurve> traced = runs.stream().filter(run -> !run.points.isEmpty()).toList();
    if (traced.isEmpty()) {
      return List.of();
    }
    double end = Sample.of(runs.stream().mapToDouble(RunCurve::cost).toArray()).median();
    Comparator<RunCurve> length = Comparator.comparingDouble(run -> run.points.lastKey());
    RunCurve guide =
        traced.stream()
            .filter(run -> run.points.lastKey() >= end)
            .min(length)
            .orElse(Collections.max(traced, length));
    List<Double> grid = new ArrayList<>(guide.points.headMap(end).keySet());
    if (Double.isFinite(end)) {
      // Beyond the cheaper of two middle runs, their mean would level off above the tolerance.
      double cheaper = middle(runs, -1);
      grid.removeIf(x -> x > cheaper);
      grid.add(end);
    }
    grid.removeIf(x -> !Double.isFinite(sample(runs, x, isRanked).median()));
    return grid;
  }

  /** The cost of the middle run; of two, the cheaper for a {@code side} of -1, else the dearer. */
  private static double middle(List<RunCurve> runs, int side) {
    double[] costs = runs.stream().mapToDouble(RunCurve::cost).sorted().toArray();
    return costs[(costs.length + Math.min(0, side)) / 2];
  }

  /**
   * The values of {@code runs} at {@code cost}. One that has none is left out, as in a table. At
   * the median cost, the runs that make it count with their last values.
   */
  static Sample sample(List<RunCurve> runs, double cost, boolean isRanked) {
    double dearer = middle(runs, 1);
    boolean isEnd = cost >= Sample.of(middle(runs, -1), dearer).median();
    double breakdown = isRanked ? Double.POSITIVE_INFINITY : Double.NaN;
    double[] values =
        runs.stream()
            .filter(run -> run.brokeDown || !run.points.isEmpty())
            .mapToDouble(run -> run.at(isEnd && run.cost == dearer ? dearer : cost, breakdown))
            .toArray();
    return isRanked ? Sample.of(values) : Sample.unranked(values, false);
  }

  /**
   * The value at {@code cost}, along the straight line that a log axis shows. A run that has
   * stopped keeps its last value, so that the slow runs alone do not make the median.
   */
  private double at(double cost, double breakdown) {
    Map.Entry<Double, Double> before = points.floorEntry(cost);
    Map.Entry<Double, Double> after = points.ceilingEntry(cost);
    if (after == null) {
      return brokeDown || before == null ? breakdown : before.getValue();
    }
    if (before == null || before.getKey().equals(after.getKey())) {
      return after.getValue();
    }
    double weight = (cost - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() > 0 && after.getValue() > 0
        ? before.getValue() * Math.pow(after.getValue() / before.getValue(), weight)
        : before.getValue() + weight * (after.getValue() - before.getValue());
  }
}
