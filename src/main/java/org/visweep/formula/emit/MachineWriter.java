package org.visweep.formula.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.ScalarFunction;
import org.visweep.linalg.Lanes;

/**
 * Writes the class of a {@link Machine}. Its {@code resume} method has the branches and loops, and
 * a switch that jumps to where it paused. The code between them goes into methods that are small
 * enough for the JIT compiler, and those call the passes and the steps.
 */
final class MachineWriter {

  private static final String BASE = Bytecode.name(Machine.class);
  private static final String BUFFER = Bytecode.name(VectorBuffer.class);

  /**
   * The largest {@linkplain Instruction#size size} of a pass that the JIT compiler handles well.
   */
  private static final int PASS_SIZE = 64;

  private static final int CALLS_A_METHOD = 8;

  private final Procedure procedure;
  private final Layout layout;
  private final String name;
  private final SlotAllocation allocation;

  private final ClassWriter type = new ClassWriter(0);
  private final Bytecode control = new Bytecode(type, ACC_PUBLIC, "resume", "()Z", 1);
  private final ControlFlow flow;
  private final List<Program.Task> tasks = new ArrayList<>();
  private final List<ScalarFunction> rules = new ArrayList<>();
  private final List<Integer> lengths = new ArrayList<>();

  /** Where {@code resume} can begin, by position. */
  private final List<Label> entries = new ArrayList<>();

  /** The arithmetic for the next pass. */
  private final List<Instruction> straight = new ArrayList<>();

  /** The method that is open, if any, and the calls in it. */
  private @Nullable Bytecode part;

  private int calls;
  private int parts;

  private boolean isSetup;
  private boolean isMonitoring;

  MachineWriter(Procedure procedure, Layout layout) {
    this.procedure = procedure;
    this.layout = layout;
    name = layout == Layout.SINGLE ? "ScalarMachine" : "VectorMachine";
    allocation = new SlotAllocation(procedure, layout);
    flow = new ControlFlow(control, name, layout == Layout.INTERLEAVED);
    type.visit(V17, ACC_PUBLIC | ACC_FINAL, name, null, BASE, null);
  }

  Program program() {
    Label dispatch = new Label();
    Label monitor = new Label();
    entries.addAll(List.of(new Label(), new Label()));
    control.jump(GOTO, dispatch);
    isSetup = true;
    block(entries.get(Machine.SETUP), procedure.setup());
    control.jump(GOTO, monitor);
    isSetup = false;
    block(entries.get(Machine.ITERATION), procedure.iteration());
    control.mark(monitor);
    set(control, "isMonitoring", "Z", 1);
    isMonitoring = true;
    block(new Label(), procedure.monitor());
    control.add(ICONST_1, IRETURN);

    control.mark(dispatch);
    get(control, "position", "I");
    control.visitor.visitTableSwitchInsn(
        0, entries.size() - 1, entries.get(Machine.ITERATION), entries.toArray(Label[]::new));
    control.visitor.visitMaxs(0, 0);
    constructor();
    return new Program(
        procedure,
        layout,
        allocation,
        tasks,
        rules,
        lengths,
        GeneratedClasses.machine(type.toByteArray(), name));
  }

  private void constructor() {
    String wiring = "(L" + Bytecode.name(Machine.Wiring.class) + ";";
    Bytecode code = new Bytecode(type, ACC_PUBLIC, "<init>", wiring + ")V", 2);
    code.local(ALOAD, 0);
    code.local(ALOAD, 1);
    code.push(flow.deepest());
    code.invoke(INVOKESPECIAL, BASE, "<init>", wiring + "I)V");
    code.end(RETURN);
  }

  private void block(Label start, List<Instruction> block) {
    Label end = new Label();
    control.mark(start);
    for (Instruction instruction : block) {
      if (instruction instanceof Instruction.If choice) {
        branch(choice, end);
      } else if (instruction instanceof Instruction.While turning) {
        repeat(turning, end);
      } else if (instruction instanceof Instruction.Break) {
        closePart();
        flow.leave();
        break;
      } else {
        add(instruction);
      }
    }
    closePart();
    control.mark(end);
  }

  private void branch(Instruction.If choice, Label endOfBlock) {
    closePart();
    flow.branch(
        place((Slot) choice.condition()),
        () -> block(new Label(), choice.then()),
        choice.otherwise().isEmpty() ? null : () -> block(new Label(), choice.otherwise()),
        endOfBlock);
  }

  private void repeat(Instruction.While loop, Label endOfBlock) {
    closePart();
    flow.repeat(
        () -> block(new Label(), loop.test()),
        place((Slot) loop.condition()),
        () -> block(new Label(), loop.body()),
        endOfBlock);
  }

  private void add(Instruction instruction) {
    if (instruction instanceof Instruction.Copy copy && copy.target().type().isArray()) {
      copy(copy);
    } else if (!PassWriter.takes(instruction, layout)) {
      step(instruction);
    } else {
      // Everything before an input that may fail is run, and counted, before that input is fetched.
      if (instruction.reads().stream().anyMatch(allocation::isLazy)
          || instruction.size() + straight.stream().mapToInt(Instruction::size).sum() > PASS_SIZE) {
        closePass();
      }
      straight.add(instruction);
    }
  }

  /**
   * A step may be moved ahead of scalar arithmetic, which can then share a pass with what follows.
   */
  private void copy(Instruction.Copy copy) {
    boolean overtakes =
        !allocation.isLazy(copy.source())
            && straight.stream()
                .allMatch(
                    one ->
                        one instanceof Instruction.Assign
                            && one.reads().stream().allMatch(slot -> slot.type().isScalar()));
    if (!overtakes) {
      closePass();
    }
    Bytecode code = nextCall();
    code.local(ALOAD, 0);
    code.push(allocation.home(copy.target()));
    code.push(allocation.home(copy.source()));
    code.invoke(INVOKEVIRTUAL, name, isMasked() ? "copy" : "share", "(II)V");
  }

  private void step(Instruction instruction) {
    closePass();
    boolean pauses =
        instruction instanceof Instruction.Evaluate || instruction instanceof Instruction.Multiply;
    if (pauses) {
      closePart();
      entries.add(new Label());
      control.mark(entries.get(entries.size() - 1));
    }
    Bytecode code = nextCall();
    String step = Bytecode.name(Step.class);
    get(code, "steps", "[L" + step + ";");
    code.push(tasks.size());
    code.add(AALOAD);
    code.invoke(INVOKEINTERFACE, step, "run", "()Z");
    tasks.add(new Program.Task(instruction, isMonitoring));
    if (pauses) {
      Label done = new Label();
      code.jump(IFNE, done);
      set(code, "position", "I", entries.size() - 1);
      code.add(ICONST_0, IRETURN);
      code.mark(done);
    } else {
      code.add(POP);
    }
  }

  /**
   * At the top level of an iteration all runs are active, and the monitor writes nothing that must
   * last.
   */
  private boolean isMasked() {
    return layout == Layout.INTERLEAVED && (isSetup || flow.isNested());
  }

  private void closePass() {
    if (straight.isEmpty()) {
      return;
    }

    PassWriter pass =
        new PassWriter(
            straight,
            layout,
            allocation.unstored(),
            slot -> isMasked() && allocation.keepsOthers(slot));
    Bytecode code = nextCall();
    get(code, "numbers", "[D");
    if (layout == Layout.INTERLEAVED) {
      get(code, "scratch", "L" + Bytecode.name(LaneSpill.class) + ";");
      get(code, "mask", "J");
      code.push(Lanes.BUNDLE);
    }
    pass.parameters().forEach(parameter -> argument(parameter, code));
    code.invoke(INVOKESTATIC, pass.className(), "run", pass.descriptor());
    straight.clear();
  }

  private void argument(Parameter parameter, Bytecode code) {
    if (parameter instanceof Parameter.Read read) {
      if (isMonitoring && read.view() instanceof View.Image image) {
        buffer(image.point(), code);
        code.invoke(INVOKEVIRTUAL, BUFFER, "exactImage", "()[D");
      } else {
        buffer(read.view(), code);
        code.invoke(INVOKEVIRTUAL, BUFFER, "values", "()[D");
      }
    } else if (parameter instanceof Parameter.Written written
        && allocation.isPlain(written.slot())) {
      argument(new Parameter.Read(written.slot()), code);
    } else if (parameter instanceof Parameter.Written written) {
      code.local(ALOAD, 0);
      code.push(allocation.home(written.slot()));
      boolean keepsOthers = isMasked() && allocation.keepsOthers(written.slot());
      if (keepsOthers || written.isPartial()) {
        code.push(keepsOthers);
        code.push(written.isPartial());
        code.invoke(INVOKEVIRTUAL, name, "writable", "(IZZ)[D");
      } else {
        code.invoke(INVOKEVIRTUAL, name, "own", "(I)[D");
      }
    } else if (parameter instanceof Parameter.Place number) {
      if (allocation.isLazy(number.slot())) {
        buffer(number.slot(), code);
        code.add(POP);
      }
      code.push(place(number.slot()));
    } else if (parameter instanceof Parameter.Length length) {
      length(length.entries(), code);
    } else if (parameter instanceof Parameter.Skipped skipped) {
      length(skipped.isOfSource() ? skipped.move().from() : skipped.move().to(), code);
    } else {
      get(code, "rules", "[L" + Bytecode.name(ScalarFunction.class) + ";");
      code.push(rules.size());
      code.add(AALOAD);
      rules.add(((Parameter.JavaCode) parameter).rule());
    }
  }

  /** A length is read from the machine, so that one class serves many dimensions. */
  private void length(int entries, Bytecode code) {
    if (!lengths.contains(entries)) {
      lengths.add(entries);
    }
    get(code, "lengths", "[I");
    code.push(lengths.indexOf(entries));
    code.add(IALOAD);
  }

  private void buffer(View view, Bytecode code) {
    if (view instanceof View.Image image) {
      buffer(image.point(), code);
      code.invoke(INVOKEVIRTUAL, BUFFER, "image", "()L" + BUFFER + ";");
    } else if (allocation.isLazy((Slot) view)) {
      code.local(ALOAD, 0);
      code.push(allocation.home((Slot) view));
      code.invoke(INVOKEVIRTUAL, name, "buffer", "(I)L" + BUFFER + ";");
    } else {
      get(code, "buffers", "[L" + BUFFER + ";");
      code.push(allocation.home((Slot) view));
      code.add(AALOAD);
    }
  }

  private int place(Slot number) {
    return layout.place(allocation.home(number));
  }

  /** The method that is to take one more call. */
  private Bytecode nextCall() {
    if (calls == CALLS_A_METHOD) {
      endPart();
    }
    calls++;
    if (part == null) {
      part = new Bytecode(type, ACC_PRIVATE, "part" + parts, "()Z", 1);
    }
    return part;
  }

  private void closePart() {
    closePass();
    endPart();
  }

  private void endPart() {
    if (part == null) {
      return;
    }
    part.add(ICONST_1);
    part.end(IRETURN);
    part = null;
    calls = 0;
    Label done = new Label();
    control.local(ALOAD, 0);
    control.invoke(INVOKESPECIAL, name, "part" + parts++, "()Z");
    control.jump(IFNE, done);
    control.add(ICONST_0, IRETURN);
    control.mark(done);
  }

  private void get(Bytecode code, String field, String descriptor) {
    code.local(ALOAD, 0);
    code.visitor.visitFieldInsn(GETFIELD, name, field, descriptor);
  }

  private void set(Bytecode code, String field, String descriptor, int value) {
    code.local(ALOAD, 0);
    code.push(value);
    code.visitor.visitFieldInsn(PUTFIELD, name, field, descriptor);
  }
}
