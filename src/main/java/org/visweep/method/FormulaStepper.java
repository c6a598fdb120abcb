package org.visweep.method;

import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.runtime.Execution;
import org.visweep.formula.runtime.ProductRequest;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Type;

/** Takes a method written in formulas forward, and reads the solver's values from its variables. */
record FormulaStepper(Execution machine, ProductRequest request, SolverSlots places)
    implements Stepper {
  @Override
  public boolean resume() {
    return machine.resume();
  }

  @Override
  public VectorBuffer newest() {
    return machine.vector(places.newest());
  }

  @Override
  public VectorBuffer iterate() {
    return machine.vector(places.iterate());
  }

  @Override
  public VectorBuffer older() {
    return machine.vector(places.older());
  }

  @Override
  public double gap() {
    return machine.number(places.gap());
  }

  @Override
  public double measuredGap() {
    return machine.number(places.measuredGap());
  }

  @Override
  public double step() {
    return machine.number(places.step());
  }

  @Override
  public double products() {
    return count(places.products());
  }

  @Override
  public double charged() {
    return count(places.charged());
  }

  /** A count is NaN in a method that has none, and before the setup. */
  private double count(int place) {
    double count = machine.number(place);
    return Double.isNaN(count) ? 0 : count;
  }

  @Override
  public void expose(Values values) {
    for (Slot variable : places.variables()) {
      Type type = variable.type();
      if (type.isMatrix()) {
        values.put(
            variable.name(),
            Datum.of(machine.vector(variable.index()), type.rows(), type.columns()));
      } else if (type.isVector()) {
        values.put(variable.name(), machine.vector(variable.index()).values());
      } else {
        values.put(variable.name(), machine.number(variable.index()));
      }
    }
  }
}
