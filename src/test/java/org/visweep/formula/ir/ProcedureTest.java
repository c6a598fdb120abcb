package org.visweep.formula.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.formula.check.Scope;
import org.visweep.formula.check.StatementChecker;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Type;
import org.visweep.input.Node;

/** What lowering, fusion and liveness make of small programs. */
class ProcedureTest {
  private static final Scope SCOPE =
      Scope.of(3, 1)
          .with("x", Type.vector(3))
          .with("long", Type.vector(17))
          .with("k", Type.NUMBER)
          .with("A", Type.matrix(2, 3, true))
          .allowing(Effect.ORACLE);

  private static Procedure lowered(String statements) {
    Formula parsed = Formula.parseStatements(Node.Scalar.of("test", statements));
    return Procedure.of(
        List.of(), new StatementChecker(SCOPE, Map.of(), List.of(parsed)).check(parsed));
  }

  private static String iteration(Procedure procedure) {
    return procedure.toString().split("iteration\n", -1)[1].replaceAll("(?m)^  ", "");
  }

  @Test
  void aMatrixIsAnInputWithItsShape() {
    assertThat(lowered("u = transpose(A) * A * x / 2"))
        .hasToString(
            """
            inputs
              sparse number[2, 3]: A
              number[3]: x
            variables
              number[3]: u
            temporaries
              number[3]: %1
              number[2]: %2
            setup
            iteration
              %2 = multiply A, x
              %1 = multiply A', %2
              u = fill %1 / 2
            """);
  }

  @Test
  void onlyAPlainCopyIsOne() {
    assertThat(iteration(lowered("u = x\nv = +x\nw = F(x)")))
        .isEqualTo("u = copy x\nv = fill +x\nevaluate x\nw = fill F(x)\n");
  }

  @Test
  void whatNeedsItsOperandWholeDoesNotWriteOverIt() {
    assertThat(iteration(lowered("u = P(x)\nu = P(u)\nu = shift(x, u[1], 'zeros')")))
        .isEqualTo(
            """
            u = project x onto C
            %1 = project u onto C
            u = fill %1
            %2 = call shift(x, u[1])
            u = fill %2
            """);
  }

  @Test
  void aLoopWorksItsConditionOutBeforeEachTurn() {
    assertThat(iteration(lowered("u = x\nwhile norm(u) > 1\nu = u / 2\nend")))
        .isEqualTo(
            """
            trips.1 = 0
            u = copy x
            loop
              %1 = norm u
            while %1 > 1
              u = fill u / 2
              trips.1 = next_trip(trips.1)
            """);
  }

  @Test
  void passesJoinASum() {
    assertThat(iteration(lowered("u = 2 * x\na = sum(u)\nb = a + 1\nv = u - k").fused()))
        .isEqualTo(
            """
            fused
              u = fill 2 * x
              a = reduce + over u
              b = a + 1
              v = fill u - k
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two long ones that only fill    | u = 2 * long; v = u + 1
          one that needs the sum          | a = sum(x); v = x / a
          one that needs a new entry      | u = 2 * x; a = sum(x * u[2])
          one that spoils a norm's vector | u = x; a = norm(u); u = 2 * u
          one that spoils an entry        | u = x; a = sum(x); b = u[1]; u = 2 * u
          one that may fail               | a = sum(x); b = sum(x * x[k])
          two lengths                     | s = A * x; a = sum(x); b = sum(s)
          """)
  void passesStayApart(String why, String statements) {
    assertThat(iteration(lowered(statements.replace("; ", "\n")).fused()))
        .as(why)
        .doesNotContain("fused");
  }

  @Test
  void temporariesShareMemoryOnceTheyAreDead() {
    Procedure procedure = lowered("u = P(x + 1) + P(x + 2)\nv = P(x + 3) + P(x + 4)");
    Liveness liveness = new Liveness(procedure);
    List<Slot> temporaries =
        procedure.slots().stream().filter(slot -> slot.role() == Slot.Role.TEMPORARY).toList();

    assertThat(temporaries).hasSize(8);
    // The second projection needs its point and its result, beside the result of the first.
    assertThat(temporaries.stream().map(liveness::home).distinct()).hasSize(3);
  }
}
