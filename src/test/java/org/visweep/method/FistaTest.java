package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.visweep.solver.TracePoint;

class FistaTest {
  private static final int DIM = 201;
  private static final String CHAIN =
      "{name: chain, dim: 201, operator: '2 * x - shift(x, 1, ''zeros'') - shift(x, -1, ''zeros'')"
          + " - [1; zeros(200)]', L: 4, start: 0}";

  @Test
  void iteratesAreThoseOfAPlainLoop() {
    double[][] matrix = {{4, 1, 0}, {1, 2, -1}, {0, -1, 1}};
    double[] offset = {-3, 0.2, 1};
    double step = 1.0 / 5;
    double threshold = 0.5 * step;
    List<TracePoint> trace =
        TracedValues.of(
            "{name: affine, M: [[4, 1, 0], [1, 2, -1], [0, -1, 1]], q: [-3, 0.2, 1], L: 5,"
                + " penalty: {name: l1, weight: 0.5}, start: [2, 1, 3], previous: 7}",
            "fista",
            30);

    double[] x = {2, 1, 3};
    double[] y = x.clone();
    double t = 1;
    for (int n = 1; n <= 30; n++) {
      double[] next = new double[3];
      for (int i = 0; i < 3; i++) {
        double gradient = offset[i];
        for (int j = 0; j < 3; j++) {
          gradient += matrix[i][j] * y[j];
        }
        double moved = y[i] - step * gradient;
        next[i] = Math.signum(moved) * Math.max(0, Math.abs(moved) - threshold);
      }
      double nextT = 0.5 + Math.sqrt(0.25 + t * t);
      for (int i = 0; i < 3; i++) {
        y[i] = next[i] + (t - 1) / nextT * (next[i] - x[i]);
      }
      x = next;
      t = nextT;
      assertThat(TracedValues.x(trace.get(n))).containsExactly(x, within(1e-13));
    }
  }

  /** Nesterov's chain is hard for every gradient method, so that a plain one breaks the bound. */
  @Test
  void objectiveFallsLikeOneOverNSquared() {
    assertThat(iterationsAboveTheBound("fista")).isEmpty();
    assertThat(iterationsAboveTheBound("projected-gradient, lambda: 1 / L")).isNotEmpty();
  }

  /** The bound is {@code 2 L |start - solution|^2 / (n + 1)^2}. */
  private static List<Integer> iterationsAboveTheBound(String method) {
    double[] solution =
        IntStream.rangeClosed(1, DIM).mapToDouble(i -> 1 - i / (DIM + 1.0)).toArray();
    double squaredDistance =
        IntStream.range(0, DIM).mapToDouble(i -> solution[i] * solution[i]).sum();
    List<TracePoint> trace = TracedValues.of(CHAIN, method, 400);
    return IntStream.rangeClosed(1, 400)
        .filter(
            n ->
                objective(TracedValues.x(trace.get(n))) - objective(solution)
                    > 2 * 4 * squaredDistance / ((n + 1.0) * (n + 1)))
        .boxed()
        .toList();
  }

  private static double objective(double[] x) {
    double sum = -x[0];
    for (int i = 0; i < DIM; i++) {
      sum += x[i] * x[i] - (i > 0 ? x[i] * x[i - 1] : 0);
    }
    return sum;
  }
}
