package org.visweep.formula.emit;

import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.visweep.formula.term.Primitive;

/**
 * The instructions in which the primitives of a pass are written: those for one number, or those
 * for vector registers. Each {@code int} that names an array, an index, a length or a rule is a
 * local variable that holds it.
 */
sealed interface Target permits ScalarTarget, VectorTarget {
  /** The local variable with the machine's numbers. */
  int NUMBERS = 0;

  /** A number for each lane that the code works on, in these local variables. */
  record Local(List<Integer> variables) implements Inliner.Value {}

  /** The name that a {@code primitive} has in {@code Math} and in the Vector API. */
  static String method(Primitive primitive) {
    return switch (primitive) {
      case SUBTRACT -> "sub";
      case MULTIPLY -> "mul";
      case DIVIDE -> "div";
      case NEGATE -> "neg";
      case ABSOLUTE -> "abs";
      default -> primitive.name().toLowerCase(Locale.ROOT);
    };
  }

  Local constant(double number);

  /** A variable that a loop may {@link #assign}. It is read by {@link #current}. */
  Local variable(double first);

  Local current(Local variable);

  void assign(Local variable, Local value);

  /** A primitive that is neither a comparison nor {@link Primitive#WHERE}. */
  Local apply(Primitive primitive, List<Local> operands);

  /** {@code then} where {@code a} and {@code b} pass a {@code test}, else {@code otherwise}. */
  Local where(Primitive test, Local a, Local b, Local then, Local otherwise);

  /** What a {@code rule} makes of {@code operands} where it is {@code needed}. */
  Local call(int rule, Local needed, Local otherwise, List<Local> operands);

  /** The index of the number that has this {@code place}. */
  int place(int place);

  /** The index of the first entry of an array of this {@code length}. */
  int start(int length);

  /**
   * How far the entries of a {@code whole} after those {@code skipped} are from those of a part.
   */
  int shift(int part, int whole, int skipped);

  /** The sum of an {@code index} and a {@code shift}. */
  default int sum(int index, int shift) {
    code().local(ILOAD, index);
    code().local(ILOAD, shift);
    code().add(IADD);
    return code().keep(ISTORE);
  }

  Bytecode code();

  /** The entry of an {@code array} that comes this many {@code entries} after an {@code index}. */
  Local load(int array, int index, int entries);

  /** Writes a {@code value} there; if it {@code isMasked}, only in the active lanes. */
  void store(Local value, int array, int index, int entries, boolean isMasked);

  /** The entry of an {@code array} at a {@code position}, counted from 1. */
  Local gather(int array, int length, Local position);

  /** Writes a {@code value} there. */
  void scatter(Local value, int array, int length, Local position);

  /** A loop over a {@code length} of this many {@code entries}, whose body gets the index. */
  void loop(int length, int entries, IntConsumer body);

  /** Ends the method. */
  void finish();
}
