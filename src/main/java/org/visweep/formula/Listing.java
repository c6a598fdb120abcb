package org.visweep.formula;

import org.jspecify.annotations.Nullable;

/**
 * The source of a {@link Machine}, as it is being written. Java has no jumps and cannot pause, so
 * {@code resume} is one switch over labels, and the straight code between them goes into methods
 * that are small enough for the JIT compiler.
 */
final class Listing {
  static final String CLASS_NAME = "Compiled";
  private static final int METHOD_CHARACTERS = 3000;

  private final StringBuilder members = new StringBuilder();
  private final StringBuilder loading = new StringBuilder();
  private final StringBuilder control = new StringBuilder();
  private final StringBuilder straight = new StringBuilder();
  private final StringBuilder numbers = new StringBuilder();
  private final StringBuilder vectors = new StringBuilder();
  private int fields;
  private int labels;
  private int methods;
  private int locals;

  /** The last loop, while later statements may still join it. */
  private @Nullable Loop open;

  /** Declares a register with its first value, and returns its name. */
  String field(Type type, String initial) {
    String name = "r" + fields++;
    String javaType = type.isScalar() ? "double" : type.isVector() ? "Cell" : "Cut";
    members.append("private %s %s;\n".formatted(javaType, name));
    loading.append("%s = %s;\n".formatted(name, initial));
    return name;
  }

  /** Lets {@code number(slot)} or {@code vector(slot)} read a register. */
  void expose(String field, Type type, int slot) {
    if (type.isScalar() || type.isVector()) {
      (type.isVector() ? vectors : numbers).append("case " + slot + ": return " + field + ";\n");
    }
  }

  /** Adds Java that neither jumps nor pauses. */
  void add(String statement) {
    closeLoop();
    straight.append(statement).append('\n');
    if (straight.length() > METHOD_CHARACTERS) {
      flush();
    }
  }

  /** Gives the register {@code number} a {@code value}. */
  void assign(String number, String value) {
    if (open == null) {
      add(number + " = " + value + ";");
      return;
    }
    open.assignAfter(number, value);
    if (open.isFull()) {
      closeLoop();
    }
  }

  /** Adds a pass over the entries of vectors, to the last loop if it can. */
  void add(Loop.Pass pass) {
    if (open != null && open.admits(pass)) {
      open.add(pass);
    } else {
      closeLoop();
      open = new Loop(pass);
    }
  }

  private void closeLoop() {
    Loop loop = open;
    open = null;
    if (loop != null) {
      add(loop.source());
    }
  }

  /** A new name for a local variable. */
  String local() {
    return "v" + locals++;
  }

  /** A new label; the start of the machine is label 0. */
  int label() {
    return ++labels;
  }

  void mark(int label) {
    flush();
    control.append("case " + label + ":\n");
  }

  void jump(int label) {
    flush();
    control.append("position = " + label + "; continue;\n");
  }

  void jumpUnless(String truth, int label) {
    flush();
    control.append("if (" + truth + " == 0.0) { position = " + label + "; continue; }\n");
  }

  /** Pauses, to go on at {@code label}, unless the Java condition {@code ready} holds. */
  void pauseUnless(String ready, int label) {
    flush();
    control.append("if (!" + ready + ") { position = " + label + "; return false; }\n");
  }

  /** Ends the setup or an iteration; the next starts at {@code label}. */
  void finish(int label) {
    flush();
    control.append("position = " + label + "; return true;\n");
  }

  private void flush() {
    closeLoop();
    if (!straight.isEmpty()) {
      String name = "part" + methods++;
      members.append("private void " + name + "() {\n").append(straight).append("}\n");
      control.append(name).append("();\n");
      straight.setLength(0);
    }
  }

  String source() {
    return """
    import org.visweep.formula.Cell;
    import org.visweep.linalg.VectorMath;
    import org.visweep.set.Cut;
    public final class %s extends org.visweep.formula.Machine {
    %s
    protected void load(double[] numbers, Cell[] vectors) {
    %s}
    public double number(int slot) { switch (slot) {
    %sdefault: return Double.NaN; } }
    public Cell vector(int slot) { switch (slot) {
    %sdefault: return blank; } }
    public boolean resume() { while (true) { switch (position) {
    default:
    %s} } }
    }
    """
        .formatted(CLASS_NAME, members, loading, numbers, vectors, control);
  }
}
