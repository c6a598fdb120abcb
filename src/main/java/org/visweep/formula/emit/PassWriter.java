package org.visweep.formula.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.V17;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassWriter;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Fusion;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;

/**
 * Writes a pass: a static method for arithmetic that neither jumps nor calls a kernel. Within an
 * instruction, no value is computed twice.
 */
final class PassWriter {
  private final Set<Slot> unstored;
  private final Predicate<Slot> isMasked;
  private final PassParameters parameters;
  private final String descriptor;
  private final String className;
  private final Target target;
  private final Inliner inliner;

  /** The arrays that have been written so far. */
  private final Set<Slot> written = new HashSet<>();

  /** The values in the local variables of the instruction at hand. */
  private final Map<Expression, Inliner.Value> known = new HashMap<>();

  /** For each part of an array that a move takes, the local variable with its shift. */
  private final Map<Parameter, Integer> shifts = new HashMap<>();

  /** The local variable with the index of the entry at this trip of a loop. */
  private int index;

  /**
   * Writes these {@code instructions}.
   *
   * @param unstored the slots that need no memory
   * @param isMasked whether a write to a slot must preserve the inactive lanes
   */
  PassWriter(
      List<Instruction> instructions, Layout layout, Set<Slot> unstored, Predicate<Slot> isMasked) {
    boolean isSingle = layout == Layout.SINGLE;
    String name = isSingle ? "ScalarPass" : "VectorPass";
    int first = isSingle ? ScalarTarget.LOCALS : VectorTarget.LOCALS;
    this.unstored = unstored;
    this.isMasked = isMasked;
    parameters = new PassParameters(instructions, unstored, first);
    descriptor =
        parameters.all().stream()
            .map(Parameter::descriptor)
            .collect(
                Collectors.joining(
                    "",
                    "(" + (isSingle ? ScalarTarget.PARAMETERS : VectorTarget.PARAMETERS),
                    ")V"));

    ClassWriter type = new ClassWriter(0);
    type.visit(V17, ACC_PUBLIC | ACC_FINAL, name, null, Bytecode.name(Object.class), null);
    Bytecode code =
        new Bytecode(
            type, ACC_PUBLIC | ACC_STATIC, "run", descriptor, first + parameters.all().size());
    target =
        isSingle
            ? new ScalarTarget(code)
            : new VectorTarget(code, instructions.stream().mapToInt(Instruction::size).sum());
    inliner = new Inliner(target, parameters);
    instructions.forEach(instruction -> add(instruction.writes()));
    target.finish();
    className = GeneratedClasses.pass(type.toByteArray(), name);
  }

  /** Whether a pass can hold an {@code instruction}. */
  static boolean takes(Instruction instruction, Layout layout) {
    return (instruction instanceof Instruction.Move move
            && (layout == Layout.INTERLEAVED || move.count() <= Fusion.UNROLLED_LENGTH))
        || instruction instanceof Instruction.Fused
        || instruction instanceof Instruction.Assign
        || instruction instanceof Instruction.SetEntry
        || (instruction instanceof Instruction.Pass pass && !pass.target().type().isSparse());
  }

  /** The class that has the method {@code run}. */
  String className() {
    return className;
  }

  String descriptor() {
    return descriptor;
  }

  /** Those after the ones that each pass of its layout has. */
  List<Parameter> parameters() {
    return parameters.all();
  }

  private void add(List<Instruction.Write> parts) {
    List<Instruction.Write> passes = parts.stream().filter(part -> part.trips() > 0).toList();
    IdentityHashMap<Instruction, Target.Local> folds = new IdentityHashMap<>();
    for (Instruction.Write part : parts) {
      if (part instanceof Instruction.Pass pass) {
        prepare(pass.entries());
      }
      if (part instanceof Instruction.Reduce fold) {
        folds.put(fold, target.variable(fold.first()));
      }
    }
    if (!passes.isEmpty()) {
      int trips = passes.get(0).trips();
      int length = parameters.local(new Parameter.Length(trips));
      for (Instruction.Write pass : passes) {
        if (pass instanceof Instruction.Move move) {
          findShifts(move, length);
        }
      }
      target.loop(length, trips, at -> loopBody(passes, folds, at));
      forget();
    }
    for (Instruction.Write part : parts) {
      if (part instanceof Instruction.Assign assign) {
        setNumber(assign.target(), value(assign.value()));
      } else if (part instanceof Instruction.Reduce fold) {
        setNumber(fold.target(), target.current(Objects.requireNonNull(folds.get(fold))));
      } else if (part instanceof Instruction.SetEntry set) {
        setEntry(set);
      }
    }
    forget();
  }

  private void forget() {
    known.clear();
    inliner.forget();
  }

  /** Computes the loop-invariant parts before the loop. */
  private void prepare(Expression entries) {
    if (entries.type().isScalar()) {
      value(entries);
    } else if (!(entries instanceof View)) {
      entries.operands().forEach(this::prepare);
    }
  }

  private void findShifts(Instruction.Move move, int length) {
    for (boolean isOfSource : new boolean[] {true, false}) {
      if (isOfSource ? move.readsPart() : move.writesPart()) {
        Parameter skipped = new Parameter.Skipped(move, isOfSource);
        int whole = parameters.length(isOfSource ? move.source() : move.target());
        shifts.put(skipped, target.shift(length, whole, parameters.local(skipped)));
      }
    }
  }

  private void loopBody(
      List<Instruction.Write> passes, IdentityHashMap<Instruction, Target.Local> folds, int at) {
    index = at;
    for (Instruction.Write pass : passes) {
      if (pass instanceof Instruction.Reduce reduce) {
        Target.Local fold = Objects.requireNonNull(folds.get(reduce));
        List<Inliner.Value> operands = List.of(target.current(fold), value(reduce.entries()));
        target.assign(fold, inliner.local(inliner.apply(reduce.operation(), operands)));
      } else if (pass instanceof Instruction.Move move) {
        move(move);
      } else {
        setEntries(pass.target(), value(((Instruction.Fill) pass).entries()));
      }
    }
  }

  private void move(Instruction.Move move) {
    Inliner.Value entry =
        move.readsPart()
            ? target.load(read(move.source()), shifted(move, true), 0)
            : value(move.source());
    if (move.writesPart()) {
      target.store(
          inliner.local(entry),
          write(move.target()),
          shifted(move, false),
          0,
          isMasked.test(move.target()));
    } else {
      setEntries(move.target(), entry);
    }
  }

  private int shifted(Instruction.Move move, boolean isOfSource) {
    return target.sum(
        index, Objects.requireNonNull(shifts.get(new Parameter.Skipped(move, isOfSource))));
  }

  private void setEntries(Slot slot, Inliner.Value entry) {
    Target.Local value = remember(slot, entry);
    if (!unstored.contains(slot)) {
      target.store(value, write(slot), index, 0, isMasked.test(slot));
    }
  }

  private void setNumber(Slot slot, Inliner.Value value) {
    Target.Local number = remember(slot, value);
    if (!unstored.contains(slot)) {
      target.store(number, Target.NUMBERS, place(slot), 0, isMasked.test(slot));
    }
  }

  private void setEntry(Instruction.SetEntry set) {
    int length = parameters.length(set.target());
    if (set.index() instanceof Expression.Constant at) {
      Target.Local value = inliner.local(value(set.value()));
      target.store(
          value,
          write(set.target()),
          target.start(length),
          (int) at.value() - 1,
          isMasked.test(set.target()));
    } else {
      Target.Local at = inliner.local(value(set.index()));
      target.scatter(inliner.local(value(set.value())), write(set.target()), length, at);
    }
  }

  private Target.Local remember(Slot slot, Inliner.Value value) {
    Target.Local local = inliner.local(value);
    known.keySet().removeIf(expression -> reads(expression, slot));
    known.put(slot, local);
    return local;
  }

  private static boolean reads(Expression expression, Slot slot) {
    Set<Slot> slots = new HashSet<>();
    expression.addReads(slots);
    return slots.contains(slot);
  }

  /** A number, or the entry of an array at the loop's current index. */
  private Inliner.Value value(Expression expression) {
    Inliner.Value value = known.get(expression);
    if (value == null) {
      value = compute(expression);
      known.put(expression, value);
    }
    return value;
  }

  private Inliner.Value compute(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return new Inliner.Constant(constant.value());
    }
    if (expression instanceof Expression.Apply apply) {
      return inliner.apply(apply.operation(), apply.operands().stream().map(this::value).toList());
    }
    if (expression instanceof Expression.Entry entry) {
      int length = parameters.length(entry.array());
      return entry.index() instanceof Expression.Constant at
          ? target.load(read(entry.array()), target.start(length), (int) at.value() - 1)
          : target.gather(read(entry.array()), length, inliner.local(value(entry.index())));
    }
    return expression.type().isArray()
        ? target.load(read((View) expression), index, 0)
        : target.load(Target.NUMBERS, place((Slot) expression), 0);
  }

  private int place(Slot number) {
    return target.place(parameters.local(new Parameter.Place(number)));
  }

  private int read(View view) {
    return view instanceof Slot slot && written.contains(slot)
        ? parameters.written(slot)
        : parameters.local(new Parameter.Read(view));
  }

  private int write(Slot slot) {
    written.add(slot);
    return parameters.written(slot);
  }
}
