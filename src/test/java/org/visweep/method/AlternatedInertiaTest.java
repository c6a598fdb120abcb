package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.solver.TracePoint;

/**
 * The theorems of Shehu and Iyiola on alternated inertia. Their {@code x_1} is the start, so {@code
 * x_k} is the iterate after {@code k - 1} iterations.
 */
class AlternatedInertiaTest {
  private static final int ITERATIONS = 200;
  private static final double ABOVE_ROUNDING = 1e-10;

  /** A run, with the paper's indices. */
  private record Sequence(BoxProblem problem, List<TracePoint> trace) {
    static Sequence of(BoxProblem problem, String method) {
      return new Sequence(problem, TracedValues.of(problem.entry(), method, ITERATIONS));
    }

    double error(int k) {
      return problem.error(trace.get(k - 1));
    }

    double between(int j, int k) {
      return MathArrays.distance(
          TracedValues.x(trace.get(j - 1)), TracedValues.x(trace.get(k - 1)));
    }

    /** Each {@code n} for which {@code x_(2n+2)} can still be told from the solution. */
    int[] indices() {
      int[] indices =
          IntStream.range(1, ITERATIONS / 2)
              .takeWhile(n -> error(2 * n + 2) > ABOVE_ROUNDING)
              .toArray();
      assertThat(indices).as("indices of %s", problem).hasSizeGreaterThan(10);
      return indices;
    }

    IntStream evenRises() {
      return IntStream.of(indices()).filter(n -> error(2 * n + 2) > error(2 * n));
    }
  }

  /** Lemma 4.1 and Theorem 4.6. The default inertia is 1% below its bound: 6.9 for gamma 0.25. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "alternated-pc, gamma: 0.25",
        "alternated-pc, gamma: 1",
        "alternated-pc, gamma: 1.9, lambda: 0.3 / L",
        "alternated-pc-adaptive, gamma: 0.25, lambda: 0.99 / L, mu: 0.3",
        "alternated-pc-adaptive, gamma: 1.5, lambda: 0.99 / L, mu: 0.5"
      })
  void evenIteratesAreFejerMonotone(String method) {
    for (BoxProblem problem : BoxProblem.sample()) {
      assertThat(Sequence.of(problem, method).evenRises()).as("%s", problem).isEmpty();
    }
  }

  @Test
  void inertiaAtEveryIterationLosesThatProperty() {
    assertThat(BoxProblem.sample())
        .anySatisfy(
            problem ->
                assertThat(Sequence.of(problem, "inertial-pc, gamma: 1, alpha: 0.99").evenRises())
                    .isNotEmpty());
  }

  /** Theorem 5.1, and the step (53) that its proof rests on. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 1.8})
  void gradientMethodKeepsItsLinearRate(double share) {
    for (BoxProblem problem : BoxProblem.sample()) {
      Sequence x = gradient(problem, share);
      double q = rate(problem, share);
      for (int n : x.indices()) {
        double bound = x.error(2) * Math.pow(q, n - 1);
        assertThat(x.error(2 * n)).isLessThanOrEqualTo(bound);
        assertThat(x.error(2 * n + 1)).isLessThanOrEqualTo(bound);
        assertThat(x.error(2 * n + 2)).isLessThanOrEqualTo(q * x.error(2 * n));
      }
    }
  }

  /** Theorem 5.2. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 1.8})
  void gradientMethodKeepsBothErrorBounds(double share) {
    for (BoxProblem problem : BoxProblem.sample()) {
      Sequence x = gradient(problem, share);
      double q = rate(problem, share);
      for (int n : x.indices()) {
        double before = Math.pow(q, n - 1) / (1 - q) * x.between(2, 4);
        double after = q / (1 - q) * x.between(2 * n, 2 * n + 2);
        assertThat(x.error(2 * n + 2)).isLessThanOrEqualTo(q * before).isLessThanOrEqualTo(after);
        assertThat(x.error(2 * n + 1)).isLessThanOrEqualTo(before).isLessThanOrEqualTo(after);
      }
    }
  }

  @Test
  void gradientMethodTakesTheLargestInertiaThatIsAllowed() {
    BoxProblem problem = new BoxProblem(1);
    double q = rate(problem, 1);

    assertThat(
            TracedValues.solve(problem.entry(), "alternated-gradient", 1)
                .get(0)
                .params()
                .get("alpha"))
        .isCloseTo((1 - q) / (1 + q), within(1e-10));
  }

  private static Sequence gradient(BoxProblem problem, double share) {
    return Sequence.of(problem, "alternated-gradient, lambda: " + share + " * modulus / L^2");
  }

  private static double rate(BoxProblem problem, double share) {
    double ratio = problem.modulus() / problem.lipschitz();
    return 1 / Math.sqrt(1 + share * (2 - share) * ratio * ratio);
  }
}
