package org.visweep.job.claims;

import java.util.Optional;
import org.visweep.linalg.VectorMath;

/**
 * Moves a pair of points at random toward one that refutes pseudo-monotonicity. Such pairs may be
 * far apart and rare, as where one point must lie near a corner, so that neither chance nor a
 * {@link JacobianEstimate} finds them.
 */
record HillClimbing(PointSampler sampler) {
  private static final int STEPS = 60;

  /**
   * How close a {@code pair} is to a counter-example. Along a counter-example, the cosine between
   * the segment and the operator falls from above 0 to below. The score is that fall, minus the
   * distance of the mean cosine from 0.
   */
  static double promise(PointPair pair) {
    double first = pair.atU() / VectorMath.norm(pair.u().image());
    double second = pair.atV() / VectorMath.norm(pair.v().image());
    double promise = (first - second) / (first - second + Math.abs(first + second));
    return first > second ? promise : 0;
  }

  /** A pair that is at least as promising as the {@code start}. */
  PointPair from(PointPair start) {
    PointPair best = start;
    for (int step = 0;
        step < STEPS && sampler.evaluationsLeft() > 0 && promise(best) < 0.6;
        step++) {
      PointPair now = best;
      boolean movesU = step % 2 == 0;
      double reach = now.length() / Math.sqrt(sampler.dim()) / (1 << (2 + step / 2 % 3));
      double[] point = sampler.direction();
      VectorMath.addScaled((movesU ? now.u() : now.v()).point(), reach, point, point);
      Optional<PointPair> moved =
          sampler
              .at(point)
              .map(probe -> movesU ? PointPair.of(probe, now.v()) : PointPair.of(now.u(), probe));
      best = moved.filter(pair -> promise(pair) > promise(now)).orElse(now);
    }
    return best;
  }
}
