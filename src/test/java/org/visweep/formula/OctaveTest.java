package org.visweep.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.visweep.formula.check.Scope;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.FormulaFault;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Term;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.linalg.VectorMath;

/**
 * Text that runs in Octave has Octave's size and value, or is refused. {@code expressions.m} has
 * recorded the random expressions; {@code -Dexpressions=FILE} names another of its outputs.
 */
class OctaveTest {
  private static final String RECORDED = "src/test/resources/org/visweep/formula/expressions.tsv";

  private record Recorded(String text, int rows, int columns, List<Double> entries) {
    static Recorded of(String line) {
      String[] fields = line.split("\t", -1);
      return new Recorded(
          fields[0].replace('¶', '\n'),
          Integer.parseInt(fields[1]),
          Integer.parseInt(fields[2]),
          Stream.of(fields[3].split(" ", -1)).map(Double::valueOf).toList());
    }

    boolean agreesWith(Term term) {
      double[] ours = Interpreter.of(new Values()).datum(Procedure.of(term)).matrix().entries();
      double error =
          1e-9 * Math.max(1, VectorMath.norm(entries.stream().mapToDouble(e -> e).toArray()));
      return term.type().rows() == rows
          && term.type().columns() == columns
          && IntStream.range(0, ours.length)
              .allMatch(i -> Math.abs(ours[i] - entries.get(i)) <= error);
    }
  }

  @Test
  void eachExpressionAgreesOrIsRefusedAndMostAgree() throws IOException {
    List<String> lines = Files.readAllLines(Path.of(System.getProperty("expressions", RECORDED)));
    String statements =
        lines.stream()
            .filter(line -> !line.contains("\t"))
            .collect(Collectors.joining("\n", "", "\n"));
    List<Recorded> all =
        lines.stream().filter(line -> line.contains("\t")).map(Recorded::of).toList();
    List<String> refused = new ArrayList<>();
    List<String> different = new ArrayList<>();

    for (Recorded expression : all) {
      try {
        Formula formula =
            Formula.parseValue(Node.Scalar.of("test", statements + expression.text()));
        if (!expression.agreesWith(
            Scope.plain().checkOperand(formula).asInMatlab(formula.syntax()))) {
          different.add(expression.text());
        }
      } catch (InputException | FormulaFault refusal) {
        refused.add(expression.text());
      }
    }

    System.out.printf(
        "of %d expressions, %d are refused and %d differ%n",
        all.size(), refused.size(), different.size());
    assertThat(different).isEmpty();
    assertThat(all).hasSizeGreaterThanOrEqualTo(600);
    assertThat(refused).hasSizeLessThan(all.size() / 4);
  }
}
