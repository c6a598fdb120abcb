package org.visweep.problem.spec;

import org.visweep.formula.syntax.Formula;
import org.visweep.formula.syntax.Syntax;
import org.visweep.input.Digest;
import org.visweep.problem.Space;

/** Reads the value of {@code space}. */
final class SpaceKey {
  private SpaceKey() {}

  /** The space of {@code dim} entries that the {@code keys} ask for. */
  static Space read(ProblemKeys keys, int dim) {
    if (!keys.has("space")) {
      return Space.of(dim);
    }
    Formula formula = Formula.parse(keys.node("space").scalar("L2(a, b), such as L2(0, 1)"));
    Syntax call = formula.syntax();
    if (call.form() != Syntax.Form.CALL || !call.text().equals("L2") || call.parts().size() != 2) {
      throw formula.error(
          "the space of functions on an interval is written L2(0, 1); leave 'space' out for plain"
              + " vectors");
    }
    CheckedDefinitions early = keys.names().withoutSpace();
    Space.Interval interval =
        new Space.Interval(early.number(formula.part(0)), early.number(formula.part(1)));
    if (!(interval.from() < interval.to() && Double.isFinite(interval.to() - interval.from()))) {
      throw formula.error(
          "the interval runs from %s to %s; its ends must be finite, and rise"
              .formatted(interval.from(), interval.to()));
    }
    // Stored ids have this key, with no text for the unit interval.
    String ends = Digest.exact(interval.from()) + " " + Digest.exact(interval.to());
    keys.keep("functions", new KeyValue.Text(interval.equals(Space.Interval.UNIT) ? "" : ends));
    return Space.ofFunctions(dim, interval);
  }
}
