package org.visweep.formula.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.List;
import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.visweep.formula.ir.Fusion;
import org.visweep.formula.term.Primitive;
import org.visweep.formula.term.ScalarFunction;

/** The JVM's own instructions, for one run. */
record ScalarTarget(Bytecode code) implements Target {
  // What each pass is given first: the machine's numbers.
  static final String PARAMETERS = "[D";
  static final int LOCALS = 1;

  @Override
  public Local constant(double number) {
    code.visitor.visitLdcInsn(number);
    return keep();
  }

  @Override
  public Local variable(double first) {
    return constant(first);
  }

  @Override
  public Local current(Local variable) {
    return variable;
  }

  @Override
  public void assign(Local variable, Local value) {
    push(value);
    code.local(DSTORE, variable.variables().get(0));
  }

  @Override
  public Local apply(Primitive primitive, List<Local> operands) {
    for (Local operand : operands) {
      push(operand);
      if (primitive.isBitwise()) {
        code.invoke(INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J");
      }
    }
    switch (primitive) {
      case ADD -> code.add(DADD);
      case SUBTRACT -> code.add(DSUB);
      case MULTIPLY -> code.add(DMUL);
      case DIVIDE -> code.add(DDIV);
      case NEGATE -> code.add(DNEG);
      case AND -> code.add(LAND);
      case OR -> code.add(LOR);
      case SHIFT_LEFT, SHIFT_RIGHT -> {
        code.push(Primitive.FRACTION_BITS);
        code.add(primitive == Primitive.SHIFT_LEFT ? LSHL : LUSHR);
      }
      default ->
          code.invoke(
              INVOKESTATIC,
              "java/lang/Math",
              Target.method(primitive),
              "(" + "D".repeat(operands.size()) + ")D");
    }
    if (primitive.isBitwise()) {
      code.invoke(INVOKESTATIC, "java/lang/Double", "longBitsToDouble", "(J)D");
    }
    return keep();
  }

  @Override
  public Local where(Primitive test, Local a, Local b, Local then, Local otherwise) {
    push(a);
    push(b);
    code.add(DCMPG);
    int failing =
        switch (test) {
          case EQUAL -> IFNE;
          case UNEQUAL -> IFEQ;
          case LESS -> IFGE;
          default -> IFGT;
        };
    return unless(failing, otherwise, () -> push(then));
  }

  @Override
  public Local call(int rule, Local needed, Local otherwise, List<Local> operands) {
    push(needed);
    code.add(DCONST_0, DCMPG);
    return unless(
        IFEQ,
        otherwise,
        () -> {
          code.local(ALOAD, rule);
          for (int k = 0; k < 3; k++) {
            push(operands.get(Math.min(k, operands.size() - 1)));
          }
          code.invoke(INVOKEINTERFACE, Bytecode.name(ScalarFunction.class), "apply", "(DDD)D");
        });
  }

  /**
   * The value that {@code pushing} leaves on the stack or, if a {@code jump} is taken, {@code
   * otherwise}.
   */
  private Local unless(int jump, Local otherwise, Runnable pushing) {
    Label other = new Label();
    Label done = new Label();
    code.jump(jump, other);
    pushing.run();
    code.jump(GOTO, done);
    code.mark(other);
    push(otherwise);
    code.mark(done);
    return keep();
  }

  @Override
  public int place(int place) {
    return place;
  }

  @Override
  public int start(int length) {
    code.add(ICONST_0);
    return code.keep(ISTORE);
  }

  @Override
  public int shift(int part, int whole, int skipped) {
    return skipped;
  }

  @Override
  public Local load(int array, int index, int entries) {
    address(array, index, entries);
    code.add(DALOAD);
    return keep();
  }

  @Override
  public void store(Local value, int array, int index, int entries, boolean isMasked) {
    address(array, index, entries);
    push(value);
    code.add(DASTORE);
  }

  @Override
  public Local gather(int array, int length, Local position) {
    return load(array, whole(position), -1);
  }

  @Override
  public void scatter(Local value, int array, int length, Local position) {
    store(value, array, whole(position), -1, false);
  }

  @Override
  public void loop(int length, int entries, IntConsumer body) {
    int index = start(length);
    Label test = new Label();
    Label done = new Label();
    code.mark(test);
    code.local(ILOAD, index);
    if (entries <= Fusion.UNROLLED_LENGTH) {
      code.push(entries);
    } else {
      code.local(ILOAD, length);
    }
    code.jump(IF_ICMPGE, done);
    body.accept(index);
    code.visitor.visitIincInsn(index, 1);
    code.jump(GOTO, test);
    code.mark(done);
  }

  @Override
  public void finish() {
    code.end(RETURN);
  }

  private int whole(Local number) {
    push(number);
    code.add(D2I);
    return code.keep(ISTORE);
  }

  private void address(int array, int index, int entries) {
    code.local(ALOAD, array);
    code.local(ILOAD, index);
    if (entries != 0) {
      code.push(entries);
      code.add(IADD);
    }
  }

  private void push(Local value) {
    code.local(DLOAD, value.variables().get(0));
  }

  private Local keep() {
    return new Local(List.of(code.keep(DSTORE)));
  }
}
