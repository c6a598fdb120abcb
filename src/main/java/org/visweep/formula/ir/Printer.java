package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.term.Type;

/** Writes a procedure as text, for maintainers and tests. */
final class Printer implements Instruction.Visitor {
  private final StringBuilder text = new StringBuilder();
  private String indent = "";

  private Printer() {}

  static String print(Procedure procedure) {
    Printer printer = new Printer();
    printer.declare("inputs", procedure, Slot.Role.INPUT);
    printer.declare("variables", procedure, Slot.Role.VARIABLE);
    printer.declare("temporaries", procedure, Slot.Role.TEMPORARY);
    procedure
        .invariants()
        .forEach(one -> printer.nest("once, for " + one.key(), one.procedure().iteration()));
    printer.nest("setup", procedure.setup());
    printer.nest("iteration", procedure.iteration());
    if (!procedure.monitor().isEmpty()) {
      printer.nest("monitor", procedure.monitor());
    }
    return printer.text.toString();
  }

  private void declare(String heading, Procedure procedure, Slot.Role role) {
    Map<String, List<String>> byType = new LinkedHashMap<>();
    for (Slot slot : procedure.slots()) {
      if (slot.role() == role) {
        byType.computeIfAbsent(type(slot.type()), unused -> new ArrayList<>()).add(slot.name());
      }
    }
    line(heading);
    byType.forEach((type, names) -> line("  " + type + ": " + String.join(", ", names)));
  }

  private static String type(Type type) {
    String element = type.element().name().toLowerCase(Locale.ROOT);
    return switch (type.shape()) {
      case SINGLE -> element;
      case VECTOR -> element + "[" + type.rows() + "]";
      case DENSE_MATRIX -> element + "[" + type.rows() + ", " + type.columns() + "]";
      case SPARSE_MATRIX -> "sparse " + element + "[" + type.rows() + ", " + type.columns() + "]";
    };
  }

  @Override
  public void assign(Instruction.Assign assign) {
    write(assign, show(assign.value()));
  }

  @Override
  public void fill(Instruction.Fill fill) {
    write(fill, "fill " + show(fill.entries()));
  }

  @Override
  public void reduce(Instruction.Reduce reduce) {
    write(reduce, "reduce " + reduce.operation().name() + " over " + show(reduce.entries()));
  }

  @Override
  public void norm(Instruction.Norm norm) {
    String weight = norm.weight() == 1 ? "" : " with weight " + norm.weight();
    write(norm, "norm " + show(norm.entries()) + weight);
  }

  @Override
  public void copy(Instruction.Copy copy) {
    write(copy, "copy " + copy.source().name());
  }

  @Override
  public void setEntry(Instruction.SetEntry setEntry) {
    line(setEntry.target().name() + "[" + show(setEntry.index()) + "] = " + show(setEntry.value()));
  }

  @Override
  public void move(Instruction.Move move) {
    line(
        "%s[%d:%d] = %s[%d:%d]"
            .formatted(
                move.target().name(),
                move.to() + 1,
                move.to() + move.count(),
                show(move.source()),
                move.from() + 1,
                move.from() + move.count()));
  }

  @Override
  public void multiply(Instruction.Multiply multiply) {
    String matrix = multiply.matrix().name() + (multiply.isTransposed() ? "'" : "");
    write(multiply, "multiply " + matrix + ", " + show(multiply.vector()));
  }

  @Override
  public void call(Instruction.Call call) {
    write(
        call,
        (call.isPartial() ? "update by " : "call ")
            + call.site().name()
            + "("
            + show(call.operands())
            + ")");
  }

  @Override
  public void evaluate(Instruction.Evaluate evaluate) {
    line("evaluate " + show(evaluate.point()));
  }

  @Override
  public void halfspace(Instruction.Halfspace halfspace) {
    write(halfspace, "halfspace " + show(halfspace.operands()));
  }

  @Override
  public void project(Instruction.Project project) {
    StringJoiner sets = new StringJoiner(", ");
    project.halfspaces().forEach(halfspace -> sets.add(halfspace.name()));
    if (project.isWithinSet()) {
      sets.add("C");
    }
    write(project, "project " + show(project.point()) + " onto " + sets);
  }

  @Override
  public void fused(Instruction.Fused fused) {
    nest("fused", List.copyOf(fused.parts()));
  }

  @Override
  public void branch(Instruction.If choice) {
    nest("if " + show(choice.condition()), choice.then());
    if (!choice.otherwise().isEmpty()) {
      nest("else", choice.otherwise());
    }
  }

  @Override
  public void repeat(Instruction.While loop) {
    nest("loop", loop.test());
    nest("while " + show(loop.condition()), loop.body());
  }

  @Override
  public void leave() {
    line("break");
  }

  private void nest(String heading, List<Instruction> block) {
    line(heading);
    String outer = indent;
    indent += "  ";
    block(block);
    indent = outer;
  }

  private void write(Instruction.Write instruction, String value) {
    line(instruction.target().name() + " = " + value);
  }

  private void line(String line) {
    text.append(indent).append(line).append('\n');
  }

  private static String show(List<Expression> expressions) {
    return expressions.stream().map(Printer::show).collect(Collectors.joining(", "));
  }

  private static String show(Expression expression) {
    if (expression instanceof Slot slot) {
      return slot.name();
    }
    if (expression instanceof View.Image image) {
      return "F(" + show(image.point()) + ")";
    }
    if (expression instanceof Expression.Entry entry) {
      return show(entry.array()) + "[" + show(entry.index()) + "]";
    }
    if (expression instanceof Expression.Bounded bounded) {
      return "within(" + show(bounded.number()) + ", " + bounded.bound().most() + ")";
    }
    if (expression instanceof Expression.Apply apply) {
      return show(apply);
    }
    return Scalars.shown(((Expression.Constant) expression).value());
  }

  private static String show(Expression.Apply apply) {
    String name = apply.operation().name();
    if (!isOperator(apply)) {
      return name + "(" + show(apply.operands()) + ")";
    }
    List<String> operands = new ArrayList<>();
    for (Expression operand : apply.operands()) {
      boolean needsBrackets = operand instanceof Expression.Apply inner && isOperator(inner);
      operands.add(needsBrackets ? "(" + show(operand) + ")" : show(operand));
    }
    return operands.size() == 1 ? name + operands.get(0) : String.join(" " + name + " ", operands);
  }

  private static boolean isOperator(Expression.Apply apply) {
    return !Character.isLetter(apply.operation().name().charAt(0));
  }
}
