package org.visweep.formula.scalar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.linalg.LinearMap;

/** Writes the Java of a {@link Machine}, in which branches and loops become jumps. */
final class MachineWriter implements Instruction.Visitor {
  private final MachineSource source = new MachineSource();
  private final Registers registers;
  private final ExpressionWriter expressions;
  private final List<Instruction.Call> calls = new ArrayList<>();

  /** The label after each loop that is open. */
  private final Deque<Integer> exits = new ArrayDeque<>();

  private boolean gainsFromBlocks;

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

  /** Whether it has a product with a matrix that runs can share, and that is worth waiting for. */
  boolean gainsFromBlocks() {
    return gainsFromBlocks;
  }

  /** The calls of kernels, in the order of the numbers by which the code refers to them. */
  List<Instruction.Call> calls() {
    return calls;
  }

  @Override
  public void assign(Instruction.Assign assign) {
    source.add(registers.of(assign.target()) + " = " + expressions.number(assign.value()) + ";");
  }

  @Override
  public void fill(Instruction.Fill fill) {
    if (fill.target().type().isSparse()) {
      String matrix = expressions.buffer((View) fill.entries()) + ".matrix()";
      source.add(
          registers.claim(fill.target()) + registers.of(fill.target()) + ".hold(" + matrix + ");");
    } else {
      loop(List.of(fill));
    }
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
    source.add(
        copy.target().type().isArray()
            ? "%1$s = %3$s.share(%1$s, %2$s);"
                .formatted(target, value, registers.pool(copy.target()))
            : target + ".set(" + value + ");");
  }

  @Override
  public void setEntry(Instruction.SetEntry setEntry) {
    Slot target = setEntry.target();
    source.add(
        "{ int at = (int) %s - 1; double entry = %s; %s%s.overwrite()[at] = entry; }"
            .formatted(
                expressions.number(setEntry.index()),
                expressions.number(setEntry.value()),
                registers.claimWithEntries(target),
                registers.of(target)));
  }

  @Override
  public void multiply(Instruction.Multiply multiply) {
    Slot matrix = multiply.matrix();
    boolean isGiven = matrix.role() == Slot.Role.INPUT;
    gainsFromBlocks |= isGiven && LinearMap.gainsFromBlocks(matrix.type().stored());
    source.add(registers.claim(multiply.target()));
    String product =
        "multiply(%s, %s, %s, %s)"
            .formatted(
                isGiven ? registers.matrix(matrix) : registers.of(matrix),
                multiply.isTransposed(),
                expressions.buffer(multiply.vector()),
                registers.of(multiply.target()));
    int after = source.label();
    source.pauseUnless(product, after);
    source.mark(after);
  }

  @Override
  public void call(Instruction.Call call) {
    StringBuilder java = new StringBuilder();
    for (int i = 0; i < call.operands().size(); i++) {
      Expression operand = call.operands().get(i);
      String value =
          operand.type().isScalar()
              ? expressions.number(operand)
              : expressions.buffer((View) operand);
      java.append("arguments.put(" + i + ", " + value + "); ");
    }
    java.append(
        call.isPartial()
            ? registers.claimWithEntries(call.target())
            : registers.claim(call.target()));
    source.add(
        "%skernels[%s].apply(arguments, %s); // %s"
            .formatted(java, calls.size(), registers.of(call.target()), call.site().name()));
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
    exits.push(end);
    block(loop.body());
    exits.pop();
    source.add("Deadline.check();");
    source.jump(test);
    source.mark(end);
  }

  /** Java refuses code after a jump, unless it has a label. */
  @Override
  public void leave() {
    source.jump(exits.getFirst());
    source.mark(source.label());
  }
}
