package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.junit.jupiter.api.Test;
import org.visweep.job.Jobs;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.solver.Engine;
import org.visweep.solver.Recording;
import org.visweep.solver.Stop;
import org.visweep.solver.TracePoint;

class JavaMethodTest {
  /**
   * {@code alternated-gradient} once more, as it needs {@code n}, a sequence and {@code x_prev}.
   */
  private static final class Alternated implements Method {
    @Override
    public String name() {
      return "alternated";
    }

    @Override
    public Map<String, String> parameters() {
      return Map.of("lambda", "0.3 / L", "alpha", "1 / (n + 1)");
    }

    @Override
    public Iteration start(Context context) {
      DenseVector w = VectorMath.zeros(context.dim());
      DenseVector force = VectorMath.zeros(context.dim());
      return (x, next) -> {
        double inertia = context.n() % 2 == 1 ? context.parameter("alpha") : 0;
        VectorMath.addScaled(x.values(), -1, context.previous().values(), w.values());
        VectorMath.addScaled(x.values(), inertia, w.values(), w.values());
        context.evaluate(w, force);
        VectorMath.addMultiple(-context.parameter("lambda"), force.values(), w.values());
        context.project(w, next);
      };
    }
  }

  @Test
  void methodInJavaIsGivenWhatItsFormulasWouldBe() {
    String entry = new BoxProblem(1).entry();
    List<TracePoint> formulas =
        TracedValues.of(entry, "alternated-gradient, lambda: 0.3 / L, alpha: 1 / (n + 1)", 8);
    ProblemSpec problem = Jobs.read("problems: " + entry + "\nmethods: seg").run(0).problem();
    SeededInstance seeded = problem.draw(1);
    MethodDefinition method = MethodDefinition.of(new Alternated(), "", "", "");
    Stop stop = new Stop(Stop.Rule.NONE, "", 0, 8, Double.POSITIVE_INFINITY, 600);
    List<TracePoint> java =
        Engine.solve(
                CheckedMethod.of(new MethodForm(method, method.params(), Map.of()), problem.scope())
                    .on(seeded, method.params()),
                stop,
                new Recording(1, Recording.Iterates.TRACE, Recording.Timing.SHARED))
            .trace();
    assertThat(java).hasSameSizeAs(formulas);
    for (int n = 0; n < java.size(); n++) {
      assertThat(TracedValues.x(java.get(n)))
          .containsExactly(TracedValues.x(formulas.get(n)), within(1e-14));
      assertThat(java.get(n).evaluations()).isEqualTo(formulas.get(n).evaluations());
    }
  }
}
