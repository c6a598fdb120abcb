package org.visweep.api;

import java.util.Optional;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.PublicApi;
import org.visweep.solver.Outcome;
import org.visweep.solver.Status;

/** Where a run ended, and what it cost. */
@PublicApi
public final class Solution {
  private final Outcome outcome;
  private final DenseVector x;

  Solution(Outcome outcome, DenseVector x) {
    this.outcome = outcome;
    this.x = x.copy();
  }

  /** How the run ended. */
  public Status status() {
    return outcome.status();
  }

  /** Why, for a run that diverged, failed its search or threw. */
  public Optional<String> message() {
    return Optional.ofNullable(outcome.message());
  }

  /** The last iterate. */
  public DenseVector x() {
    return x;
  }

  /** {@code norm(x - P(x - F(x)))}, which is 0 at a solution. */
  public double residual() {
    return outcome.residual();
  }

  /** The iterations that were completed. */
  public long iterations() {
    return outcome.iterations();
  }

  /** The method's evaluations of {@code F}. */
  public long evaluations() {
    return outcome.evaluations();
  }

  /** The method's projections onto the set. */
  public long projections() {
    return outcome.projections();
  }

  @Override
  public String toString() {
    return status() + " after " + iterations() + " iterations, at residual " + residual();
  }
}
