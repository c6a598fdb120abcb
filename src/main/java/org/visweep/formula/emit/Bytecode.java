package org.visweep.formula.emit;

import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** The bytecode of one method, as it is being written. No local variable is used twice. */
final class Bytecode {
  final MethodVisitor visitor;
  private int locals;

  /** Begins a method of {@code owner}, whose parameters take this many local variables. */
  Bytecode(ClassWriter owner, int access, String name, String descriptor, int locals) {
    visitor = owner.visitMethod(access, name, descriptor, null, null);
    this.locals = locals;
  }

  /** The name of a {@code type} in bytecode. */
  static String name(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  /** Instructions that have no operand. */
  void add(int... opcodes) {
    for (int opcode : opcodes) {
      visitor.visitInsn(opcode);
    }
  }

  void push(int value) {
    if (value == (short) value) {
      visitor.visitIntInsn(SIPUSH, value);
    } else {
      visitor.visitLdcInsn(value);
    }
  }

  void push(boolean value) {
    add(value ? ICONST_1 : ICONST_0);
  }

  /** Loads or stores a {@code local} variable. */
  void local(int opcode, int local) {
    visitor.visitVarInsn(opcode, local);
  }

  /** Stores the top of the stack in a new local variable, and returns that. */
  int keep(int storing) {
    int local = locals;
    locals += storing == DSTORE || storing == LSTORE ? 2 : 1;
    local(storing, local);
    return local;
  }

  void invoke(int opcode, String owner, String method, String descriptor) {
    visitor.visitMethodInsn(opcode, owner, method, descriptor, opcode == INVOKEINTERFACE);
  }

  void jump(int opcode, Label target) {
    visitor.visitJumpInsn(opcode, target);
  }

  void mark(Label label) {
    visitor.visitLabel(label);
  }

  /** Ends the method with an instruction that returns. */
  void end(int returning) {
    add(returning);
    visitor.visitMaxs(0, 0);
  }
}
