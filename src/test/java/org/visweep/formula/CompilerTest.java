package org.visweep.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.visweep.formula.term.Term;
import org.visweep.job.Jobs;
import org.visweep.solver.Outcome;

/** The compiler fuses loops and reuses registers; the interpreter does neither. */
class CompilerTest {
  private static final List<String> VECTORS =
      List.of(
          "(V + V)",
          "(V * N)",
          "(N - V)",
          "(V / V)",
          "max(V, N)",
          "cumsum(V)",
          "shift(V, 1)",
          "[N, N, N]",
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
  private static final List<String> STATEMENTS =
      List.of(
          "V = V",
          "V = sin(V + N * V)",
          "V = V - V[2]",
          "V = cos(V * norm(V))",
          "V = sin(F(V))",
          "N = N",
          "N = sin(dot(V, V))",
          "N = sum(V) - N",
          "N = V[1]",
          "N = cos(F(V)[3])");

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

  /** A branch ends a loop, so one between all statements keeps each in loops of its own. */
  @Property(tries = 60, seed = "12")
  void statementsThatShareALoopKeepTheirBits(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> statements = new ArrayList<>(List.of("u = x", "v = x_prev + 1", "a = 1", "b = 2"));
    for (int i = 0; i < 12; i++) {
      String pattern = STATEMENTS.get(random.nextInt(STATEMENTS.size()));
      statements.add(
          Pattern.compile("[VN]")
              .matcher(pattern)
              .replaceAll(
                  symbol ->
                      "" + (symbol.group().equals("V") ? "uv" : "ab").charAt(random.nextInt(2))));
    }
    statements.add("x_next = sin(u + 2 * v + a + 3 * b)");

    assertThat(lastIterate(String.join("\\n", statements)))
        .as("%s", statements)
        .isEqualTo(lastIterate(String.join("\\nif n < 0\\nunused = 0\\nend\\n", statements)));
  }

  private static double[] lastIterate(String statements) {
    Outcome outcome =
        Jobs.solveOne(
                """
                problems: {name: harker-pang, dim: 3, set: orthant}
                methods: {name: mine, iterate: "%s"}
                stop: {rule: none, max_iterations: 3}
                """
                    .formatted(statements))
            .outcome();
    assertThat(outcome.iterations()).isEqualTo(3);
    return outcome.x().values();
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
