package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.visweep.job.Result;
import org.visweep.solver.TracePoint;

/**
 * Component i of 8 is {@code (v1 + i v2 - i, v2 - i v1 + 1)}, so their Lipschitz constant in mean
 * is {@code sqrt(1 + mean(i^2))}. None of them vanishes at the solution.
 */
class VarianceReducedTest {
  private static final int COMPONENTS = 8;
  private static final int ITERATIONS = 2000;
  private static final double CHANCE = 2.0 / COMPONENTS;
  private static final double STEP = 0.99 * Math.sqrt(CHANCE) / Math.sqrt(26.5);
  private static final double WEIGHT = 0.5;

  private final Result run =
      TracedValues.solve(
              "{name: sum, dim: 2, components: 8, component: '(v, i) -> [v[1] + i * v[2] - i, v[2]"
                  + " - i * v[1] + 1]', L_mean: sqrt(26.5), penalty: {name: l1, weight: 0.5},"
                  + " start: [3, -2]}",
              "variance-reduced-extragradient",
              ITERATIONS,
              "record.watch={drawn: i, kept: snapshot}")
          .get(0);
  private final List<TracePoint> trace = run.outcome().trace();

  private static double[] component(double[] v, double i) {
    return new double[] {v[0] + i * v[1] - i, v[1] - i * v[0] + 1};
  }

  private static double shrink(double entry) {
    return Math.signum(entry) * Math.max(0, Math.abs(entry) - STEP * WEIGHT);
  }

  private double[] watched(String name, int n) {
    return Objects.requireNonNull(trace.get(n).watch().get(name));
  }

  private boolean snapshotMoved(int n) {
    return Arrays.equals(watched("kept", n), TracedValues.x(trace.get(n)));
  }

  @Test
  void iteratesAndCostsAreThoseOfAPlainLoopWithTheSameDraws() {
    double[] x = {3, -2};
    double[] snapshot = x.clone();
    int snapshots = 1;
    for (int n = 1; n <= 100; n++) {
      double drawn = watched("drawn", n)[0];
      double[] full = component(snapshot, 4.5);
      double[] y = new double[2];
      for (int j = 0; j < 2; j++) {
        x[j] += CHANCE * (snapshot[j] - x[j]);
        y[j] = shrink(x[j] - STEP * full[j]);
      }
      for (int j = 0; j < 2; j++) {
        x[j] =
            shrink(
                x[j] - STEP * (full[j] + component(y, drawn)[j] - component(snapshot, drawn)[j]));
      }

      assertThat(TracedValues.x(trace.get(n))).containsExactly(x, within(1e-12));
      assertThat(trace.get(n).evaluations()).isEqualTo(snapshots);
      assertThat(trace.get(n).epochs()).isEqualTo(snapshots + 2.0 * n / COMPONENTS);
      assertThat(trace.get(n).projections()).isEqualTo(2L * n);
      if (snapshotMoved(n)) {
        snapshot = x.clone();
        snapshots++;
      }
    }
    assertThat(snapshots).isBetween(2, 99);
  }

  /** Each count is binomial, and may be four standard deviations from its mean. */
  @Test
  void componentsAreDrawnEvenlyAndTheSnapshotMovesWithChanceP() {
    double[] counts = new double[COMPONENTS];
    for (int n = 1; n <= ITERATIONS; n++) {
      counts[(int) watched("drawn", n)[0] - 1]++;
    }

    for (double count : counts) {
      assertThat(count).isCloseTo(ITERATIONS / 8.0, within(4 * Math.sqrt(ITERATIONS * 7 / 64.0)));
    }
    assertThat((double) run.outcome().evaluations())
        .isCloseTo(ITERATIONS * CHANCE, within(4 * Math.sqrt(ITERATIONS * CHANCE * (1 - CHANCE))));
  }

  /** Both entries are positive, so the solution solves {@code F(x) + 0.5 = 0}. */
  @Test
  void aConstantStepReachesTheSolutionExactly() {
    assertThat(TracedValues.last(run))
        .containsExactly(new double[] {10.75 / 21.25, 16.5 / 21.25}, within(1e-12));
  }

  @Test
  void theDefaultStepIsInsideItsTheory() {
    assertThat(run.inTheory()).contains(true);
  }
}
