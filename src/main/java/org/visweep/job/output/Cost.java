package org.visweep.job.output;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.visweep.solver.RunTotals;

/**
 * What methods can be tuned for and ranked by. Each is a column of {@code runs}; less is better.
 */
public enum Cost {
  ITERATIONS,
  EVALUATIONS,
  EPOCHS,
  PROJECTIONS,
  SECONDS,
  RESIDUAL,
  DISTANCE;

  /** The cost that has the {@code column}, if that is one. */
  public static Optional<Cost> inColumn(String column) {
    return Arrays.stream(values()).filter(cost -> cost.column().equals(column)).findFirst();
  }

  /** The columns of those that pass {@code test}. */
  static List<String> columns(Predicate<Cost> test) {
    return Arrays.stream(values()).filter(test).map(Cost::column).toList();
  }

  /** Its name in the tables and in a job. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is work that a run has done, and not an error that the run has left. */
  public boolean isWork() {
    return this != RESIDUAL && this != DISTANCE;
  }

  /** Costs that differ by no more than this factor count as equal; only a time is not exact. */
  public double resolution() {
    return this == SECONDS ? 1.15 : 1;
  }

  /** What a {@code run} has spent or left. */
  public double of(RunTotals run) {
    return switch (this) {
      case ITERATIONS -> (double) run.iterations();
      case EVALUATIONS -> (double) run.evaluations();
      case EPOCHS -> run.epochs();
      case PROJECTIONS -> (double) run.projections();
      case SECONDS -> throw new IllegalArgumentException("a search never goes by time");
      case RESIDUAL -> run.residual();
      case DISTANCE -> run.distance();
    };
  }

  /** Whether it counts steps or calls. */
  public boolean isCount() {
    return isWork() && this != SECONDS;
  }

  @Override
  public String toString() {
    return column();
  }
}
