package org.visweep.formula.ir;

import java.util.List;
import org.visweep.formula.term.Type;

/** A value that stands in memory, and so can be handed whole to an instruction. */
public sealed interface View extends Expression permits Slot, View.Image {
  /**
   * {@code F} of a point, as an {@link Instruction.Evaluate} before it has left it in the cache.
   */
  record Image(View point) implements View {
    @Override
    public Type type() {
      return point.type();
    }

    @Override
    public List<Expression> operands() {
      return List.of(point);
    }
  }
}
