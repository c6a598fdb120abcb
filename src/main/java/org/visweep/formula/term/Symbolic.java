package org.visweep.formula.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * An expression in the operands of an operation, without branches. A part that is used twice is the
 * same object, and is computed once.
 */
public sealed interface Symbolic {

  /** The operand at this {@code position}, from 0. */
  record Operand(int position) implements Symbolic {
    public static final Symbolic A = new Operand(0);
    public static final Symbolic B = new Operand(1);
    public static final Symbolic C = new Operand(2);
  }

  /** A number. */
  record Constant(double value) implements Symbolic {}

  /** A {@code primitive} of other numbers. */
  record Applied(Primitive primitive, List<Symbolic> parts) implements Symbolic {}

  /**
   * A call of Java code, which takes the lanes one at a time, and only those that need it.
   *
   * @param parts the condition that says where it is needed, the value elsewhere, and its operands
   */
  record Called(ScalarFunction code, List<Symbolic> parts) implements Symbolic {}

  /** The numbers that this is made of. */
  default List<Symbolic> parts() {
    return List.of();
  }

  static Symbolic number(double value) {
    return new Constant(value);
  }

  static Symbolic of(Primitive primitive, Symbolic... parts) {
    return new Applied(primitive, List.of(parts));
  }

  /** What Java {@code code} makes of up to three {@code operands}. */
  static Symbolic call(ScalarFunction code, Symbolic... operands) {
    return number(0).unless(number(1), code, operands);
  }

  /** This or, where a rare {@code condition} holds, what Java {@code code} makes of operands. */
  default Symbolic unless(Symbolic condition, ScalarFunction code, Symbolic... operands) {
    List<Symbolic> parts = new ArrayList<>(List.of(condition, this));
    Collections.addAll(parts, operands);
    return new Called(code, parts);
  }

  default Symbolic plus(Symbolic other) {
    return of(Primitive.ADD, this, other);
  }

  default Symbolic minus(Symbolic other) {
    return of(Primitive.SUBTRACT, this, other);
  }

  default Symbolic times(Symbolic other) {
    return of(Primitive.MULTIPLY, this, other);
  }

  default Symbolic over(Symbolic other) {
    return of(Primitive.DIVIDE, this, other);
  }

  /** {@code this * factor + addend}, with one rounding. */
  default Symbolic fma(Symbolic factor, Symbolic addend) {
    return of(Primitive.FMA, this, factor, addend);
  }

  default Symbolic negated() {
    return of(Primitive.NEGATE, this);
  }

  default Symbolic abs() {
    return of(Primitive.ABSOLUTE, this);
  }

  /** As {@link Math#min}, which takes six instructions where {@link #choose} takes two. */
  default Symbolic min(Symbolic other) {
    return of(Primitive.MIN, this, other);
  }

  default Symbolic max(Symbolic other) {
    return of(Primitive.MAX, this, other);
  }

  default Symbolic is(Symbolic other) {
    return of(Primitive.EQUAL, this, other);
  }

  default Symbolic isNot(Symbolic other) {
    return of(Primitive.UNEQUAL, this, other);
  }

  default Symbolic isBelow(Symbolic other) {
    return of(Primitive.LESS, this, other);
  }

  default Symbolic isAtMost(Symbolic other) {
    return of(Primitive.AT_MOST, this, other);
  }

  /** {@code then} where this condition holds, else {@code otherwise}. Both are computed. */
  default Symbolic choose(Symbolic then, Symbolic otherwise) {
    return of(Primitive.WHERE, this, then, otherwise);
  }

  /** This and all that it is made of, each once and after its parts. */
  default List<Symbolic> inOrder() {
    List<Symbolic> order = new ArrayList<>();
    collect(Collections.newSetFromMap(new IdentityHashMap<>()), order);
    return order;
  }

  private void collect(Set<Symbolic> seen, List<Symbolic> order) {
    if (seen.add(this)) {
      parts().forEach(part -> part.collect(seen, order));
      order.add(this);
    }
  }

  /** Its value for given operands, with the bits that compiled code has. */
  default ScalarFunction rule() {
    return Tape.of(this);
  }
}
