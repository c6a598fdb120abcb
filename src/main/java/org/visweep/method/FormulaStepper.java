package org.visweep.method;

import java.util.List;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.Execution;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;

/** Takes a method written in formulas forward, and reads the solver's values from its variables. */
record FormulaStepper(Execution execution, Places places) implements Stepper {
  /**
   * The indices of the slots that the solver reads; -1 for a number that the method lacks.
   *
   * @param variables those that a watched formula may read
   */
  record Places(int newest, int older, int gap, int measuredGap, int step, List<Slot> variables) {}

  @Override
  public boolean resume() {
    return execution.resume();
  }

  @Override
  public VectorBuffer newest() {
    return execution.vector(places.newest());
  }

  @Override
  public VectorBuffer older() {
    return execution.vector(places.older());
  }

  @Override
  public double gap() {
    return execution.number(places.gap());
  }

  @Override
  public double measuredGap() {
    return execution.number(places.measuredGap());
  }

  @Override
  public double step() {
    return execution.number(places.step());
  }

  @Override
  public void expose(Values values) {
    for (Slot variable : places.variables()) {
      if (variable.type().isVector()) {
        values.put(variable.name(), execution.vector(variable.index()).values());
      } else {
        values.put(variable.name(), execution.number(variable.index()));
      }
    }
  }
}
