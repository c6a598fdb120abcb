package org.visweep.formula.lanes.pass;

import static org.visweep.formula.scalar.ExpressionWriter.apply;
import static org.visweep.formula.scalar.ExpressionWriter.literal;
import static org.visweep.linalg.lanes.Lanes.BUNDLE;

import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.View;
import org.visweep.formula.scalar.LoopWriter;

/** Writes a pass in plain Java, for what the Vector API lacks and for what can fail. */
final class SingleLaneWriter {
  private final PassOperands operands = new PassOperands();

  private SingleLaneWriter() {}

  static PassSource write(Instruction.Write instruction) {
    SingleLaneWriter writer = new SingleLaneWriter();
    String java = writer.statement(instruction);
    return writer.operands.source(() -> PassClasses.compile(java), false);
  }

  private String statement(Instruction.Write write) {
    if (write instanceof Instruction.Assign assign) {
      String value = value(assign.value());
      return "blocks[%s][lane] = %s;".formatted(operands.write(assign.target()), value);
    }
    if (write instanceof Instruction.SetEntry set) {
      String java = entry(set.target(), set.index()) + " = " + value(set.value()) + ";";
      operands.write(set.target());
      return java;
    }
    return pass((Instruction.Pass) write);
  }

  private String pass(Instruction.Pass pass) {
    String entry = value(pass.entries());
    String length = "lengths[" + operands.sizedLike(pass.entries()) + "]";
    String loop =
        "for (int i = Lanes.start(lane, %1$s), end = i + %1$s * %2$s; i < end; i += stride)"
            .formatted(length, BUNDLE);
    String target = "blocks[" + operands.write(pass.target()) + "]";
    if (pass instanceof Instruction.Fill) {
      return "%s %s[i] = %s;".formatted(loop, target, entry);
    }
    String fold =
        pass instanceof Instruction.Reduce reduce
            ? "double fold = %s; %s fold = %s;"
                .formatted(
                    literal(reduce.first()),
                    loop,
                    reduce.operation().java().formatted("fold", entry))
            : "double fold = 0.0; %s fold += Scalars.square(%s);\n".formatted(loop, entry)
                + LoopWriter.root("fold", ((Instruction.Norm) pass).weight(), loop, entry);
    return fold + " " + target + "[lane] = fold;";
  }

  /** Java for a number, or for the entry at {@code i} of an array. */
  private String value(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return literal(constant.value());
    }
    if (expression instanceof Expression.Apply apply) {
      return apply(apply, this::value);
    }
    if (expression instanceof Expression.Entry entry) {
      return entry(entry.array(), entry.index());
    }
    if (expression instanceof Expression.Bounded bounded) {
      return "bounds[" + operands.of(bounded.bound()) + "].check(" + value(bounded.number()) + ")";
    }
    return "blocks["
        + operands.read((View) expression)
        + (expression.type().isArray() ? "][i]" : "][lane]");
  }

  private String entry(View array, Expression index) {
    return "blocks[%s][Lanes.start(lane, lengths[%s]) + ((int) %s - 1) * %s]"
        .formatted(operands.read(array), operands.sizedLike(array), value(index), BUNDLE);
  }
}
