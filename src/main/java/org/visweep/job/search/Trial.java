package org.visweep.job.search;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.visweep.job.grid.SearchSection;
import org.visweep.job.output.Cost;
import org.visweep.solver.Status;
import org.visweep.solver.Stop;

/**
 * One setting of a search, and how it has done on the tuning seeds so far.
 *
 * <p>Its cost is the geometric mean of its runs. Unlike their median, that learns from every seed,
 * and so carries over better to other seeds.
 */
final class Trial implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * Stands for the logarithm of an infinite cost. It is finite so that trials can be ordered by
   * their number of failed runs.
   */
  private static final double WORST = 700;

  final int number;
  final List<String> numbers;

  /** Where it lies in the unit cube; the defaults have no entries. */
  final double[] point;

  private final int seeds;

  // For each of its runs: the cost at which it is cut short, its cost, its estimated cost, and the
  // logarithm of that estimate.
  private double[] caps = {};
  private double[] costs = {};
  private double[] guesses = {};
  private double[] logarithms = {};

  private int recorded;
  private int infiniteGuesses;
  private boolean breaksTheory;
  private boolean isCapped;
  private long evaluations;
  private double logCost = Double.POSITIVE_INFINITY;
  private double cost = Double.POSITIVE_INFINITY;

  Trial(SearchSpec spec, int number, List<String> numbers) {
    this.number = number;
    this.numbers = numbers;
    point = spec.point(numbers);
    seeds = spec.job().search().tuningSeeds().size();
  }

  /**
   * The position of a {@code run}'s seed among this many {@code seeds}. Each {@code trial} starts
   * at a different seed.
   */
  static int seedIndex(int trial, int run, int seeds) {
    return (trial + run) % seeds;
  }

  /** Which of its runs is on the seed at this place. */
  private int runOn(int seedIndex) {
    return Math.floorMod(seedIndex - number, seeds);
  }

  /** The caps of all runs that it has been given. */
  double[] caps() {
    return caps;
  }

  /** Gives it further runs, with these {@code further} caps. */
  void extend(double[] further) {
    int had = caps.length;
    caps = Arrays.copyOf(caps, had + further.length);
    System.arraycopy(further, 0, caps, had, further.length);
    costs = Arrays.copyOf(costs, caps.length);
    guesses = Arrays.copyOf(guesses, caps.length);
    logarithms = Arrays.copyOf(logarithms, caps.length);
  }

  void record(SearchSpec spec, int run, Score score) {
    Cost counted = spec.job().searchCost();
    Stop stop = spec.owner().stop();
    costs[run] = score.cost(counted, stop);
    guesses[run] = score.guess(counted, stop);
    logarithms[run] = Math.max(-WORST, Math.min(WORST, StrictMath.log(guesses[run])));
    recorded++;
    infiniteGuesses += Double.isInfinite(guesses[run]) ? 1 : 0;
    breaksTheory |=
        score.isOutsideTheory() && spec.job().search().theory() == SearchSection.Theory.INSIDE;
    isCapped |= score.status() == Status.CAPPED;
    evaluations += score.evaluations();
  }

  /** Whether one of its runs bars it from winning. */
  boolean isDisqualified() {
    return breaksTheory || isCapped;
  }

  /** Whether it has run to the end on all tuning seeds, and may win. */
  boolean hasFinished() {
    return !isDisqualified() && recorded == seeds;
  }

  /** Its cost on the seed at this place, or a {@linkplain Score#guess guess}. */
  double guess(int seedIndex) {
    return breaksTheory ? Double.POSITIVE_INFINITY : guesses[runOn(seedIndex)];
  }

  /** For each of its seeds, the logarithm of its cost over that of the {@code leader}. */
  double[] lags(Trial leader) {
    return bySeed(
        run ->
            logarithms[run]
                - (leader.breaksTheory
                    ? WORST
                    : leader.logarithms[leader.runOn(seedIndex(number, run, seeds))]));
  }

  /** A value for each run, in the order of the seeds, so that equal runs give equal sums. */
  private double[] bySeed(IntToDoubleFunction ofRun) {
    int first = runOn(0) < recorded ? runOn(0) : 0;
    double[] values = new double[recorded];
    Arrays.setAll(values, i -> ofRun.applyAsDouble((first + i) % recorded));
    return values;
  }

  /** Takes its cost from its own runs. */
  void rate() {
    double own = mean(bySeed(run -> logarithms[run]));
    logCost = breaksTheory ? WORST : own;
    cost = breakdowns() > 0 ? Double.POSITIVE_INFINITY : StrictMath.exp(own);
  }

  /**
   * Estimates its cost from its ratio to the {@code leader}, since the seeds that it ran on may be
   * easy ones.
   */
  void rate(Trial leader, double lag) {
    rate();
    if (!breaksTheory) {
      logCost = leader.logCost + lag;
      cost = Double.isFinite(cost + leader.cost) ? StrictMath.exp(logCost) : cost;
    }
  }

  /** A plain loop, because the bits of a stream's sum differ between versions of Java. */
  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  private int breakdowns() {
    return breaksTheory ? recorded : infiniteGuesses;
  }

  /** Whether any run has told where it stands. */
  boolean isRated() {
    return breakdowns() < recorded;
  }

  /** What orders the trials: the logarithm of the cost, in which each breakdown weighs much. */
  double logCost() {
    return logCost;
  }

  /** Its cost, or a guess if it has not finished; infinite if a run broke down. */
  double cost() {
    return cost;
  }

  /** The median of its runs, as a table would give it. */
  double median() {
    double[] sorted = costs.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** What its runs have cost together. */
  long evaluations() {
    return evaluations;
  }
}
