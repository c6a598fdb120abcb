package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The slots of a procedure that is being made. */
public final class SlotTable {
  private final List<Slot> all = new ArrayList<>();
  private final Map<String, Slot> named = new HashMap<>();

  /**
   * Where the value of each {@link Term.Let}, and each variable of a {@link Term.Block}, stands.
   */
  private final Map<String, View> bound = new HashMap<>();

  private int temporaries;

  /** A table that goes on from the {@code slots} of a procedure. */
  public static SlotTable after(List<Slot> slots) {
    SlotTable table = new SlotTable();
    table.all.addAll(slots);
    table.temporaries = slots.size();
    return table;
  }

  /** The slot of a name that is assigned. All are declared before any name is looked up. */
  Slot variable(Term.Name name) {
    return named.computeIfAbsent(name.key(), key -> add(key, name.type(), Slot.Role.VARIABLE));
  }

  /** Gives each of a block's own {@code variables} a new slot. */
  void declare(List<Term.Name> variables) {
    Map<String, View> own = new HashMap<>();
    variables.forEach(
        name -> own.computeIfAbsent(name.key(), key -> add(key, name.type(), Slot.Role.VARIABLE)));
    bound.putAll(own);
  }

  /** Lets {@code name} stand for a {@code value} from here on. */
  void bind(Term.Name name, View value) {
    bound.put(name.key(), value);
  }

  /** Where the value of a name stands; one that nothing assigns or binds is an input. */
  View read(Term.Name name) {
    View value = bound.get(name.key());
    return value != null
        ? value
        : named.computeIfAbsent(name.key(), key -> add(key, name.type(), Slot.Role.INPUT));
  }

  /** The slot of a variable that has been declared. */
  Slot written(Term.Name variable) {
    return (Slot) read(variable);
  }

  /** A new slot for an intermediate value; {@link Liveness} finds which can share memory. */
  public Slot temporary(Type type) {
    return add("%" + ++temporaries, type, Slot.Role.TEMPORARY);
  }

  /**
   * The input of a {@code key} that the procedure did not have, made when it is first asked for.
   */
  public Slot input(String key, Type type) {
    return (Slot) read(new Term.Name(key, type));
  }

  /** A new temporary number. */
  public Slot number() {
    return temporary(Type.NUMBER);
  }

  /** All slots so far, in the order of their indices. */
  public List<Slot> all() {
    return List.copyOf(all);
  }

  /** A new slot. */
  public Slot add(String name, Type type, Slot.Role role) {
    Slot slot = new Slot(all.size(), name, type, role);
    all.add(slot);
    return slot;
  }
}
