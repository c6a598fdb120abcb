package org.visweep.job.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.Operator;
import org.visweep.problem.RandomStream;
import org.visweep.problem.SeededInstance;
import org.visweep.set.ConvexSet;

/** Draws points of an instance's set, and evaluates its operator there while a budget lasts. */
final class PointSampler {
  private final SeededInstance seeded;
  private final ConvexSet set;
  private final Random random;
  private final BooleanSupplier hasTime;
  private final List<double[]> anchors = new ArrayList<>();
  private Operator operator;
  private int evaluationsLeft;

  PointSampler(SeededInstance seeded, long seed, int evaluations, BooleanSupplier hasTime) {
    this.seeded = seeded;
    this.hasTime = hasTime;
    evaluationsLeft = evaluations;
    set = seeded.instance().set().forRun();
    operator = seeded.instance().operator().forThread();
    random = new RandomStream(seed, "claims");
    anchors.add(project(seeded.start().values()));
    anchors.add(project(new double[dim()]));
    seeded.instance().solutions().forEach(solution -> anchors.add(project(solution.values())));
  }

  int dim() {
    return seeded.space().dim();
  }

  int evaluationsLeft() {
    return hasTime.getAsBoolean() ? evaluationsLeft : 0;
  }

  /** The point of the set nearest to {@code point}, with its image, if F is defined there. */
  Optional<SampledPoint> at(double[] point) {
    evaluationsLeft--;
    try {
      double[] inside = project(point);
      DenseVector image = VectorMath.zeros(dim());
      operator.apply(new DenseVector(inside.clone()), image);
      return Optional.of(new SampledPoint(inside, image.values()))
          .filter(probe -> VectorMath.isFinite(inside) && VectorMath.isFinite(probe.image()));
    } catch (RuntimeException undefined) {
      operator = seeded.instance().operator().forThread();
      return Optional.empty();
    }
  }

  /**
   * The mean of {@code corners} projected random points, drawn from near the start out to a hundred
   * times as far. A single one usually lies on the boundary, and the mean of several inside.
   */
  double[] draw(int corners) {
    double[] anchor = anchors.get(random.nextInt(anchors.size()));
    double size = 1 + VectorMath.norm(anchor) / Math.sqrt(dim());
    double reach = size * StrictMath.pow(10, 3.5 * random.nextDouble() - 1.5);
    double[] mean = new double[dim()];
    for (int k = 0; k < corners; k++) {
      double[] corner = direction();
      VectorMath.addScaled(anchor, reach, corner, corner);
      VectorMath.addMultiple(1.0 / corners, project(corner), mean);
    }
    return mean;
  }

  /** Gaussian entries. */
  double[] direction() {
    double[] direction = new double[dim()];
    for (int i = 0; i < direction.length; i++) {
      direction[i] = random.nextGaussian();
    }
    return direction;
  }

  private double[] project(double[] point) {
    DenseVector result = VectorMath.zeros(dim());
    set.project(new DenseVector(point), result);
    return result.values();
  }
}
