package org.visweep.formula.term;

import java.util.IdentityHashMap;
import java.util.List;

/** Interprets a {@link Symbolic} number, one part after another. */
final class Tape implements ScalarFunction {
  /** The operands stand first among the values. */
  private static final int OPERANDS = 3;

  private final Symbolic[] steps;

  /** For each step, where its parts stand among the values. */
  private final int[][] places;

  private Tape(Symbolic number) {
    steps = number.inOrder().toArray(Symbolic[]::new);
    places = new int[steps.length][];
    IdentityHashMap<Symbolic, Integer> placed = new IdentityHashMap<>();
    for (int k = 0; k < steps.length; k++) {
      places[k] = steps[k].parts().stream().mapToInt(placed::get).toArray();
      placed.put(steps[k], OPERANDS + k);
    }
  }

  static ScalarFunction of(Symbolic number) {
    List<Symbolic> operands = List.of(Symbolic.Operand.A, Symbolic.Operand.B, Symbolic.Operand.C);
    return number instanceof Symbolic.Applied applied
            && applied.parts().equals(operands.subList(0, applied.parts().size()))
        ? applied.primitive()::apply
        : new Tape(number);
  }

  @Override
  public double apply(double a, double b, double c) {
    double[] values = new double[OPERANDS + steps.length];
    values[0] = a;
    values[1] = b;
    values[2] = c;
    for (int k = 0; k < steps.length; k++) {
      values[OPERANDS + k] = value(steps[k], places[k], values);
    }
    return values[values.length - 1];
  }

  private static double value(Symbolic step, int[] parts, double[] values) {
    if (step instanceof Symbolic.Applied applied) {
      return applied
          .primitive()
          .apply(part(0, parts, values), part(1, parts, values), part(2, parts, values));
    }
    if (step instanceof Symbolic.Called called) {
      return values[parts[0]] == 0
          ? values[parts[1]]
          : called
              .code()
              .apply(part(2, parts, values), part(3, parts, values), part(4, parts, values));
    }
    return step instanceof Symbolic.Constant constant
        ? constant.value()
        : values[((Symbolic.Operand) step).position()];
  }

  private static double part(int position, int[] parts, double[] values) {
    return position < parts.length ? values[parts[position]] : 0;
  }
}
