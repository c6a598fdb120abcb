package org.visweep.formula.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;

/** Writes the Java of a {@link Machine}, in which branches and loops become jumps. */
final class MachineWriter implements Instruction.Visitor {
  private final MachineSource source = new MachineSource();
  private final Registers registers;
  private final ExpressionWriter expressions;
  private final List<Instruction.Multiply> products = new ArrayList<>();
  private final List<Instruction.Call> calls = new ArrayList<>();

  MachineWriter(Procedure procedure, int dim) {
    Procedure fused = procedure.fused();
    registers = new Registers(fused, dim, source);
    expressions = new ExpressionWriter(registers);
    int start = source.label();
    block(fused.setup());
    source.finish(start);
    source.mark(start);
    block(fused.iteration());
    source.finish(start);
  }

  String source() {
    return source.text();
  }

  Registers registers() {
    return registers;
  }

  /** The matrix products, in the order of the numbers by which the code refers to them. */
  List<Instruction.Multiply> products() {
    return products;
  }

  /** Likewise the calls of kernels. */
  List<Instruction.Call> calls() {
    return calls;
  }

  @Override
  public void assign(Instruction.Assign assign) {
    source.add(registers.of(assign.target()) + " = " + expressions.number(assign.value()) + ";");
  }

  @Override
  public void fill(Instruction.Fill fill) {
    loop(List.of(fill));
  }

  @Override
  public void reduce(Instruction.Reduce reduce) {
    loop(List.of(reduce));
  }

  @Override
  public void norm(Instruction.Norm norm) {
    loop(List.of(norm));
  }

  @Override
  public void fused(Instruction.Fused fused) {
    loop(fused.parts());
  }

  private void loop(List<Instruction.Write> parts) {
    source.add(LoopWriter.write(parts, expressions));
  }

  @Override
  public void copy(Instruction.Copy copy) {
    String target = registers.of(copy.target());
    String value = registers.of(copy.source());
    if (registers.isPooled(copy.target())) {
      source.add("%1$s = pool.share(%1$s, %2$s);".formatted(target, value));
    } else if (copy.target().type().isVector()) {
      fill(new Instruction.Fill(copy.target(), copy.source()));
    } else {
      source.add(target + ".set(" + value + ");");
    }
  }

  @Override
  public void setEntry(Instruction.SetEntry setEntry) {
    source.add(
        "%s.overwrite()[%s] = %s;"
            .formatted(
                registers.of(setEntry.target()),
                setEntry.index() - 1,
                expressions.number(setEntry.value())));
  }

  @Override
  public void multiply(Instruction.Multiply multiply) {
    Slot target = multiply.target();
    if (registers.isPooled(target)) {
      source.add(registers.claim(target));
    }
    String product =
        "multiply(%s, %s, %s)"
            .formatted(
                products.size(), expressions.buffer(multiply.vector()), registers.of(target));
    products.add(multiply);
    int after = source.label();
    source.pauseUnless(product, after);
    source.mark(after);
  }

  /** The function's name keeps two kernels from sharing a class, and so a place of call. */
  @Override
  public void call(Instruction.Call call) {
    StringBuilder java = new StringBuilder(registers.claim(call.target()));
    for (int i = 0; i < call.operands().size(); i++) {
      Expression operand = call.operands().get(i);
      String value =
          operand.type().isScalar()
              ? expressions.number(operand)
              : expressions.values((View) operand);
      java.append("arguments.put(" + i + ", " + value + "); ");
    }
    source.add(
        "%skernels[%s].apply(arguments, %s.overwrite()); // %s"
            .formatted(java, calls.size(), registers.of(call.target()), call.name()));
    calls.add(call);
  }

  @Override
  public void evaluate(Instruction.Evaluate evaluate) {
    int again = source.label();
    source.mark(again);
    source.pauseUnless("evaluate(" + expressions.buffer(evaluate.point()) + ")", again);
  }

  @Override
  public void halfspace(Instruction.Halfspace halfspace) {
    source.add(
        "%s.set(%s, %s, %s);"
            .formatted(
                registers.of(halfspace.target()),
                expressions.values(halfspace.normal()),
                expressions.values(halfspace.point()),
                expressions.number(halfspace.slack())));
  }

  @Override
  public void project(Instruction.Project project) {
    List<Slot> halfspaces = project.halfspaces();
    StringJoiner call = new StringJoiner(", ", "project(", ");");
    call.add(expressions.buffer(project.point()));
    if (!halfspaces.isEmpty()) {
      call.add(registers.of(halfspaces.get(0)));
      call.add(halfspaces.size() > 1 ? registers.of(halfspaces.get(1)) : "(Cut) null");
      call.add("" + project.isWithinSet());
    }
    source.add(registers.claim(project.target()) + call.add(registers.of(project.target())));
  }

  @Override
  public void branch(Instruction.If choice) {
    int otherwise = source.label();
    int end = source.label();
    source.jumpUnless(expressions.number(choice.condition()), otherwise);
    block(choice.then());
    source.jump(end);
    source.mark(otherwise);
    block(choice.otherwise());
    source.mark(end);
  }

  @Override
  public void repeat(Instruction.While loop) {
    int test = source.label();
    int end = source.label();
    source.mark(test);
    block(loop.test());
    source.jumpUnless(expressions.number(loop.condition()), end);
    block(loop.body());
    source.jump(test);
    source.mark(end);
  }
}
