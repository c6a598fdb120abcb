package org.visweep.formula.lanes.pass;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.visweep.formula.scalar.JavaCompiler;

/** Makes each pass a class once in a process, so that methods share the JIT compiler's work. */
final class PassClasses {
  private static final String NAME = "CompiledPass";
  private static final Map<ByteBuffer, LanePass> DEFINED = new ConcurrentHashMap<>();
  private static final Map<String, LanePass> COMPILED = new ConcurrentHashMap<>();

  private PassClasses() {}

  /** The pass with this {@code bytecode}. */
  static LanePass define(byte[] bytecode) {
    return DEFINED.computeIfAbsent(
        ByteBuffer.wrap(bytecode),
        unused -> {
          try {
            return instance(MethodHandles.lookup().defineHiddenClass(bytecode, true).lookupClass());
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a compiled formula cannot start", e);
          }
        });
  }

  /** The pass that runs this {@code java} for each {@code lane}. */
  static LanePass compile(String java) {
    return COMPILED.computeIfAbsent(
        java,
        unused -> {
          try {
            return instance(JavaCompiler.compile(source(java)).loadClass(NAME));
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a compiled formula cannot start", e);
          }
        });
  }

  private static LanePass instance(Class<?> pass) throws ReflectiveOperationException {
    return pass.asSubclass(LanePass.class).getConstructor().newInstance();
  }

  private static String source(String java) {
    return """
    import org.visweep.formula.lanes.pass.LanePass;
    import org.visweep.formula.runtime.Bound;
    import org.visweep.formula.runtime.Scalars;
    import org.visweep.linalg.VectorMath;
    import org.visweep.linalg.lanes.Lanes;
    import org.visweep.set.Cut;
    public final class %s extends LanePass {
    public void run(double[][] blocks, int[] lengths, Bound[] bounds, long mask) {
    for (; mask != 0; mask &= mask - 1) { int lane = Lanes.first(mask);
    %s
    } } }
    """
        .formatted(NAME, java);
  }
}
