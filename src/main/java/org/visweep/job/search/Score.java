package org.visweep.job.search;

import java.io.Serializable;
import org.visweep.job.Result;
import org.visweep.job.output.Cost;
import org.visweep.solver.Outcome;
import org.visweep.solver.RunTotals;
import org.visweep.solver.Status;
import org.visweep.solver.Stop;

/** What a search learns from a run: columns of its row, with NaN for a null, and never its time. */
public record Score(
    Status status,
    boolean isOutsideTheory,
    long iterations,
    long evaluations,
    double epochs,
    long projections,
    double residual,
    double distance)
    implements RunTotals, Serializable {
  /**
   * A run that ends a factor of exp(FOLDS) above the tolerance is estimated to need e times its
   * cost.
   */
  private static final double FOLDS = 10;

  /** The score of a run that has just finished. */
  public static Score of(Result result) {
    Outcome end = result.outcome();
    return new Score(
        end.status(),
        !result.inTheory().orElse(true),
        end.iterations(),
        end.evaluations(),
        end.epochs(),
        end.projections(),
        end.residual(),
        end.distance());
  }

  /** What the run counts for in a table: infinity for the work of a failure. */
  double cost(Cost cost, Stop stop) {
    boolean counts =
        cost.isWork() ? stop.rule().successes().contains(status) : !status.isBreakdown();
    return counts && !Double.isNaN(cost.of(this)) ? cost.of(this) : Double.POSITIVE_INFINITY;
  }

  /**
   * The cost, or for a run that stopped short, a guess that grows with what was left to do. A run
   * that needed no work counts as 1, so that it has a logarithm.
   */
  double guess(Cost cost, Stop stop) {
    double known = cost(cost, stop);
    boolean wasStopped =
        status == Status.CAPPED
            || status == Status.MAX_ITERATIONS
            || status == Status.MAX_EVALUATIONS;
    if (Double.isFinite(known) || !wasStopped || !cost.isWork()) {
      return known == 0 && cost.isWork() ? 1 : known;
    }
    double left = stop.rule() == Stop.Rule.DISTANCE ? distance : residual;
    double excess = left / Math.max(stop.tolerance(), Math.ulp(1.0));
    return Double.isNaN(excess)
        ? Double.POSITIVE_INFINITY
        : Math.max(1, cost.of(this)) * StrictMath.pow(Math.max(1, excess), 1 / FOLDS);
  }
}
