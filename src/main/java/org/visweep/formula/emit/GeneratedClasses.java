package org.visweep.formula.emit;

import static org.objectweb.asm.Opcodes.ASM9;

import java.lang.reflect.Constructor;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;

/**
 * Defines each distinct piece of bytecode as a class once in a process, so that equal code is
 * JIT-compiled only once. A pass is defined only when it is first called.
 */
final class GeneratedClasses extends ClassLoader {
  private static final GeneratedClasses PASSES =
      new GeneratedClasses(GeneratedClasses.class.getClassLoader());
  private static final Map<ByteBuffer, String> NAMES = new HashMap<>();
  private static final Map<ByteBuffer, Constructor<? extends Machine>> MACHINES =
      new ConcurrentHashMap<>();

  private final Map<String, byte[]> undefined = new ConcurrentHashMap<>();

  private GeneratedClasses(ClassLoader parent) {
    super(parent);
  }

  /** The name of the class of a pass with this {@code bytecode}, whose own name it begins with. */
  static synchronized String pass(byte[] bytecode, String prefix) {
    return NAMES.computeIfAbsent(
        ByteBuffer.wrap(bytecode),
        unused -> {
          String name = prefix + NAMES.size();
          PASSES.undefined.put(name, bytecode);
          return name;
        });
  }

  /** The constructor of the machine of this {@code name} and {@code bytecode}. */
  static Constructor<? extends Machine> machine(byte[] bytecode, String name) {
    return MACHINES.computeIfAbsent(
        ByteBuffer.wrap(bytecode),
        unused -> {
          try {
            return new GeneratedClasses(PASSES)
                .define(name, bytecode)
                .asSubclass(Machine.class)
                .getConstructor(Machine.Wiring.class);
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException("a compiled formula cannot start", e);
          }
        });
  }

  /**
   * The parent loader is not asked for a pass, because it would search each of Spark's 250 jars.
   */
  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    byte[] bytecode = undefined.remove(name);
    return bytecode == null ? super.loadClass(name, resolve) : define(name, bytecode);
  }

  /**
   * Gives a class its {@code name}, and computes its stack map, which takes longer than generating
   * the code.
   */
  private Class<?> define(String name, byte[] bytecode) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    new ClassReader(bytecode)
        .accept(
            new ClassVisitor(ASM9, writer) {
              @Override
              public void visit(
                  int version,
                  int access,
                  String old,
                  String signature,
                  String parent,
                  String[] interfaces) {
                super.visit(version, access, name, signature, parent, interfaces);
              }
            },
            0);
    byte[] whole = writer.toByteArray();
    return defineClass(name, whole, 0, whole.length);
  }
}
