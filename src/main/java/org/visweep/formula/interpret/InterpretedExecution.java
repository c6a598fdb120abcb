package org.visweep.formula.interpret;

import java.util.List;
import java.util.Objects;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.runtime.Execution;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.VectorMath;
import org.visweep.set.Cut;

/**
 * Carries out instructions one by one. Each result gets a new buffer, so this needs none of the
 * sharing of memory that compiled code relies on, and can be the reference for it.
 */
final class InterpretedExecution implements Execution, Instruction.Visitor {
  private final Procedure procedure;
  private final Interpreter means;
  private final Frame frame;
  private boolean isSetUp;

  InterpretedExecution(Procedure procedure, Interpreter means) {
    this.procedure = procedure;
    this.means = means;
    this.frame = new Frame(procedure.slots().size(), means.inputs, means.precision);
  }

  @Override
  public boolean resume() {
    block(isSetUp ? procedure.iteration() : procedure.setup());
    isSetUp = true;
    return true;
  }

  @Override
  public double number(int index) {
    return index < 0 ? Double.NaN : frame.number(procedure.slots().get(index));
  }

  @Override
  public VectorBuffer vector(int index) {
    return frame.buffer(procedure.slots().get(index));
  }

  @Override
  public void assign(Instruction.Assign assign) {
    frame.put(assign.target(), frame.number(assign.value()));
  }

  @Override
  public void fill(Instruction.Fill fill) {
    double[] entries = frame.entries(fill.entries());
    frame.put(
        fill.target(),
        new VectorBuffer(fill.entries() instanceof View ? entries.clone() : entries));
  }

  @Override
  public void reduce(Instruction.Reduce reduce) {
    double fold = reduce.first();
    for (double entry : frame.entries(reduce.entries())) {
      fold = reduce.operation().rule().apply(fold, entry, 0);
    }
    frame.put(reduce.target(), fold);
  }

  @Override
  public void norm(Instruction.Norm norm) {
    frame.put(norm.target(), VectorMath.norm(frame.entries(norm.entries()), norm.weight()));
  }

  @Override
  public void copy(Instruction.Copy copy) {
    if (copy.target().type().isVector()) {
      frame.put(copy.target(), frame.buffer(copy.source()));
    } else {
      frame.put(copy.target(), frame.halfspace(copy.source()));
    }
  }

  @Override
  public void setEntry(Instruction.SetEntry setEntry) {
    Slot target = setEntry.target();
    VectorBuffer vector = setEntry.index() == 1 ? renew(target) : frame.buffer(target);
    vector.overwrite()[setEntry.index() - 1] = frame.number(setEntry.value());
  }

  @Override
  public void multiply(Instruction.Multiply multiply) {
    means
        .inputs
        .matrix(multiply.matrix().name(), multiply.isTransposed())
        .multiply(frame.buffer(multiply.vector()).vector(), renew(multiply.target()).vector());
  }

  @Override
  public void call(Instruction.Call call) {
    KernelArguments arguments = new KernelArguments(call.operands().size(), means.random);
    for (int i = 0; i < call.operands().size(); i++) {
      Expression operand = call.operands().get(i);
      if (operand.type().isScalar()) {
        arguments.put(i, frame.number(operand));
      } else {
        arguments.put(i, frame.entries(operand));
      }
    }
    call.kernel().apply(arguments, renew(call.target()).values());
  }

  @Override
  public void evaluate(Instruction.Evaluate evaluate) {
    if (!oracle().evaluate(frame.buffer(evaluate.point()))) {
      throw new IllegalStateException("the interpreter cannot wait for F");
    }
  }

  @Override
  public void halfspace(Instruction.Halfspace halfspace) {
    Cut cut = new Cut(halfspace.normal().type().rows());
    cut.set(
        frame.entries(halfspace.normal()),
        frame.entries(halfspace.point()),
        frame.number(halfspace.slack()));
    frame.put(halfspace.target(), cut);
  }

  @Override
  public void project(Instruction.Project project) {
    DenseVector point = frame.buffer(project.point()).vector();
    DenseVector result = renew(project.target()).vector();
    List<Cut> cuts = project.halfspaces().stream().map(frame::halfspace).toList();
    if (cuts.isEmpty()) {
      oracle().project(point, result);
    } else {
      Cut second = cuts.size() > 1 ? cuts.get(1) : null;
      oracle().project(point, cuts.get(0), second, project.isWithinSet(), result);
    }
  }

  @Override
  public void fused(Instruction.Fused fused) {
    fused.parts().forEach(part -> part.accept(this));
  }

  @Override
  public void branch(Instruction.If choice) {
    block(frame.number(choice.condition()) != 0 ? choice.then() : choice.otherwise());
  }

  @Override
  public void repeat(Instruction.While loop) {
    for (block(loop.test()); frame.number(loop.condition()) != 0; block(loop.test())) {
      block(loop.body());
    }
  }

  /** Gives {@code target} a new buffer, to be written. */
  private VectorBuffer renew(Slot target) {
    VectorBuffer buffer = new VectorBuffer(new double[target.type().rows()]);
    frame.put(target, buffer);
    return buffer;
  }

  private Oracle oracle() {
    return Objects.requireNonNull(means.oracle);
  }
}
