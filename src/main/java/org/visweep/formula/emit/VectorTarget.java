package org.visweep.formula.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.visweep.formula.term.Primitive;
import org.visweep.formula.term.ScalarFunction;
import org.visweep.linalg.Lanes;
import org.visweep.linalg.MaskTile;
import org.visweep.linalg.VectorShape;

/**
 * The Vector API, for interleaved runs. The code goes through the active lanes, a register or two
 * at a time. It calls the API directly, as a method in between that the JIT compiler chose not to
 * inline would box every vector.
 */
final class VectorTarget implements Target {
  private static final String SCRATCH_TYPE = Bytecode.name(LaneSpill.class);

  // The first parameters of each pass: the machine's numbers, spill area and mask, and the stride
  // between a lane's entries. Because the stride is not a constant, the JIT compiler does not add a
  // pre-loop and a post-loop, which would cost more than the few trips of the loop itself.
  static final String PARAMETERS = "[DL" + SCRATCH_TYPE + ";JI";
  static final int LOCALS = 5;
  private static final int SCRATCH = 1;
  private static final int LANES_LEFT = 2;
  private static final int STRIDE = 4;

  /**
   * A larger pass keeps the processor busy with one register, and would be slow to compile for two.
   */
  private static final int PAIRED_SIZE = 72;

  private static final String SHAPE = Bytecode.name(VectorShape.class);
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String API = "jdk/incubator/vector/";
  private static final String DOUBLES = API + "DoubleVector";
  private static final String LONGS = API + "LongVector";
  private static final String RESULT = ")L" + DOUBLES + ";";
  private static final String OPERAND = "L" + API + "Vector;";
  private static final String SPECIES = "L" + API + "VectorSpecies;";
  private static final String MASK = "L" + API + "VectorMask;";
  private static final String OPERATORS = API + "VectorOperators";

  private final Bytecode code;
  private final int registers;
  private final Label nextLanes = new Label();
  private final Label done = new Label();
  private final Map<Inliner.Comparison, Local> masks = new HashMap<>();

  /** The local variable with the first of the lanes at hand. */
  private final int lane;

  /** Begins a pass of this {@linkplain Instruction#size size}. */
  VectorTarget(Bytecode code, int size) {
    this.code = code;
    registers = size <= PAIRED_SIZE ? 2 : 1;
    // If the test were at the end, the compiler would peel the loop's first block, and box its
    // vectors.
    code.mark(nextLanes);
    code.local(LLOAD, LANES_LEFT);
    code.add(LCONST_0, LCMP);
    code.jump(IFEQ, done);
    code.local(LLOAD, LANES_LEFT);
    code.invoke(INVOKESTATIC, "java/lang/Long", "numberOfTrailingZeros", "(J)I");
    code.push(-lanes());
    code.add(IAND);
    lane = code.keep(ISTORE);
  }

  private int lanes() {
    return registers * VectorShape.REGISTER_LENGTH;
  }

  @Override
  public void finish() {
    code.local(LLOAD, LANES_LEFT);
    code.visitor.visitLdcInsn(-1L << lanes());
    code.local(ILOAD, lane);
    code.add(LSHL, LAND);
    code.local(LSTORE, LANES_LEFT);
    code.jump(GOTO, nextLanes);
    code.mark(done);
    code.end(RETURN);
  }

  @Override
  public Local constant(double number) {
    int variable =
        exact(
            () -> {
              species();
              code.visitor.visitLdcInsn(number);
              code.invoke(INVOKESTATIC, DOUBLES, "broadcast", "(" + SPECIES + "D" + RESULT);
            });
    return new Local(Collections.nCopies(registers, variable));
  }

  @Override
  public Local variable(double first) {
    return current(constant(first));
  }

  @Override
  public Local current(Local variable) {
    return each(register -> push(register, variable));
  }

  @Override
  public void assign(Local variable, Local value) {
    for (int register = 0; register < registers; register++) {
      push(register, value);
      code.local(ASTORE, variable.variables().get(register));
    }
  }

  @Override
  public Local apply(Primitive primitive, List<Local> operands) {
    return each(
        register -> {
          if (primitive.isBitwise()) {
            bitwise(primitive, register, operands);
          } else {
            operands.forEach(operand -> push(register, operand));
            invoke(Target.method(primitive), "(" + OPERAND.repeat(operands.size() - 1) + RESULT);
          }
        });
  }

  private void bitwise(Primitive primitive, int register, List<Local> operands) {
    String longs = ")L" + LONGS + ";";
    Consumer<Local> pushBits =
        operand ->
            cast(
                "EXACT_LONGS",
                LONGS,
                () -> {
                  push(register, operand);
                  invoke("reinterpretAsLongs", "(" + longs);
                });
    cast(
        "EXACT_LONGS",
        LONGS,
        () -> {
          operands.forEach(pushBits);
          if (operands.size() == 2) {
            code.invoke(INVOKEVIRTUAL, LONGS, Target.method(primitive), "(" + OPERAND + longs);
          } else {
            String binary = operator(primitive == Primitive.SHIFT_LEFT ? "LSHL" : "LSHR", "Binary");
            code.visitor.visitLdcInsn((long) Primitive.FRACTION_BITS);
            code.invoke(INVOKEVIRTUAL, LONGS, "lanewise", "(" + binary + "J" + longs);
          }
        });
    code.invoke(INVOKEVIRTUAL, LONGS, "reinterpretAsDoubles", "(" + RESULT);
  }

  @Override
  public Local where(Primitive test, Local a, Local b, Local then, Local otherwise) {
    Local mask =
        masks.computeIfAbsent(new Inliner.Comparison(test, a, b), unused -> mask(test, a, b));
    return each(
        register -> {
          push(register, otherwise, then, mask);
          invoke("blend", "(" + OPERAND + MASK + RESULT);
        });
  }

  private Local mask(Primitive test, Local a, Local b) {
    List<Integer> variables = new ArrayList<>();
    for (int register = 0; register < registers; register++) {
      compare(register, test, a, b);
      variables.add(code.keep(ASTORE));
    }
    return new Local(variables);
  }

  private void compare(int register, Primitive test, Local a, Local b) {
    push(register, a);
    String comparison =
        operator(
            switch (test) {
              case EQUAL -> "EQ";
              case UNEQUAL -> "NE";
              case LESS -> "LT";
              default -> "LE";
            },
            "Comparison");
    push(register, b);
    invoke("compare", "(" + comparison + OPERAND + ")" + MASK);
  }

  /**
   * The result goes through memory, because the JIT compiler boxes a vector that comes from two
   * branches.
   */
  @Override
  public Local call(int rule, Local needed, Local otherwise, List<Local> operands) {
    Local zero = constant(0);
    Label slow = new Label();
    Label fast = new Label();
    int rows = spill(otherwise, LaneSpill.RESULT);
    for (int register = 0; register < registers; register++) {
      compare(register, Primitive.UNEQUAL, needed, zero);
      code.invoke(INVOKEVIRTUAL, API + "VectorMask", "anyTrue", "()Z");
      code.jump(IFNE, slow);
    }
    code.jump(GOTO, fast);
    code.mark(slow);
    spill(needed, LaneSpill.NEEDED);
    for (int k = 0; k < operands.size(); k++) {
      spill(operands.get(k), LaneSpill.OPERANDS + k);
    }
    code.local(ALOAD, SCRATCH);
    code.local(ALOAD, rule);
    laneByLane("call", "L" + Bytecode.name(ScalarFunction.class) + ";");
    code.mark(fast);
    return load(rows, zero(), LaneSpill.RESULT);
  }

  @Override
  public Local gather(int array, int length, Local position) {
    return load(atPosition("gather", array, length, position), zero(), LaneSpill.RESULT);
  }

  @Override
  public void scatter(Local value, int array, int length, Local position) {
    spill(value, LaneSpill.RESULT);
    atPosition("scatter", array, length, position);
  }

  private int atPosition(String method, int array, int length, Local position) {
    int rows = spill(position, LaneSpill.OPERANDS);
    code.local(ALOAD, SCRATCH);
    code.local(ALOAD, array);
    code.local(ILOAD, length);
    laneByLane(method, "[DI");
    return rows;
  }

  private void laneByLane(String method, String parameters) {
    code.local(ILOAD, lane);
    code.push(lanes());
    code.invoke(INVOKEVIRTUAL, SCRATCH_TYPE, method, "(" + parameters + "II)V");
  }

  /**
   * Writes a {@code value} to a {@code row} of the scratch, and returns the variable of its rows.
   */
  private int spill(Local value, int row) {
    code.local(ALOAD, SCRATCH);
    code.visitor.visitFieldInsn(GETFIELD, SCRATCH_TYPE, "values", "[D");
    int rows = code.keep(ASTORE);
    store(value, rows, zero(), row, false);
    return rows;
  }

  private int zero() {
    code.add(ICONST_0);
    return code.keep(ISTORE);
  }

  @Override
  public int place(int place) {
    return sum(place, lane);
  }

  @Override
  public int shift(int part, int whole, int skipped) {
    int from = start(part);
    int to = start(whole);
    code.local(ILOAD, skipped);
    code.push(Lanes.BUNDLE);
    code.add(IMUL);
    code.local(ILOAD, to);
    code.add(IADD);
    code.local(ILOAD, from);
    code.add(ISUB);
    return code.keep(ISTORE);
  }

  @Override
  public Bytecode code() {
    return code;
  }

  /**
   * The same as {@link Lanes#start}, inlined by hand. The JIT compiler would keep the call, and
   * spill every register.
   */
  @Override
  public int start(int length) {
    code.local(ILOAD, lane);
    code.push(-Lanes.BUNDLE);
    code.add(IAND);
    code.local(ILOAD, length);
    code.add(IMUL);
    code.local(ILOAD, lane);
    code.push(Lanes.BUNDLE - 1);
    code.add(IAND, IADD);
    return code.keep(ISTORE);
  }

  @Override
  public Local load(int array, int index, int entries) {
    return each(register -> fromArray(() -> address(array, index, entries, register)));
  }

  @Override
  public void store(Local value, int array, int index, int entries, boolean isMasked) {
    Local stored =
        isMasked
            ? where(Primitive.UNEQUAL, atWork(), constant(0), value, load(array, index, entries))
            : value;
    for (int register = 0; register < registers; register++) {
      push(register, stored);
      address(array, index, entries, register);
      invoke("intoArray", "([DI)V");
    }
  }

  /** 1 in the active lanes, and 0 in the others. */
  private Local atWork() {
    return each(
        register ->
            fromArray(
                () -> {
                  code.visitor.visitFieldInsn(
                      GETSTATIC, Bytecode.name(MaskTile.class), "BOOLEANS", "[D");
                  code.local(LLOAD, LANES_LEFT);
                  code.local(ILOAD, lane);
                  code.push(register * VectorShape.REGISTER_LENGTH);
                  code.add(IADD, LUSHR, L2I);
                  code.push((1 << VectorShape.REGISTER_LENGTH) - 1);
                  code.add(IAND);
                  code.push(VectorShape.REGISTER_LENGTH);
                  code.add(IMUL);
                }));
  }

  @Override
  public void loop(int length, int entries, IntConsumer body) {
    int index = start(length);
    code.local(ILOAD, length);
    code.push(Lanes.BUNDLE);
    code.add(IMUL);
    code.local(ILOAD, index);
    code.add(IADD);
    int end = code.keep(ISTORE);
    Label turn = new Label();
    code.mark(turn);
    body.accept(index);
    code.local(ILOAD, index);
    code.local(ILOAD, STRIDE);
    code.add(IADD, DUP);
    code.local(ISTORE, index);
    code.local(ILOAD, end);
    code.jump(IF_ICMPLT, turn);
  }

  private Local each(IntConsumer pushing) {
    return new Local(
        IntStream.range(0, registers)
            .mapToObj(register -> exact(() -> pushing.accept(register)))
            .toList());
  }

  /** A new local variable with a vector whose class the JIT compiler knows. */
  private int exact(Runnable pushing) {
    cast("EXACT", DOUBLES, pushing);
    return code.keep(ASTORE);
  }

  private void cast(String exactClass, String type, Runnable pushing) {
    code.visitor.visitFieldInsn(GETSTATIC, SHAPE, exactClass, "Ljava/lang/Class;");
    pushing.run();
    code.invoke(INVOKEVIRTUAL, "java/lang/Class", "cast", "(" + OBJECT + ")" + OBJECT);
    code.visitor.visitTypeInsn(CHECKCAST, type);
  }

  private void push(int register, Local... values) {
    for (Local value : values) {
      code.local(ALOAD, value.variables().get(register));
    }
  }

  private void fromArray(Runnable addressing) {
    species();
    addressing.run();
    code.invoke(INVOKESTATIC, DOUBLES, "fromArray", "(" + SPECIES + "[DI" + RESULT);
  }

  private void address(int array, int index, int entries, int register) {
    code.local(ALOAD, array);
    code.local(ILOAD, index);
    code.push(entries * Lanes.BUNDLE + register * VectorShape.REGISTER_LENGTH);
    code.add(IADD);
  }

  private void species() {
    code.visitor.visitFieldInsn(GETSTATIC, DOUBLES, "SPECIES_PREFERRED", SPECIES);
  }

  /** Pushes one of the API's operators, and returns its type. */
  private String operator(String name, String kind) {
    String descriptor = "L" + OPERATORS + "$" + kind + ";";
    code.visitor.visitFieldInsn(GETSTATIC, OPERATORS, name, descriptor);
    return descriptor;
  }

  private void invoke(String method, String descriptor) {
    code.invoke(INVOKEVIRTUAL, DOUBLES, method, descriptor);
  }
}
