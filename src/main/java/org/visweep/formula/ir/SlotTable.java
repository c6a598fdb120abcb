package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The slots of a procedure that is being made. */
final class SlotTable {
  private final List<Slot> all = new ArrayList<>();
  private final Map<String, Slot> named = new HashMap<>();
  private int temporaries;

  /** The slot of a name that is assigned. All are declared before any name is looked up. */
  Slot variable(Term.Name name) {
    return named.computeIfAbsent(name.key(), key -> add(key, name.type(), Slot.Role.VARIABLE));
  }

  /** The slot of a name that is read: a variable's, or else an input. */
  Slot of(Term.Name name) {
    return named.computeIfAbsent(name.key(), key -> add(key, name.type(), Slot.Role.INPUT));
  }

  /** A new slot for an intermediate value; {@link Liveness} finds which can share memory. */
  Slot temporary(Type type) {
    return add("%" + ++temporaries, type, Slot.Role.TEMPORARY);
  }

  List<Slot> all() {
    return List.copyOf(all);
  }

  private Slot add(String name, Type type, Slot.Role role) {
    Slot slot = new Slot(all.size(), name, type, role);
    all.add(slot);
    return slot;
  }
}
