package org.visweep.formula.lanes.pass;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.runtime.Bound;

/** What the code of a pass refers to, by position, as it is being written. */
final class PassOperands {
  private final List<View> views = new ArrayList<>();
  private final Set<Slot> written = new LinkedHashSet<>();
  private final Set<Slot> updated = new LinkedHashSet<>();
  private final Set<View> readFirst = new LinkedHashSet<>();
  private final List<Integer> lengths = new ArrayList<>();
  private final List<Bound> bounds = new ArrayList<>();

  /** The position of a view that is read. */
  int read(View view) {
    if (!(view instanceof Slot slot && written.contains(slot))) {
      readFirst.add(view);
    }
    return position(view);
  }

  /** The position of a slot that is written, after all that the instruction reads. */
  int write(Slot slot) {
    if (readFirst.contains(slot)) {
      updated.add(slot);
    }
    written.add(slot);
    return position(slot);
  }

  /** The position of a length that is that of an {@code array}. */
  int sizedLike(Expression array) {
    if (!lengths.contains(array.type().stored())) {
      lengths.add(array.type().stored());
    }
    return lengths.indexOf(array.type().stored());
  }

  /** The position of a {@code bound}. */
  int of(Bound bound) {
    bounds.add(bound);
    return bounds.size() - 1;
  }

  PassSource source(Supplier<LanePass> code, boolean isVectorised) {
    return new PassSource(code, views, written, updated, lengths, bounds, isVectorised);
  }

  private int position(View view) {
    if (!views.contains(view)) {
      views.add(view);
    }
    return views.indexOf(view);
  }
}
