package org.visweep.method;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.KernelSite;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Type;
import org.visweep.input.Suggestions;
import org.visweep.problem.SeededInstance;

/**
 * A {@link Method} written in Java, as a procedure whose setup and iteration call one kernel. That
 * takes the last two iterates, and gives the next iterate. It always runs in a single machine, so
 * it can set the gap, the step and {@code n} {@linkplain KernelArguments#inPlace in place}.
 */
record JavaMethod(Procedure procedure, SolverSlots places) {
  static JavaMethod of(Method java, Parameters parameters) {
    Type point = parameters.scope().vector();

    SlotTable slots = new SlotTable();
    Slot n = slots.add("n", Type.NUMBER, Slot.Role.VARIABLE);
    Slot previous = slots.add("x_prev", point, Slot.Role.VARIABLE);
    Slot x = slots.add("x", point, Slot.Role.VARIABLE);
    Slot next = slots.add("x_next", point, Slot.Role.VARIABLE);
    Slot gap = slots.add("gap", Type.NUMBER, Slot.Role.VARIABLE);
    Slot step = slots.add("step", Type.NUMBER, Slot.Role.VARIABLE);

    Map<String, EmbeddedMethod> embedded = new ConcurrentHashMap<>();
    KernelSite site =
        KernelSite.of(
            "method " + java.name(), inputs -> new Kernel(java, parameters, inputs, embedded));
    Instruction call = new Instruction.Call(next, site, List.of(previous, x, gap, step, n), false);

    // The iterates are the run's own copies, as nothing keeps a plug-in from writing them.
    List<Instruction> setup =
        List.of(
            new Instruction.Assign(n, Expression.constant(0)),
            new Instruction.Fill(x, slots.input("x_start", point)),
            new Instruction.Fill(previous, slots.input(SeededInstance.PREVIOUS, point)),
            call,
            new Instruction.Copy(next, x),
            new Instruction.Copy(x, previous));
    List<Instruction> iteration =
        List.of(new Instruction.Copy(previous, x), new Instruction.Copy(x, next), call);
    return new JavaMethod(
        new Procedure(slots.all(), List.of(), setup, iteration, List.of()),
        new SolverSlots(n, next, next, x, gap, gap, step, null, null, List.of(previous, x, next)));
  }

  private static final class Kernel implements FunctionKernel.Code, RunContext {
    private final Method java;
    private final Parameters parameters;
    private final Values first;
    private final Map<String, EmbeddedMethod> embedded;
    private final double weight;
    private final int dim;
    private Method.@Nullable Iteration iteration;

    // A method asks for these several times in each iteration, so they are kept at hand.
    private @Nullable Oracle oracle;
    private @Nullable KernelArguments arguments;
    private long n;

    Kernel(Method java, Parameters parameters, Values first, Map<String, EmbeddedMethod> embedded) {
      this.embedded = embedded;
      this.java = java;
      this.parameters = parameters;
      this.first = first;
      weight = parameters.scope().setting().weight();
      dim = parameters.scope().setting().dim();
    }

    @Override
    public void apply(KernelArguments given, VectorBuffer result) {
      if (iteration == null) {
        arguments = given;
        oracle = given.oracle();
        iteration = java.start(this);
        return;
      }
      given.put(4, (double) ++n);
      iteration.advance(given.buffer(1).vector(), result.vector());
      given.put(2, iteration.gap());
      given.put(3, iteration.step());
    }

    @Override
    public Oracle oracle() {
      return Objects.requireNonNull(oracle);
    }

    @Override
    public Method.Iteration formulas(String name, DenseVector start) {
      return embedded
          .computeIfAbsent(name, unused -> EmbeddedMethod.of(name, parameters.problemScope()))
          .start(first, oracle(), start);
    }

    @Override
    public int dim() {
      return dim;
    }

    @Override
    public double weight() {
      return weight;
    }

    @Override
    public long n() {
      return Math.max(n, 1);
    }

    @Override
    public double parameter(String name) {
      if (!parameters.numbers().contains(name)) {
        throw new IllegalArgumentException(
            Suggestions.unknown("parameter", name, parameters.numbers()));
      }
      return (parameters.isSequence(name) ? parameters.at(n(), first, Interpreter::of) : first)
          .number(name);
    }

    @Override
    public DenseVector previous() {
      return Objects.requireNonNull(arguments).buffer(0).vector();
    }

    @Override
    public void evaluate(DenseVector point, DenseVector result) {
      oracle().evaluate(point, result);
    }

    @Override
    public void project(DenseVector point, DenseVector result) {
      oracle().project(point, result);
    }

    @Override
    public void prox(DenseVector point, double step, DenseVector result) {
      oracle().prox(point, step, result);
    }
  }
}
