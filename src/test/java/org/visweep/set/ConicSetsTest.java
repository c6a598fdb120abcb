package org.visweep.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.visweep.linalg.factor.Samples.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.spark.ml.linalg.DenseVector;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.visweep.linalg.VectorMath;
import org.visweep.linalg.factor.Samples;

/** A point x of a set is the projection of v if no point of the set lies further along v − x. */
class ConicSetsTest {
  private static final double SLACK = 1e-12;

  private static RealVector project(ConvexSet set, double... point) {
    DenseVector result = VectorMath.zeros(point.length);
    DenseVector given = new DenseVector(point.clone());
    set.forRun().project(given, result);
    assertThat(given.values()).isEqualTo(point);
    return new ArrayRealVector(result.values());
  }

  @Property(tries = 100, seed = "1")
  void theL1BallsProjectionIsOptimal(@ForAll long seed) {
    Random random = new Random(seed);
    int dim = 1 + random.nextInt(8);
    RealVector center = new ArrayRealVector(gaussian(random, dim));
    RealVector v = new ArrayRealVector(gaussian(random, dim));
    double radius = random.nextInt(4) * 1.7;

    RealVector x = project(new L1Ball(new DenseVector(center.toArray()), radius), v.toArray());

    RealVector normal = v.subtract(x);
    assertThat(x.getL1Distance(center)).isLessThanOrEqualTo(radius + SLACK);
    assertThat(normal.dotProduct(x.subtract(center)))
        .isCloseTo(radius * normal.getLInfNorm(), within(SLACK));
  }

  @Property(tries = 100, seed = "2")
  void theConesProjectionIsOptimal(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(4);
    double slope = random.nextInt(5) * 0.7;
    RealVector v = new ArrayRealVector(gaussian(random, 3 * size));

    RealVector x = project(new Cone(slope, size), v.toArray());

    RealVector normal = v.subtract(x);
    assertThat(normal.dotProduct(x)).isCloseTo(0, within(SLACK));
    for (int first = 0; first < 3 * size; first += size) {
      assertThat(x.getEntry(first)).isNotNegative();
      assertThat(x.getSubVector(first + 1, size - 1).getNorm())
          .isLessThanOrEqualTo(slope * x.getEntry(first) + SLACK);
      assertThat(slope * normal.getSubVector(first + 1, size - 1).getNorm())
          .isLessThanOrEqualTo(SLACK - normal.getEntry(first));
    }
  }

  @Property(tries = 60, seed = "3")
  void theSemidefiniteProjectionIsOptimal(@ForAll long seed) {
    Random random = new Random(seed);
    int side = 2 + random.nextInt(6);
    RealVector v = new ArrayRealVector(gaussian(random, side * side));

    RealVector x = project(new Semidefinite(side), v.toArray());

    RealMatrix matrix = Samples.matrix(x.toArray(), side);
    RealMatrix inward = Samples.matrix(x.subtract(v).toArray(), side);
    assertThat(Samples.entries(matrix.transpose())).isEqualTo(x.toArray());
    assertThat(x.dotProduct(v.subtract(x))).isCloseTo(0, within(SLACK));
    for (RealMatrix semidefinite : List.of(matrix, inward.add(inward.transpose()))) {
      assertThat(Arrays.stream(new EigenDecompositionSymmetric(semidefinite).getEigenvalues()))
          .allMatch(value -> value >= -SLACK);
    }
  }

  @Test
  void closedFormsHoldAtEveryScale() {
    for (double s : new double[] {1, 1e-200, 1e200}) {
      DenseVector center = new DenseVector(new double[] {s, 0, 0});
      assertThat(project(new L1Ball(center, 3 * s), 5 * s, -3 * s, s).mapDivide(s).toArray())
          .containsExactly(new double[] {3, -1, 0}, within(SLACK));
      assertThat(project(new Cone(2, 3), 0, 3 * s, -4 * s).mapDivide(s).toArray())
          .containsExactly(new double[] {2, 2.4, -3.2}, within(SLACK));
      // The symmetric part [1 2; 2 1] has the eigenvalues 3 and -1.
      assertThat(project(new Semidefinite(2), s, 5 * s, -s, s).mapDivide(s).toArray())
          .containsExactly(new double[] {1.5, 1.5, 1.5, 1.5}, within(SLACK));
    }
    assertThat(project(new Cone(0, 2), -1, 0, 2, 5).toArray()).containsExactly(0, 0, 2, 0);
    assertThat(project(new Semidefinite(2), 2, 0.1, 0.1, 3).toArray())
        .containsExactly(2, 0.1, 0.1, 3);
  }

  @Test
  void aPointThatIsNotFiniteStaysSo() {
    List<ConvexSet> sets =
        List.of(
            new L1Ball(VectorMath.zeros(4), 1),
            new Cone(0, 2),
            new Cone(2, 4),
            new Semidefinite(2));
    for (ConvexSet set : sets) {
      for (double bad :
          new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
        assertThat(Double.isFinite(project(set, bad, 1, 2, 3).getL1Norm())).isFalse();
        assertThat(Double.isFinite(project(set, -1, 1, -2, bad).getL1Norm())).isFalse();
      }
    }
  }

  @Test
  void illFormedSetsAreRefused() {
    assertThatThrownBy(() -> new L1Ball(VectorMath.zeros(2), -1))
        .isInstanceOf(EmptySetException.class)
        .hasMessageContaining("'radius' is -1.0");
    assertThatThrownBy(() -> new Cone(Double.NaN, 3)).hasMessageContaining("'slope'");
    assertThatThrownBy(() -> new Cone(1, 0)).hasMessageContaining("'size'");
    assertThatThrownBy(() -> project(new Cone(1, 2), 1, 2, 3)).hasMessageContaining("blocks of 2");
  }
}
