package org.visweep.formula.lanes.pass;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;
import static org.visweep.linalg.lanes.Lanes.BUNDLE;

import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.visweep.formula.runtime.Bound;
import org.visweep.linalg.VectorShape;

/**
 * The bytecode of a {@link LanePass} on the Vector API, as it is being written. Each operation is
 * written twice, for the two registers of a bundle.
 *
 * <p>Janino would take longer over this API than most passes ever run. And the code calls the API
 * directly, as a method in between that the JIT compiler chose not to inline would box every
 * vector.
 */
final class VectorCode {
  /** A value for each lane of a bundle, in this local variable and the next. */
  record Value(int local) {}

  private static final String PASS = Type.getInternalName(LanePass.class);
  private static final String SHAPE = Type.getInternalName(VectorShape.class);
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String API = "jdk/incubator/vector/";
  private static final String DOUBLES = API + "DoubleVector";
  private static final String RESULT = ")L" + DOUBLES + ";";
  private static final String OPERAND = "L" + API + "Vector;";
  private static final String SPECIES = "L" + API + "VectorSpecies;";
  private static final String MASK = "L" + API + "VectorMask;";
  private static final String COMPARISON = "L" + API + "VectorOperators$Comparison;";

  // The parameters of LanePass.run, and the local variable with the first lane of the bundle.
  private static final int BLOCKS = 1;
  private static final int LENGTHS = 2;
  private static final int LANES_LEFT = 4;
  static final int LANE = 6;

  private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor code;
  private final Label nextBundle = new Label();
  private final Label done = new Label();
  private int locals = LANE + 1;

  /** Begins the code for one bundle. */
  VectorCode() {
    type.visit(V17, ACC_FINAL, PASS + "OnVectors", null, PASS, null);
    MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, PASS, "<init>", "()V", false);
    end(constructor);
    String bounds = Type.getDescriptor(Bound[].class);
    code = type.visitMethod(ACC_PUBLIC, "run", "([[D[I" + bounds + "J)V", null, null);
    // With its test at the end, the compiler would copy the loop's first block, and box its
    // vectors.
    code.visitLabel(nextBundle);
    code.visitVarInsn(LLOAD, LANES_LEFT);
    code.visitInsn(LCONST_0);
    code.visitInsn(LCMP);
    code.visitJumpInsn(IFEQ, done);
    code.visitVarInsn(LLOAD, LANES_LEFT);
    code.visitMethodInsn(INVOKESTATIC, PASS, "firstOfBundle", "(J)I", false);
    code.visitVarInsn(ISTORE, LANE);
  }

  /** The class, in which that code runs for each bundle of the mask. */
  byte[] finish() {
    code.visitVarInsn(LLOAD, LANES_LEFT);
    code.visitVarInsn(ILOAD, LANE);
    code.visitMethodInsn(INVOKESTATIC, PASS, "afterBundle", "(JI)J", false);
    code.visitVarInsn(LSTORE, LANES_LEFT);
    code.visitJumpInsn(GOTO, nextBundle);
    code.visitLabel(done);
    end(code);
    return type.toByteArray();
  }

  private static void end(MethodVisitor method) {
    method.visitInsn(RETURN);
    method.visitMaxs(0, 0);
  }

  /** A local variable with the block at this {@code position}. */
  int block(int position) {
    code.visitVarInsn(ALOAD, BLOCKS);
    code.visitLdcInsn(position);
    code.visitInsn(AALOAD);
    code.visitVarInsn(ASTORE, locals);
    return locals++;
  }

  /**
   * A local variable with the index of the bundle's first entry, in a block whose length is at this
   * {@code position}; or with that of the bundle so many {@code lanes} further on.
   */
  int start(int position, int lanes) {
    index(LANE, lanes);
    code.visitVarInsn(ALOAD, LENGTHS);
    code.visitLdcInsn(position);
    code.visitInsn(IALOAD);
    code.visitInsn(IMUL);
    code.visitVarInsn(ISTORE, locals);
    return locals++;
  }

  /**
   * A loop over the entries of such a block, whose {@code body} gets the variable with the index.
   */
  void loop(int position, IntConsumer body) {
    int index = start(position, 0);
    int end = start(position, BUNDLE);
    Label turn = new Label();
    code.visitLabel(turn);
    body.accept(index);
    code.visitVarInsn(ILOAD, index);
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, PASS, "stride", "I");
    code.visitInsn(IADD);
    code.visitInsn(DUP);
    code.visitVarInsn(ISTORE, index);
    code.visitVarInsn(ILOAD, end);
    code.visitJumpInsn(IF_ICMPLT, turn);
  }

  /** The bundle in a {@code block}, so many {@code entries} after the one at an {@code index}. */
  Value load(int block, int index, int entries) {
    return halves(
        half -> {
          species();
          place(block, index, entries, half);
          code.visitMethodInsn(
              INVOKESTATIC, DOUBLES, "fromArray", "(" + SPECIES + "[DI" + RESULT, false);
        });
  }

  /** Writes a {@code value} there. */
  void store(Value value, int block, int index, int entries) {
    for (int half = 0; half < 2; half++) {
      push(half, value);
      place(block, index, entries, half);
      invoke("intoArray", "([DI)V");
    }
  }

  /** The same {@code number} in all lanes. */
  Value number(double number) {
    return halves(
        half -> {
          species();
          code.visitLdcInsn(number);
          code.visitMethodInsn(
              INVOKESTATIC, DOUBLES, "broadcast", "(" + SPECIES + "D" + RESULT, false);
        });
  }

  /** The value that a {@code variable} has in this turn of a loop. */
  Value current(Value variable) {
    return halves(half -> push(half, variable));
  }

  /** What a {@code method} of {@code DoubleVector} makes of its receiver and {@code others}. */
  Value apply(String method, Value receiver, Value... others) {
    return halves(
        half -> {
          push(half, receiver);
          push(half, others);
          invoke(method, "(" + OPERAND.repeat(others.length) + RESULT);
        });
  }

  /**
   * {@code then} where {@code a} and {@code b} pass a {@code test} such as LT, else {@code
   * otherwise}.
   */
  Value where(Value a, String test, Value b, Value then, Value otherwise) {
    return halves(
        half -> {
          push(half, otherwise, then, a);
          code.visitFieldInsn(GETSTATIC, API + "VectorOperators", test, COMPARISON);
          push(half, b);
          invoke("compare", "(" + COMPARISON + OPERAND + ")" + MASK);
          invoke("blend", "(" + OPERAND + MASK + RESULT);
        });
  }

  /** Gives a {@code variable} another {@code value}. */
  void assign(Value variable, Value value) {
    for (int half = 0; half < 2; half++) {
      push(half, value);
      code.visitVarInsn(ASTORE, variable.local() + half);
    }
  }

  private Value halves(IntConsumer pushing) {
    Value value = new Value(locals);
    locals += 2;
    for (int half = 0; half < 2; half++) {
      code.visitFieldInsn(GETSTATIC, SHAPE, "EXACT", "Ljava/lang/Class;");
      pushing.accept(half);
      code.visitMethodInsn(
          INVOKEVIRTUAL, "java/lang/Class", "cast", "(" + OBJECT + ")" + OBJECT, false);
      code.visitTypeInsn(CHECKCAST, DOUBLES);
      code.visitVarInsn(ASTORE, value.local() + half);
    }
    return value;
  }

  private void push(int half, Value... values) {
    for (Value value : values) {
      code.visitVarInsn(ALOAD, value.local() + half);
    }
  }

  private void place(int block, int index, int entries, int half) {
    code.visitVarInsn(ALOAD, block);
    index(index, entries * BUNDLE + half * BUNDLE / 2);
  }

  private void index(int local, int offset) {
    code.visitVarInsn(ILOAD, local);
    code.visitLdcInsn(offset);
    code.visitInsn(IADD);
  }

  private void species() {
    code.visitFieldInsn(GETSTATIC, DOUBLES, "SPECIES_PREFERRED", SPECIES);
  }

  private void invoke(String method, String descriptor) {
    code.visitMethodInsn(INVOKEVIRTUAL, DOUBLES, method, descriptor, false);
  }
}
