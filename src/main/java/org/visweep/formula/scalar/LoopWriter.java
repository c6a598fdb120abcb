package org.visweep.formula.scalar;

import static org.visweep.formula.scalar.ExpressionWriter.literal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;

/** Writes one Java loop for passes over vectors of one length, and the numbers that follow it. */
public final class LoopWriter {
  private final Registers registers;
  private final ExpressionWriter expressions;
  private final StringBuilder before = new StringBuilder();
  private final StringBuilder steps = new StringBuilder();
  private final StringBuilder after = new StringBuilder();

  /** The local variable for each slot that the current pass reads. */
  private final Map<Slot, String> fetched = new HashMap<>();

  private String length = "";
  private int locals;

  private LoopWriter(ExpressionWriter expressions) {
    this.registers = expressions.registers();
    this.expressions = expressions;
  }

  /** The Java for one pass, or for the parts of an {@link Instruction.Fused}. */
  static String write(List<Instruction.Write> parts, ExpressionWriter expressions) {
    LoopWriter loop = new LoopWriter(expressions);
    parts.forEach(loop::add);
    return "{ %s\nfor (int i = 0, n = %s; i < n; i++) { %s}\n%s}"
        .formatted(loop.before.toString().strip(), loop.length, loop.steps, loop.after);
  }

  private void add(Instruction.Write part) {
    if (part instanceof Instruction.Pass pass) {
      length = registers.length(pass.entries().type());
      // An earlier pass may have given one of the slots another buffer.
      fetched.clear();
      String entry = entry(pass.entries());
      if (pass instanceof Instruction.Reduce reduce) {
        reduce(reduce, entry);
      } else if (pass instanceof Instruction.Norm norm) {
        norm(norm, entry);
      } else {
        fill(pass.target(), entry);
      }
    } else {
      setAfter(part.target(), expressions.number(((Instruction.Assign) part).value()));
    }
  }

  private void fill(Slot target, String entry) {
    before.append(registers.claim(target));
    String out = local("double[]", registers.of(target) + ".overwrite()");
    steps.append(out + "[i] = " + entry + "; ");
  }

  private void reduce(Instruction.Reduce reduce, String entry) {
    String fold = local("double", literal(reduce.first()));
    steps.append(fold + " = " + reduce.operation().java().formatted(fold, entry) + "; ");
    setAfter(reduce.target(), fold);
  }

  /** As {@code VectorMath.norm}, of entries that are never stored. */
  private void norm(Instruction.Norm norm, String entry) {
    String fold = local("double", "0.0");
    steps.append("%1$s = %1$s + Scalars.square(%2$s); ".formatted(fold, entry));
    after.append(root(fold, norm.weight(), "for (int i = 0; i < " + length + "; i++)", entry));
    setAfter(norm.target(), fold);
  }

  /**
   * Java that turns the sum of squares in {@code fold} into a norm, with a {@code loop} if it must.
   */
  public static String root(String fold, double weight, String loop, String entry) {
    return """
    if (VectorMath.isInRange(%1$s)) %1$s = Math.sqrt(%2$s); else {
    double scale = VectorMath.scaleIntoRange(%1$s); %1$s = 0.0;
    %3$s %1$s += Scalars.square(%4$s * scale);
    %1$s = Math.sqrt(%2$s) / scale; }
    """
        .formatted(fold, weight == 1 ? fold : literal(weight) + " * " + fold, loop, entry);
  }

  private void setAfter(Slot number, String value) {
    after.append(registers.of(number) + " = " + value + ";\n");
  }

  /** Java for entry {@code i}, whose arrays and numbers are fetched before the loop. */
  private String entry(Expression expression) {
    boolean isArray = expression.type().isArray();
    if (isArray && expression instanceof Expression.Apply apply) {
      return ExpressionWriter.apply(apply, this::entry);
    }
    String local =
        expression instanceof Slot slot
            ? fetched.computeIfAbsent(slot, this::fetch)
            : fetch(expression);
    return isArray ? local + "[i]" : local;
  }

  private String fetch(Expression expression) {
    return expression.type().isArray()
        ? local("double[]", expressions.values((View) expression))
        : local("double", expressions.number(expression));
  }

  private String local(String javaType, String value) {
    String name = "v" + locals++;
    before.append(javaType + " " + name + " = " + value + "; ");
    return name;
  }
}
