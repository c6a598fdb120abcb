package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.Breakdown;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.runtime.Execution;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.Surroundings;
import org.visweep.formula.scalar.CompiledProcedure;
import org.visweep.job.Jobs;
import org.visweep.job.RunSpec;
import org.visweep.problem.Operator;

/**
 * The interpreter gives each result new memory and runs each instruction alone. Compiled code
 * hoists what never changes, shares buffers, reuses temporaries, fuses loops and pauses, and must
 * yet have the same bits and counts. {@code -Dprograms=20000} tries more programs.
 */
class BackEndsTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 250);
  private static final int ITERATIONS = 4;
  private static final String FAILED = "failed: ";

  /** A method on an instance, which can be run by either back end. */
  private record Subject(MethodOnInstance method, Procedure procedure, List<String> arrays) {
    static Subject of(String yaml, List<String> vectors) {
      RunSpec run = Jobs.read(yaml).run(0);
      MethodOnInstance method = run.on(run.problem().draw(run.seed()));
      return new Subject(method, method.checked().procedure().orElseThrow(), vectors);
    }

    List<String> interpreted() {
      Oracle oracle = oracle(false);
      Procedure written = method.checked().procedureAsWritten().orElseThrow();
      return states(
          written, Interpreter.of(method.at(1), surroundings(oracle)).start(written), oracle);
    }

    List<String> compiled(boolean pauses) {
      Oracle oracle = oracle(pauses);
      int dim = method.seeded().space().dim();
      CompiledProcedure code = new CompiledProcedure(procedure, dim);
      return states(
          procedure, code.start(code.inputs(method.at(1)), surroundings(oracle), false), oracle);
    }

    private Surroundings surroundings(Oracle oracle) {
      return new Surroundings(oracle, method.seeded().methodStream());
    }

    private Operator operator() {
      return method.seeded().instance().operator();
    }

    private Oracle oracle(boolean pauses) {
      return new Oracle(method.seeded().access(operator()::apply), pauses);
    }

    /** The counts and the variables after the setup and each iteration, or how the run failed. */
    private List<String> states(Procedure form, Execution execution, Oracle oracle) {
      List<String> states = new ArrayList<>();
      try {
        for (int n = 0; n <= ITERATIONS; n++) {
          while (!execution.resume()) {
            operator().apply(oracle.awaited().vector(), oracle.awaited().fillImage());
          }
          states.add(counts(oracle) + variables(form, execution));
        }
      } catch (Breakdown | ArithmeticException e) {
        states.add(FAILED + counts(oracle) + e.getMessage());
      }
      return states;
    }

    private static String counts(Oracle oracle) {
      return oracle.epochs() + " epochs, " + oracle.projections() + " projections; ";
    }

    /** Those that the compiler makes up have a dot in their name, and differ between the forms. */
    private String variables(Procedure form, Execution execution) {
      StringJoiner text = new StringJoiner(", ");
      for (Slot slot : form.slots()) {
        if (slot.role() != Slot.Role.VARIABLE || slot.name().contains(".")) {
          continue;
        }
        if (slot.type().isScalar()) {
          text.add(slot.name() + " = " + execution.number(slot.index()));
        } else if (arrays.contains(slot.name())) {
          Datum value =
              Datum.of(execution.vector(slot.index()), slot.type().rows(), slot.type().columns());
          text.add(slot.name() + " = " + Arrays.toString(value.matrix().entries()));
        }
      }
      return text.toString();
    }
  }

  @Test
  void randomProgramsHaveTheSameBitsAndCounts() {
    int completed = 0;
    StringBuilder forms = new StringBuilder();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String job = RandomProgram.job(seed);
      Subject subject = Subject.of(job, RandomProgram.ARRAYS);
      List<String> expected = subject.interpreted();

      assertThat(subject.compiled(seed % 2 == 0)).as("seed %s:\n%s", seed, job).isEqualTo(expected);
      completed += expected.get(expected.size() - 1).startsWith(FAILED) ? 0 : 1;
      forms.append(seed < 100 ? subject.procedure().fused() : "");
    }

    assertThat(completed).as("programs that ran to the end").isBetween(PROGRAMS / 2, PROGRAMS - 1);
    assertThat(forms)
        .contains("fill", "reduce", "norm", "copy", "multiply", "call", "evaluate F(", "halfspace")
        .contains("project", "[2] =", "fused", "else", "while")
        .contains(
            "once, for",
            "update by index",
            "break",
            "call prox",
            "call F(",
            "call randn",
            "call product");
  }

  static Stream<String> formulaMethods() {
    return MethodCatalogue.names().stream()
        .filter(name -> !MethodCatalogue.find(name).orElseThrow().body().formulas().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("formulaMethods")
  void aBuiltInMethodHasTheSameBitsAndCounts(String name) {
    String operator =
        MethodNeeds.components(name)
            ? "name: sum, components: 3, component: '(v, i) -> i * v + shift(v, 1, ''zeros'') -"
                + " 20', L: 4, L_mean: 4"
            : "name: harker-pang, q: -20";
    Subject subject =
        Subject.of(
            """
            problems: {%s, dim: 5, set: {name: polyhedron, constraints: 3}}
            methods: %s
            """
                .formatted(operator, name),
            List.of("x_next"));
    List<String> expected = subject.interpreted();

    assertThat(expected).hasSize(ITERATIONS + 1).noneMatch(state -> state.startsWith(FAILED));
    assertThat(subject.compiled(false)).isEqualTo(expected);
    assertThat(subject.compiled(true)).isEqualTo(expected);
  }
}
