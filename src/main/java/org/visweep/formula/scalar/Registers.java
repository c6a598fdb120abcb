package org.visweep.formula.scalar;

import java.util.ArrayList;
import java.util.List;
import org.visweep.formula.ir.Liveness;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.term.Type;

/** Gives the slots of a procedure the fields of a machine. */
final class Registers {
  /** Up to this length a loop's bound is written out, so that the JIT compiler unrolls it fully. */
  private static final int UNROLLED_LENGTH = 16;

  private final int dim;
  private final Liveness liveness;
  private final List<Slot> numberInputs = new ArrayList<>();
  private final List<Slot> vectorInputs = new ArrayList<>();

  /** Declares the fields in {@code source}. A matrix has none; its products are numbered. */
  Registers(Procedure procedure, int dim, MachineSource source) {
    this.dim = dim;
    this.liveness = new Liveness(procedure);
    for (Slot slot : procedure.slots()) {
      Type type = slot.type();
      if (liveness.home(slot).equals(slot) && !type.isMatrix()) {
        String javaType = type.isScalar() ? "double" : type.isVector() ? "VectorBuffer" : "Cut";
        source.field(javaType, of(slot), initial(slot));
      }
      if (slot.role() == Slot.Role.VARIABLE && (type.isScalar() || type.isVector())) {
        source.expose(slot, of(slot));
      }
    }
  }

  /** The name of the field. */
  String of(Slot slot) {
    return "r" + liveness.home(slot).index();
  }

  /** Whether the slot is a point that copies may share. */
  boolean isPooled(Slot slot) {
    return slot.role() == Slot.Role.VARIABLE && slot.type().isVector() && slot.type().rows() == dim;
  }

  /** Java that gives {@code target} a buffer of its own, before it is written. */
  String claim(Slot target) {
    return isPooled(target)
        ? "if (%1$s.isShared()) %1$s = pool.own(%1$s); ".formatted(of(target))
        : "";
  }

  /** The length in Java. Long ones read {@code dim}, so that one class serves many dimensions. */
  String length(Type vector) {
    return vector.rows() == dim && dim > UNROLLED_LENGTH ? "dim" : "" + vector.rows();
  }

  List<Slot> numberInputs() {
    return numberInputs;
  }

  List<Slot> vectorInputs() {
    return vectorInputs;
  }

  private String initial(Slot slot) {
    Type type = slot.type();
    if (slot.role() == Slot.Role.INPUT) {
      List<Slot> inputs = type.isVector() ? vectorInputs : numberInputs;
      inputs.add(slot);
      return (type.isVector() ? "vectors[" : "numbers[") + (inputs.size() - 1) + "]";
    }
    if (!type.isVector()) {
      return type.isScalar() ? "Double.NaN" : "new Cut(dim)";
    }
    return isPooled(slot) ? "pool.blank()" : "new VectorBuffer(new double[" + length(type) + "])";
  }
}
