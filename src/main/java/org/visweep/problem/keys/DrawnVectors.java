package org.visweep.problem.keys;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.problem.RandomStream;
import org.visweep.problem.Seeded;
import org.visweep.problem.Space;

/** Works out a formula of a problem's data for each seed. */
public final class DrawnVectors {
  private DrawnVectors() {}

  /** The value as it is, with one entry for a number; it draws from the {@code stream} so named. */
  public static Seeded<DenseVector> of(Formula formula, String stream, Space space) {
    Term term = space.vectors().allowing(Effect.RANDOM).check(formula);
    if (!term.type().isNumeric()) {
      throw formula.error("expected a number or a vector, but this is " + term.type());
    }
    Procedure value = Procedure.of(term);
    Seeded<DenseVector> drawn =
        new Seeded<>(
            term.has(Effect.RANDOM),
            seed ->
                new DenseVector(
                    Interpreter.of(space.values(), new RandomStream(seed, stream)).entries(value)));
    try {
      DenseVector sample = drawn.at(0);
      return drawn.isRandom() ? drawn : Seeded.fixed(sample);
    } catch (ArithmeticException e) {
      throw formula.error("" + e.getMessage());
    }
  }
}
