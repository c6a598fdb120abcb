package org.visweep.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.formula.check.Scope;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.linalg.DataMatrix;

/** Each value is computed by hand, and asked of both the interpreter and the compiler. */
class ExpressionTest {
  private static final double[] X = {3, -4, 12};
  static final Scope SCOPE =
      Scope.of(3, 1)
          .with("x", Type.vector(3))
          .with("gamma", Term.Constant.of(0.5))
          .with("mu", Term.Constant.of(7))
          .with("A", Type.matrix(2, 3, false))
          .with("B", Type.matrix(3, 2, false));

  static Formula parse(String text) {
    return Formula.parse(Node.Scalar.of("test", text));
  }

  private static Values matrices() {
    Values values = new Values();
    values.put(
        "A",
        Datum.of(new DataMatrix(new DenseMatrix(2, 3, new double[] {1, 2, 3, 4, 5, 6}, true))));
    values.put(
        "B",
        Datum.of(new DataMatrix(new DenseMatrix(3, 2, new double[] {1, 0, 0, 1, 1, 1}, true))));
    return values;
  }

  static double[] interpreted(Term term, double[] x) {
    Values values = matrices();
    values.put("x", x);
    return Interpreter.of(values).entries(Procedure.of(term));
  }

  static double[] compiled(Term term, double[] x) {
    Values values = matrices();
    values.put("x", x);
    return Compiled.entries(Procedure.hoisted(term, "x"::equals), values, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2^2                          | -4 -4 -4
          2^-1                          | 0.5 0.5 0.5
          2^3^2                         | 64 64 64
          2**3**2                       | 512 512 512
          2 .^ 3 .^ 2 .* 1 ./ 2         | 32 32 32
          1 - 2 - 3 + 8 / 4 / 2         | -3 -3 -3
          γ × 4 − µ · 1 + μ             | 2 2 2
          x * x + 1                     | 10 17 145
          2.*x                          | 6 -8 24
          norm(x) + dot(x, [1, 1, 0])   | 12 12 12
          [sum(x), prod(x), dim]        | 11 -144 3
          [min(x), max(x), max(1, 5, 2)]| -4 12 5
          max(x, 0) + min(x, [1, 2, 3]) | 4 -4 15
          cumsum(abs(x))                | 3 7 19
          shift(x, 1, 'zeros')                   | -4 12 0
          shift(x, -2, 'zeros')                  | 0 0 3
          shift(x, 0, 'zeros') + shift(x, 3, 'zeros') + shift(x, -7, 'zeros') + shift(x, inf, 'zeros') + shift(x, -1e300, 'zeros') | 3 -4 12
          [shift(x, 1, 'zeros')[2], x[dim - 1], x[1]] | 12 -4 3
          ratio(6, x, -1)               | 2 -1 0.5
          ratio(1, 0, 9) + sqrt(16)     | 13 13 13
          exp(log(5)) + sin(pi / 2) + cos(pi) | 5 5 5
          min(1, inf, .inf, Inf)        | 1 1 1
          B * A * x                     | 31 64 95
          -2 * B / 4 * A * x            | -15.5 -32 -47.5
          transpose(A) * [1, -1]        | -3 -3 -3
          transpose(B * A) * [0, 0, 1]  | 5 7 9
          """)
  void hasTheValue(String text, String entries) {
    double[] expected =
        Arrays.stream(entries.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    Term term = SCOPE.check(parse(text), Type.vector(3));

    assertThat(interpreted(term, X)).containsExactly(expected, within(1e-14));
    assertThat(compiled(term, X)).containsExactly(interpreted(term, X));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 < gamma < 2              | true
          0 < gamma + 2 < 2          | false
          1 <= 1 < 2 and 2 >= 2 > 1  | true
          not 1 > 2 and 2 > 1        | true
          1 > 2 and 1 > 2 or 2 ≥ 1   | true
          odd(3) and even(4) and even(0) and odd(-1) | true
          odd(4) or even(2.5)        | false
          odd(2^52 + 3) and even(2^53 + 2) and even(-1e300) | true
          odd(1e300) or odd(2^53 + 2) or odd(0.5 - 2^52) or even(1e-300) or even(inf) | false
          1 > 2 and x[mu + 0] > 0    | false
          """)
  void hasTheTruth(String text, boolean expected) {
    assertThat(interpreted(SCOPE.check(parse(text), Type.BOOLEAN), X))
        .containsExactly(expected ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (2 - gama) / gamma | 6 | unknown name 'gama'; did you mean 'gamma'?
          2L                 | 2 | did you mean '2 * L'?
          nrom(x)            | 1 | did you mean 'norm'?
          x · x              | 3 | write dot(u, v)
          x + [1, 2]         | 3 | needs equal lengths
          x(1)               | 1 | x[1] for an entry
          x[0]               | 3 | count from 1 to 3
          A .* x             | 3 | needs equal sizes
          x * B              | 3 | write v' * A
          B * x              | 3 | the matrix is 3 by 2
          A' * x             | 4 | the matrix is 3 by 2
          norm(x, 2, 1)      | 1 | write norm(v)
          (1 + 2             | 1 | never closed
          1 +                | 4 | stops too early
          0,5                | 2 | decimals take a point
          x²                 | 2 | write ^2
          uniform(0, 1)      | 1 | a problem's vectors
          F(x)               | 1 | a method's statements
          np.exp(x)          | 3 | functions have no prefix
          """)
  void isRefusedWithPlaceAndAdvice(String text, int column, String advice) {
    assertThatThrownBy(() -> SCOPE.check(parse(text)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test:1:" + column + ": ")
        .hasMessageContaining(advice)
        .hasMessageEndingWith(text + "\n" + " ".repeat(column - 1) + "^");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RANDOM | 2 * cumsum(x + sum(uniform(0, 1))) | true
          RANDOM | 2 * cumsum(x)                      | false
          ORACLE | [1, norm(F(x)), 3]                 | true
          ORACLE | B * A * project(x, halfspace(x, 0)) | true
          ORACLE | B * A * x                          | false
          """)
  void anEffectOfAPartIsOneOfTheWhole(Effect effect, String text, boolean expected) {
    Term term = SCOPE.allowing(effect).check(parse(text));

    assertThat(EnumSet.allOf(Effect.class).stream().filter(term::has))
        .isEqualTo(expected ? List.of(effect) : List.of());
  }

  @Test
  void deepAndLongFormulasAreRefused() {
    assertThatThrownBy(() -> parse("(".repeat(2000) + "1" + ")".repeat(2000)))
        .hasMessageContaining("nested more than 50 deep");
    assertThatThrownBy(() -> parse("-".repeat(4000) + "x"))
        .hasMessageContaining("nested more than 50 deep");
    assertThatThrownBy(() -> parse("1" + " + 1".repeat(2000)))
        .hasMessageContaining("300 operators in a row");
    assertThatThrownBy(() -> parse("1" + " + 1".repeat(100_000)))
        .hasMessageContaining("5,000 symbols");
  }

  @Test
  void formulasAtTheLimitsCompile() {
    Term longSum = SCOPE.check(parse("x" + " + x".repeat(299)));
    Term deep = SCOPE.check(parse("(1 + ".repeat(49) + "x" + ")".repeat(49)));

    assertThat(compiled(longSum, X)).containsExactly(900, -1200, 3600);
    assertThat(compiled(deep, X)).containsExactly(52, 45, 61);
  }

  @Test
  void spellingAndSpacingLeaveTheCanonicalFormAlone() {
    assertThat(parse("γ×x .^ 2.0 − 1e0  % a comment").canonical())
        .isEqualTo(parse("(gamma * (x**2)) - 1").canonical());
    assertThat(parse("1 - 2 - 3").canonical()).isNotEqualTo(parse("1 - (2 - 3)").canonical());
  }

  @Test
  void innerProductsCarryTheWeight() {
    Scope quarter = Scope.of(3, 0.25).with("x", Type.vector(3));

    assertThat(interpreted(quarter.check(parse("[norm(x), dot(x, x), sum(x)]")), X))
        .containsExactly(6.5, 42.25, 11);
  }
}
