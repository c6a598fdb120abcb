package org.visweep.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.visweep.set.Inequalities.draw;
import static org.visweep.set.Inequalities.filled;
import static org.visweep.set.Inequalities.project;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.spark.ml.linalg.DenseVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.ADMMQPOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.ADMMQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearInequalityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.QuadraticFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.linalg.Allocation;
import org.visweep.linalg.VectorMath;

class PolyhedronTest {
  /** Entries of -1, 0 and 1 give repeated, dependent, zero and contradictory rows all the time. */
  @Property(tries = 600, seed = "1")
  void degenerateSystemsAgreeWithEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    int dim = random.nextInt(1, 5);
    Inequalities rows = new Inequalities(dim);
    for (int i = random.nextInt(1, 9); i > 0; i--) {
      double scale = random.nextDouble(0.1, 3);
      rows.add(
          scale * (random.nextInt(-1, 5) / 2 - (i == 1 ? 1 : 0)),
          random.ints(dim, -1, 2).mapToDouble(v -> scale * v).toArray());
    }
    if (rows.nearest(new double[dim]).isEmpty()) {
      assertThatThrownBy(rows::polyhedron)
          .isInstanceOf(EmptySetException.class)
          .hasMessageContaining("empty");
    } else {
      assertAgrees(rows.polyhedron(), rows, random, dim);
    }
  }

  @Property(tries = 100, seed = "2")
  void equalitiesAndBoundsAgreeWithEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    double[] row = draw(random, 3, 1);
    double[] plane = random.doubles(3, 0.2, 1).toArray();
    double[] opposite = Arrays.stream(plane).map(v -> -v).toArray();
    double level = 0.1 * Arrays.stream(plane).sum();
    Inequalities inequality = new Inequalities(3).add(0.3, row);
    Inequalities equalities = new Inequalities(3).add(level, plane).add(-level, opposite);
    DenseVector upper =
        new DenseVector(new double[] {0.2, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY});
    ConvexSet set =
        Sets.polyhedron(
                inequality.matrix().toSparse(),
                inequality.side(),
                equalities.matrix(),
                equalities.side(),
                filled(3, 0),
                upper)
            .forRun();
    Inequalities all =
        equalities
            .add(0.3, row)
            .add(0, -1, 0, 0)
            .add(0, 0, -1, 0)
            .add(0, 0, 0, -1)
            .add(0.2, 1, 0, 0);
    assertAgrees(set, all, random, 3);
    assertThat(Arrays.stream(project(set, draw(random, 3, 3))).min().orElseThrow()).isNotNegative();
  }

  @Property(tries = 5, seed = "3")
  void largerSystemsAgreeWithHipparchus(@ForAll long seed) {
    Random random = new Random(seed);
    Inequalities rows = uniform(random, 30, 20, 1);
    double[] point = random.doubles(20, -1, 2).toArray();
    ADMMQPOption option = new ADMMQPOption();
    option.setEps(1e-10);
    // Hipparchus minimises x'x / 2 + c'x over A x >= b, so it is asked for the negated projection.
    double[] negated =
        new ADMMQPOptimizer()
            .optimize(
                option,
                new ObjectiveFunction(
                    new QuadraticFunction(
                        MatrixUtils.createRealIdentityMatrix(20).getData(), point, 0)),
                new LinearInequalityConstraint(
                    rows.normals.toArray(double[][]::new),
                    rows.offsets.stream().mapToDouble(b -> -b).toArray()))
            .getX()
            .toArray();
    VectorMath.scale(-1, negated);
    assertThat(project(rows.polyhedron(), point)).containsExactly(negated, within(1e-6));
  }

  /** In a cone with far more faces than dimensions, all of them meet at the apex. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aLongWarmRunAgreesWithColdStarts(double offsets) {
    Random random = new Random(4);
    Inequalities rows = uniform(random, 100, 12, offsets);
    ConvexSet warm = rows.polyhedron();
    for (int step = 0; step < 1500; step++) {
      double[] point = random.doubles(12, -1, step % 3 + 1).toArray();
      double[] nearest = project(warm, point);
      assertThat(rows.violation(nearest)).isLessThan(1e-13);
      assertThat(VectorMath.distance(nearest, project(warm.forRun(), point))).isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-290, 1e-200, 1e200})
  void projectionOntoAConeCommutesWithScaling(double scale) {
    Random random = new Random(5);
    ConvexSet cone = uniform(random, 30, 10, 0).polyhedron();
    for (int step = 0; step < 50; step++) {
      double[] point = draw(random, 10, 1);
      double[] scaled = project(cone, Arrays.stream(point).map(v -> v * scale).toArray());
      VectorMath.scale(1 / scale, scaled);
      assertThat(scaled).containsExactly(project(cone, point), within(1e-13));
    }
  }

  @Test
  void nearlyOppositeRowsMeetAtTheirFarApex() {
    ConvexSet wedge = new Inequalities(2).add(0, 0, 1).add(-1e-9, -1e-9, -1).polyhedron();
    assertThat(project(wedge, 0, 0)).containsExactly(new double[] {1, 0}, within(1e-12));
  }

  @Test
  void theMessageNamesARowOfAnEmptySet() {
    assertThatThrownBy(new Inequalities(2).add(-2, 1, 1).add(1, -1, -1)::polyhedron)
        .hasMessageContaining("'A' row 2 contradicts");
    assertThatThrownBy(new Inequalities(2).add(1, 1, 1).add(-1, 0, 0)::polyhedron)
        .hasMessageContaining("no point satisfies 'A' row 2");
  }

  @Test
  void aWarmProjectionAllocatesNothing() {
    Random random = new Random(6);
    ConvexSet set = uniform(random, 3, 50, 1).polyhedron();
    DenseVector[] points = {new DenseVector(random.doubles(50).toArray()), filled(50, 0.1)};
    DenseVector result = filled(50, 0);
    Runnable projections =
        () -> {
          for (int step = 0; step < 1000; step++) {
            set.project(points[step % 2], result);
          }
        };

    assertThat(Allocation.of(projections)).isZero();
  }

  private static Inequalities uniform(Random random, int count, int dim, double offsets) {
    Inequalities rows = new Inequalities(dim);
    for (int i = 0; i < count; i++) {
      rows.add(offsets * random.nextDouble(), random.doubles(dim).toArray());
    }
    return rows;
  }

  private static void assertAgrees(ConvexSet set, Inequalities rows, Random random, int dim) {
    for (int trial = 0; trial < 4; trial++) {
      double[] point = draw(random, dim, 3);
      assertThat(project(set, point))
          .containsExactly(rows.nearest(point).orElseThrow(), within(1e-9));
    }
  }
}
