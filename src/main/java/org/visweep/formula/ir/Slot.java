package org.visweep.formula.ir;

import java.util.List;
import java.util.Set;
import org.visweep.formula.term.Type;

/** A named place for one value of one type. Each is equal only to itself. */
public final class Slot implements View {
  /** Who gives a slot its value, and for how long. */
  public enum Role {
    /** The caller, under the slot's name. No instruction writes it. */
    INPUT,
    /** Instructions; the value lasts from one iteration to the next, and copies may share it. */
    VARIABLE,
    /** Instructions, for use within the same statement. No copy shares it. */
    TEMPORARY
  }

  private final int index;
  private final String name;
  private final Type type;
  private final Role role;

  Slot(int index, String name, Type type, Role role) {
    this.index = index;
    this.name = name;
    this.type = type;
    this.role = role;
  }

  /** Its position among the slots of its procedure. */
  public int index() {
    return index;
  }

  /** The key of an input or a variable, or a number for a temporary. */
  public String name() {
    return name;
  }

  @Override
  public Type type() {
    return type;
  }

  /** Who gives it its value. */
  public Role role() {
    return role;
  }

  @Override
  public List<Expression> operands() {
    return List.of();
  }

  @Override
  public void addReads(Set<Slot> slots) {
    slots.add(this);
  }
}
