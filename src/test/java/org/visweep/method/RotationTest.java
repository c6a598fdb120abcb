package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Result;
import org.visweep.solver.Status;
import org.visweep.solver.TracePoint;

/** On {@code rotation}, F multiplies by {@code i}, so a method's factor has a closed form. */
class RotationTest {
  private static void assertFactor(int dim, String method, int from, double factor) {
    List<TracePoint> trace =
        TracedValues.of("{name: rotation, dim: " + dim + "}", method, from + 20);
    for (int n = from; n < from + 20; n++) {
      assertThat(trace.get(n + 1).distance() / trace.get(n).distance())
          .isCloseTo(factor, within(1e-13));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0.1", "2, 0.9", "10, 0.5", "10, 1", "10, 1.5"})
  void projectedGradientSpiralsOutAndExtragradientIn(int dim, double s) {
    assertFactor(dim, "projected-gradient, lambda: " + s, 0, Math.sqrt(1 + s * s));
    assertFactor(dim, "extragradient, lambda: " + s, 0, Math.sqrt(1 - s * s + Math.pow(s, 4)));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1", "0.9, 1.5", "0.9, 2"})
  void projectionAndContractionIsFastestForGammaOne(double s, double gamma) {
    double factor = Math.sqrt(1 - gamma * (2 - gamma) * s * s / (1 + s * s));

    assertFactor(4, "pc, lambda: " + s + ", gamma: " + gamma, 0, factor);
  }

  /** The larger root of {@code z^2 - (1 - 2 i s) z - i s}, once the smaller one has died out. */
  @ParameterizedTest
  @ValueSource(strings = {"popov", "forward-reflected", "reflected-gradient"})
  void methodsWithOneEvaluationShareTheirFactor(String method) {
    double s = 0.4;
    Complex root = new Complex((1 + Math.sqrt(1 - 4 * s * s)) / 2, -s);

    assertFactor(2, method + ", lambda: " + s, 80, root.norm());
  }

  /** The norm grows by {@code sqrt(2)} an iteration, and 1e100 is {@code sqrt(2)^664.4}. */
  @Test
  void spiralEndsAsDiverged() {
    Result result =
        TracedValues.solve("{name: rotation, start: [1, 0]}", "projected-gradient, lambda: 1", 1000)
            .get(0);

    assertThat(result.outcome().status()).isEqualTo(Status.DIVERGED);
    assertThat(result.outcome().iterations()).isBetween(665L, 666L);
  }
}
