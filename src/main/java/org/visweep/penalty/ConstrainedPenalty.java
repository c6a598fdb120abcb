package org.visweep.penalty;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.set.ConvexSet;

/**
 * A seminorm plus the indicator of a set, where the joint proximal map is one map after the other.
 * The set is one that {@link org.visweep.set.SetShapes} knows, so both maps work in place.
 */
public record ConstrainedPenalty(Penalty seminorm, ConvexSet set, boolean projectsFirst)
    implements Penalty {
  @Override
  public void prox(DenseVector point, double step, DenseVector result) {
    if (projectsFirst) {
      set.project(point, result);
      seminorm.prox(result, step, result);
    } else {
      seminorm.prox(point, step, result);
      set.project(result, result);
    }
  }

  @Override
  public Penalty forRun() {
    return new ConstrainedPenalty(seminorm.forRun(), set.forRun(), projectsFirst);
  }
}
