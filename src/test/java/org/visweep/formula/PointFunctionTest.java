package org.visweep.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.visweep.formula.term.Term;

/** An operator's formula, whose machine pauses at each matrix, against the interpreter. */
class PointFunctionTest {
  private static final List<String> VECTORS =
      List.of(
          "(V + V)",
          "(V * N)",
          "(N - V)",
          "(V ./ V)",
          "max(V, N)",
          "cumsum(V)",
          "shift(V, 1, 'zeros')",
          "[N; N; N]",
          "(abs(V)^0.3)",
          "(B * A * V)",
          "ratio(V, V, N)",
          "sin(V)",
          "(-V)^2");
  private static final List<String> NUMBERS =
      List.of(
          "(N + N)",
          "(N * N)",
          "dot(V, V)",
          "norm(V)",
          "(V)[2]",
          "min(V)",
          "prod(V)",
          "sum(A * V)",
          "cos(N)");

  @Property(tries = 100, seed = "11")
  void randomFormulasHaveTheSameBitsInBoth(@ForAll long seed) {
    Random random = new Random(seed);
    String text = expand("V", 4, random);
    double[] x = random.doubles(3, -2, 2).toArray();
    Term term = ExpressionTest.SCOPE.check(ExpressionTest.parse(text));

    assertThat(ExpressionTest.compiled(term, x))
        .as(text)
        .isEqualTo(ExpressionTest.interpreted(term, x));
  }

  private static String expand(String pattern, int depth, Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      char symbol = pattern.charAt(i);
      if (symbol != 'V' && symbol != 'N') {
        text.append(symbol);
      } else if (depth == 0) {
        text.append(symbol == 'V' ? "x" : "" + random.nextInt(40) / 8.0);
      } else {
        List<String> choices = symbol == 'V' ? VECTORS : NUMBERS;
        text.append(expand(choices.get(random.nextInt(choices.size())), depth - 1, random));
      }
    }
    return text.toString();
  }
}
