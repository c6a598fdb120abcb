package org.visweep.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.formula.check.Scope;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.input.Node;
import org.visweep.problem.RandomStream;

/** The random functions against their distributions. Each bound is about five standard errors. */
class RandomKernelsTest {
  private static final int DRAWS = 20_000;

  private static double[] drawn(String text) {
    Term term =
        Scope.of(3, 1)
            .allowing(Effect.RANDOM)
            .check(Formula.parseValue(Node.Scalar.of("test", text)));
    EffectContext stream = new EffectContext(null, new RandomStream(1, "test"));
    return Interpreter.of(new Values(), stream).datum(Procedure.of(term)).matrix().entries();
  }

  /** The mean of a vector {@code formula} over many draws by one kernel. */
  private static double[] mean(String formula) {
    return drawn(
        "s = 0 * (%1$s)\nfor i = 1:%2$s\ns = s + (%1$s)\nend\ns / %2$s".formatted(formula, DRAWS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [rand, rand^2, rand() < 0.1]       | 0.5 0.33333 0.1   | 0.011
          [randn, randn^2, randn > 1]        | 0 1 0.15866       | 0.05
          randi(3) == 1:4                    | 0.33333 0.33333 0.33333 0 | 0.017
          pick([0, 1, 0, 3, 0]) == 1:5       | 0 0.25 0 0.75 0   | 0.016
          randperm(4) == [1, 1, 4, 2]        | 0.25 0.25 0.25 0.25 | 0.016
          randperm(5, 2)                     | 3 3               | 0.05
          abs(spikes(5, 2))                  | 0.4 0.4 0.4 0.4 0.4 | 0.018
          spikes(3, 2)                       | 0 0 0             | 0.03
          sprandn(2, 3, 0.2)[:] != 0         | 0.2 0.2 0.2 0.2 0.2 0.2 | 0.015
          sprandn(2, 2, 0.5)[:]^2            | 0.5 0.5 0.5 0.5   | 0.04
          """)
  void hasTheMean(String formula, String entries, double error) {
    double[] expected =
        Stream.of(entries.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();

    assertThat(mean(formula)).containsExactly(expected, within(error));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[all(sort(randperm(7)) == 1:7)]",
        "[sum(spikes(9, 4) != 0) == 4]",
        "[all(sprandn(2, 3, 1)[:] != 0) and not any(sprandn(2, 3, 0)[:])]",
        "[all(1 <= randi(2, 3, 4)[:] <= 2)]"
      })
  void alwaysHolds(String condition) {
    assertThat(mean(condition)).containsExactly(1);
  }

  @Test
  void aMatrixFillsColumnByColumnFromItsStream() {
    assertThat(drawn("rand(2, 3)")).containsExactly(new RandomStream(1, "test").uniform(0, 1, 6));
  }
}
