package org.visweep.formula.scalar;

import org.visweep.formula.ir.Slot;

/**
 * The text of a {@link Machine}, as it is being written. Java has no jumps and cannot pause, so
 * {@code resume} is one switch over labels, and the straight code between them goes into methods
 * that are small enough for the JIT compiler.
 */
final class MachineSource {
  static final String CLASS_NAME = "Compiled";
  private static final int METHOD_CHARACTERS = 3000;

  private final StringBuilder members = new StringBuilder();
  private final StringBuilder loading = new StringBuilder();
  private final StringBuilder control = new StringBuilder();
  private final StringBuilder straight = new StringBuilder();
  private final StringBuilder numbers = new StringBuilder();
  private final StringBuilder vectors = new StringBuilder();
  private int labels;
  private int methods;

  /** Declares a field with its first value. */
  void field(String javaType, String name, String initial) {
    members.append("private " + javaType + " " + name + ";\n");
    loading.append(name + " = " + initial + ";\n");
  }

  /** Lets {@code number(index)} or {@code vector(index)} read the field of a {@code variable}. */
  void expose(Slot variable, String field) {
    (variable.type().isArray() ? vectors : numbers)
        .append("case " + variable.index() + ": return " + field + ";\n");
  }

  /** Adds Java that neither jumps nor pauses. */
  void add(String statement) {
    straight.append(statement).append(statement.isEmpty() ? "" : "\n");
    if (straight.length() > METHOD_CHARACTERS) {
      flush();
    }
  }

  /** A new label; the start of the machine is label 0. */
  int label() {
    return ++labels;
  }

  void mark(int label) {
    steer("case " + label + ":");
  }

  void jump(int label) {
    steer("position = " + label + "; continue;");
  }

  void jumpUnless(String truth, int label) {
    steer("if (" + truth + " == 0.0) { position = " + label + "; continue; }");
  }

  /** Pauses, to go on at {@code label}, unless the Java condition {@code ready} holds. */
  void pauseUnless(String ready, int label) {
    steer("if (!" + ready + ") { position = " + label + "; return false; }");
  }

  /** Ends the setup or an iteration; the next starts at {@code label}. */
  void finish(int label) {
    steer("position = " + label + "; return true;");
  }

  private void steer(String line) {
    flush();
    control.append(line).append('\n');
  }

  private void flush() {
    if (!straight.isEmpty()) {
      String name = "part" + methods++;
      members.append("private void " + name + "() {\n").append(straight).append("}\n");
      control.append(name).append("();\n");
      straight.setLength(0);
    }
  }

  String text() {
    return """
    import org.visweep.formula.runtime.BufferPool;
    import org.visweep.formula.runtime.Scalars;
    import org.visweep.formula.runtime.VectorBuffer;
    import org.visweep.formula.scalar.Machine;
    import org.visweep.linalg.Deadline;
    import org.visweep.linalg.VectorMath;
    import org.visweep.set.Cut;
    public final class %1$s extends Machine {
    %2$s
    public %1$s(Machine.Wiring wiring) {
    super(wiring);
    %3$s}
    public double number(int index) { switch (index) {
    %4$sdefault: return Double.NaN; } }
    public VectorBuffer vector(int index) { switch (index) {
    %5$sdefault: return pool.blank(); } }
    public boolean resume() { while (true) { switch (position) {
    default:
    %6$s} } }
    }
    """
        .formatted(CLASS_NAME, members, loading, numbers, vectors, control);
  }
}
