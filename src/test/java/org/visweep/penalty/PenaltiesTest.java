package org.visweep.penalty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.visweep.linalg.factor.Samples.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.spark.ml.linalg.DenseVector;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.visweep.linalg.Allocation;
import org.visweep.linalg.VectorMath;
import org.visweep.linalg.factor.Samples;
import org.visweep.set.ConvexSet;
import org.visweep.set.Sets;

class PenaltiesTest {
  private static final int DIM = 6;
  private static final double WEIGHT = 0.7;
  private static final double SLACK = 1e-11;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A penalty, its seminorm, the dual of that, and the sets with which it is exact. */
  private record Example(
      Penalty penalty,
      ToDoubleFunction<RealVector> norm,
      ToDoubleFunction<RealVector> dual,
      String sets) {}

  private static final List<Example> EXAMPLES =
      List.of(
          new Example(
              Penalties.l1(WEIGHT),
              RealVector::getL1Norm,
              RealVector::getLInfNorm,
              "free ball orthant halves cube box simplex simplices"),
          new Example(
              Penalties.l2(WEIGHT),
              RealVector::getNorm,
              RealVector::getNorm,
              "free ball orthant halves"),
          new Example(
              Penalties.group(WEIGHT, 2),
              x -> pairs(x).sum(),
              x -> pairs(x).max().orElseThrow(),
              "free ball orthant halves"),
          new Example(
              Penalties.totalVariation(WEIGHT, DIM),
              PenaltiesTest::variation,
              PenaltiesTest::largestPartialSum,
              "free ball orthant halves cube"),
          new Example(
              Penalties.nuclear(WEIGHT, 2, 3),
              x -> singularValues(x).sum(),
              x -> singularValues(x).max().orElseThrow(),
              "free ball"));

  private static final Map<String, ConvexSet> SETS =
      Map.of(
          "free", product(Sets.space(), box(-INFINITY, INFINITY, 4)),
          "ball", Sets.ball(VectorMath.zeros(DIM), 1.2),
          "shifted", Sets.ball(vector(0, 0, 0, 0, 0, 1), 1.2),
          "orthant", Sets.orthant(),
          "halves", product(Sets.orthant(), box(-0.0, INFINITY, 4)),
          "cube", box(0.2, 0.9, DIM),
          "box", product(Sets.orthant(), Sets.box(vector(-1, 0.5, -3, 0), vector(1, 2, -0.4, 0))),
          "simplex", Sets.simplex(2),
          "simplices", product(Sets.simplex(1), Sets.simplex(3)),
          "mixed", product(Sets.simplex(1), Sets.orthant()));

  /** The normal v − x is a subgradient: in the dual ball, and aligned with x. */
  @Property(tries = 100, seed = "1")
  void eachProxIsOptimal(@ForAll long seed) {
    Random random = new Random(seed);
    double[] v = gaussian(random, DIM);
    for (Example example : EXAMPLES) {
      assertOptimal(example, v, 3 * random.nextDouble());
    }
  }

  @Property(tries = 60, seed = "2")
  void theProxOfLongSignalsWithTiesIsOptimal(@ForAll long seed) {
    Random random = new Random(seed);
    int dim = 1 + random.nextInt(60);
    double[] v = IntStream.range(0, dim).mapToDouble(i -> random.nextInt(3) + i * 0.125).toArray();
    Example tv = EXAMPLES.get(3);
    Example example = new Example(Penalties.totalVariation(WEIGHT, dim), tv.norm, tv.dual, "");

    assertOptimal(example, v, Math.exp(2 * random.nextGaussian()));
  }

  /** Dykstra's iteration finds the proximal map of any sum from those of its terms. */
  @Property(tries = 10, seed = "3")
  void eachJointProxIsOptimalAndAgreesWithDykstrasIteration(@ForAll long seed) {
    Random random = new Random(seed);
    for (Example example : EXAMPLES) {
      for (String name : example.sets.split(" ", -1)) {
        ConvexSet set = SETS.get(name).forRun();
        RealVector v = new ArrayRealVector(gaussian(random, DIM));
        double step = random.nextDouble();
        Penalty joint = Penalties.within(example.penalty, set).orElseThrow();

        RealVector x = prox(joint.forRun(), step, v.toArray());

        assertThat(x.getDistance(dykstra(example.penalty, step, set, v))).isLessThan(1e-8);
        assertThat(x.getDistance(project(set, x))).isLessThan(SLACK);
        for (int trial = 0; trial < 10; trial++) {
          RealVector move = new ArrayRealVector(gaussian(random, DIM)).mapMultiply(0.01);
          RealVector z = project(set, x.add(move));
          double rise = example.norm.applyAsDouble(z) - example.norm.applyAsDouble(x);
          assertThat(v.subtract(x).dotProduct(z.subtract(x)))
              .isLessThanOrEqualTo(step * WEIGHT * rise + SLACK);
        }
      }
    }
  }

  @Test
  void noOtherPairHasAJointProx() {
    for (Example example : EXAMPLES) {
      assertThat(SETS.keySet())
          .filteredOn(name -> Penalties.within(example.penalty, SETS.get(name)).isPresent())
          .containsExactlyInAnyOrder(example.sets.split(" ", -1));
    }
    Penalty own = (point, step, result) -> {};
    assertThat(Penalties.within(own, Sets.space())).containsSame(own);
    assertThat(Penalties.within(own, SETS.get("ball"))).isEmpty();
  }

  @Test
  void closedFormsHoldAtEveryScale() {
    for (double scale : new double[] {1, 1e-300, 1e300}) {
      assertProx(Penalties.l1(2), scale, vector(3, -0.5, -4), 1, 0, -2);
      assertProx(Penalties.l2(2.5), scale, vector(3, -4), 1.5, -2);
      assertProx(Penalties.group(1, 2), scale, vector(3, -4, 0.3, 0.4), 2.4, -3.2, 0, 0);
      assertProx(Penalties.totalVariation(1, 4), scale, vector(0, 0.5, 9, 4), 0.75, 0.75, 7, 5);
      assertProx(Penalties.totalVariation(1e8, 3), scale, vector(0.1, 0.2, 0.9), 0.4, 0.4, 0.4);
      assertProx(
          Penalties.nuclear(1, 3, 2), scale, vector(0, 3, 4, 0.5, 0, 0), 0, 2.4, 3.2, 0, 0, 0);
    }
  }

  @Test
  void oddStepsAndPointsAreHandledWithoutAllocating() {
    double[] v = {0.1, -2, 3, 0.4, 5, -6};
    for (Example example : EXAMPLES) {
      assertThat(prox(example.penalty, 0, v).toArray()).isEqualTo(v);
      assertThat(example.norm.applyAsDouble(prox(example.penalty, INFINITY, v))).isZero();
      for (String name : example.sets.split(" ", -1)) {
        Penalty joint = Penalties.within(example.penalty, SETS.get(name)).orElseThrow().forRun();
        assertThat(prox(joint, 0, v)).isEqualTo(project(SETS.get(name), new ArrayRealVector(v)));
        assertThat(prox(joint, -1, v).isNaN()).isTrue();
        assertThat(prox(joint, Double.NaN, v).isNaN()).isTrue();
        assertThat(Double.isFinite(prox(joint, 1, 0, 0, -INFINITY, 0, 0, 0).getNorm())).isFalse();
        DenseVector point = vector(v);
        DenseVector result = VectorMath.zeros(DIM);
        assertThat(Allocation.of(() -> joint.prox(point, 1, result))).isZero();
      }
    }
  }

  @Test
  void illFormedPenaltiesAreRefused() {
    assertThatThrownBy(() -> Penalties.l1(-1)).hasMessageContaining("'weight' is -1.0");
    assertThatThrownBy(() -> Penalties.group(1, 0)).hasMessageContaining("'size' is 0");
    assertThatThrownBy(() -> prox(Penalties.group(1, 2), 1, 1, 2, 3))
        .hasMessageContaining("blocks of 2");
  }

  private static void assertOptimal(Example example, double[] v, double step) {
    RealVector x = prox(example.penalty.forRun(), step, v);
    RealVector normal = new ArrayRealVector(v).subtract(x);
    assertThat(example.dual.applyAsDouble(normal)).isLessThanOrEqualTo(step * WEIGHT + SLACK);
    assertThat(normal.dotProduct(x))
        .isCloseTo(step * WEIGHT * example.norm.applyAsDouble(x), within(SLACK));
  }

  private static void assertProx(Penalty penalty, double scale, DenseVector v, double... expected) {
    RealVector x = prox(penalty, scale, Arrays.stream(v.values()).map(e -> e * scale).toArray());
    assertThat(x.mapDivide(scale).toArray()).containsExactly(expected, within(1e-14));
  }

  private static RealVector dykstra(Penalty penalty, double step, ConvexSet set, RealVector v) {
    RealVector normal = new ArrayRealVector(DIM);
    while (true) {
      RealVector free = prox(penalty, step, v.subtract(normal).toArray());
      RealVector x = project(set, free.add(normal));
      if (!(free.getDistance(x) > 1e-13)) {
        return x;
      }
      normal = normal.add(free).subtract(x);
    }
  }

  private static RealVector prox(Penalty penalty, double step, double... point) {
    DenseVector result = VectorMath.zeros(point.length);
    penalty.prox(vector(point), step, result);
    return new ArrayRealVector(result.values());
  }

  private static RealVector project(ConvexSet set, RealVector point) {
    DenseVector result = VectorMath.zeros(DIM);
    set.project(vector(point.toArray()), result);
    return new ArrayRealVector(result.values());
  }

  private static DoubleStream pairs(RealVector x) {
    return IntStream.range(0, DIM / 2).mapToDouble(k -> x.getSubVector(2 * k, 2).getNorm());
  }

  private static DoubleStream singularValues(RealVector x) {
    return Arrays.stream(
        new SingularValueDecomposition(Samples.matrix(x.toArray(), 2)).getSingularValues());
  }

  private static double variation(RealVector x) {
    int steps = x.getDimension() - 1;
    return x.getSubVector(1, steps).getL1Distance(x.getSubVector(0, steps));
  }

  private static double largestPartialSum(RealVector x) {
    double[] sums = x.toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    return Math.abs(sums[sums.length - 1]) > SLACK
        ? INFINITY
        : new ArrayRealVector(sums).getLInfNorm();
  }

  private static ConvexSet product(ConvexSet ofTwo, ConvexSet ofFour) {
    return Sets.product(List.of(ofTwo, ofFour), List.of(2, 4));
  }

  private static ConvexSet box(double lower, double upper, int dim) {
    return Sets.box(
        vector(new ArrayRealVector(dim, lower).toArray()),
        vector(new ArrayRealVector(dim, upper).toArray()));
  }

  private static DenseVector vector(double... entries) {
    return new DenseVector(entries);
  }
}
