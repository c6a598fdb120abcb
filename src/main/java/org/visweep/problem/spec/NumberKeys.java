package org.visweep.problem.spec;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.visweep.formula.Constants;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.problem.SeededValue;
import org.visweep.problem.Space;

/** Reads a key whose value is a number. In an id that is its value, unless it is made from data. */
final class NumberKeys {
  /** The numbers that a key may have, with the words for them. */
  record Allowed(DoublePredicate test, String words) {
    public static final Allowed ANY = new Allowed(v -> !Double.isNaN(v), "a number");
    public static final Allowed FINITE = new Allowed(Double::isFinite, "a finite number");
    public static final Allowed POSITIVE =
        new Allowed(v -> v > 0 && Double.isFinite(v), "above 0 and finite");
    public static final Allowed NOT_NEGATIVE =
        new Allowed(v -> v >= 0 && Double.isFinite(v), "0 or more, and finite");

    /** The {@code value} of the {@code formula} under {@code key}, if it is allowed. */
    public double require(double value, String key, Formula formula) {
      if (!test.test(value)) {
        throw formula.error("'" + key + "' is " + value + "; it must be " + words);
      }
      return value;
    }
  }

  private NumberKeys() {}

  /**
   * A number for each seed. One that is made from data is computed, and checked, when it is needed.
   */
  static SeededValue<Double> drawn(ProblemKeys keys, String key, Space space, Allowed allowed) {
    CheckedDefinitions definitions = keys.names().in(space);
    Formula formula = Formula.parseValue(keys.node(key));
    Term term = definitions.scope(space).allowing(Effect.RANDOM).check(formula, Type.NUMBER);
    SeededValue<Datum> value = definitions.value(formula, term, keys.path(key));
    SeededValue<Double> number =
        SeededValue.from(seed -> allowed.require(value.at(seed).entries()[0], key, formula), value);
    keys.keep(
        key,
        CheckedDefinitions.readsData(term)
            ? new KeyValue.Written(formula)
            : new KeyValue.Real(number.at(0)));
    return number;
  }

  /** A number that is the same for all seeds. */
  static double fixed(ProblemKeys keys, String key, Space space, Allowed allowed) {
    SeededValue<Double> number = drawn(keys, key, space, allowed);
    if (number.isRandom()) {
      throw keys.node(key).error(CheckedDefinitions.NOT_FIXED);
    }
    return number.at(0);
  }

  /** The problem's {@code dim}. */
  static int dim(ProblemKeys keys, int least, int most) {
    return whole(
        keys,
        "dim",
        keys.names().withoutSpace().number(Formula.parse(keys.node("dim"))),
        least,
        most);
  }

  /** That of a problem with two halves. */
  static int evenDim(ProblemKeys keys, int most) {
    int dim = dim(keys, 2, most);
    if (dim % 2 != 0) {
      throw keys.node("dim").error("this problem has two halves, so its dim must be even");
    }
    return dim;
  }

  /** An integer from 1 to {@code most}, in a problem whose {@code space} is known. */
  static int count(ProblemKeys keys, String key, Space space, int most) {
    return whole(keys, key, fixed(keys, key, space, Allowed.ANY), 1, most);
  }

  /** An integer that divides the {@code dim} of the {@code space}. */
  static int divisor(ProblemKeys keys, String key, Space space) {
    int count = count(keys, key, space, space.dim());
    if (space.dim() % count != 0) {
      throw keys.node(key)
          .error(
              "'%s' is %s, which does not divide the %s entries of a point; change one of the two"
                  .formatted(key, count, space.dim()));
    }
    return count;
  }

  /** A plug-in's numbers: the {@code defaults}, with those that the job gives in their place. */
  static Map<String, Double> over(ProblemKeys keys, Map<String, Double> defaults, Space space) {
    Map<String, Double> numbers = new HashMap<>(defaults);
    numbers.replaceAll(
        (key, value) -> keys.has(key) ? fixed(keys, key, space, Allowed.ANY) : value);
    numbers.forEach((key, value) -> keys.keep(key, new KeyValue.Real(value)));
    return Map.copyOf(numbers);
  }

  private static int whole(ProblemKeys keys, String key, double value, int least, int most) {
    int count = (int) Constants.wholeNumber(Formula.parse(keys.node(key)), value, least, most);
    keys.keep(key, new KeyValue.Count(count));
    return count;
  }
}
