package org.visweep.job.refute;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoublePredicate;
import org.visweep.formula.RangedText;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Decimals;
import org.visweep.method.MethodDefinition;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.classes.ProblemClass;

/**
 * Draws values for a method's parameters that its theory allows, mostly at the theory's boundary,
 * where a wrong bound shows. It changes one parameter at a time, within the interval that the
 * others leave it.
 *
 * <p>A parameter is changed if the theory bounds it and the statements read it, or if it has a
 * range. One with a condition in words keeps its default, and so do all of a method without theory.
 */
final class AllowedValues {
  /** Where the theory sets no bound, a value stays within these factors of its default. */
  private static final double MOST_FACTOR = 100;

  private static final double LEAST_FACTOR = 0.05;

  /** A value keeps this share away from a bound, since a method may be very slow right at it. */
  private static final double MARGIN = 0.002;

  private static final int HALVINGS = 18;
  private static final int DIGITS = 4;

  private final TestedMethod method;
  private final MethodDefinition definition;
  private final ProblemClass problems;
  private final List<String> bounded = new ArrayList<>();
  private final List<String> ranged = new ArrayList<>();
  private final MethodOnInstance standard;

  AllowedValues(TestedMethod method, ProblemClass problems) {
    this.method = method;
    this.problems = problems;
    definition = method.definition();
    standard = method.on(problems, Map.of());
    for (String name : definition.params().keySet()) {
      if (definition.theory().isEmpty()
          || definition.requires().containsKey(name)
          || !standard.numbers().containsKey(name)) {
        continue;
      }
      boolean hasRange = definition.ranges().containsKey(name);
      if (names(definition.theory(), name) && (hasRange || isRead(name))) {
        bounded.add(name);
      } else if (hasRange) {
        ranged.add(name);
      }
    }
  }

  private boolean isRead(String name) {
    List<Formula> statements = definition.body().formulas();
    return statements.isEmpty() || names(statements, name);
  }

  private static boolean names(List<Formula> formulas, String name) {
    return formulas.stream().anyMatch(formula -> formula.names().contains(name));
  }

  /** Whether there is any parameter to change. */
  boolean canVary() {
    return !bounded.isEmpty() || !ranged.isEmpty();
  }

  /** Whether the theory covers these {@code values}, as far as it can be tested. */
  boolean allows(Map<String, String> values) {
    return method.inTheory(problems, values).orElse(values.isEmpty());
  }

  /** Some values in place of defaults. They are allowed if the defaults are, and else may be. */
  Map<String, String> draw(Random random) {
    Map<String, String> values = new LinkedHashMap<>();
    int count = bounded.size() + ranged.size();
    for (int changes = 1 + random.nextInt(2 * count); changes > 0; changes--) {
      int which = random.nextInt(count);
      Map<String, String> changed = new LinkedHashMap<>(values);
      if (which < bounded.size()) {
        changed.put(bounded.get(which), withinTheory(bounded.get(which), values, random));
      } else {
        String name = ranged.get(which - bounded.size());
        changed.put(name, withinRange(name, random));
      }
      values = allows(changed) ? changed : values;
    }
    return values;
  }

  private String withinRange(String name, Random random) {
    Formula range = Objects.requireNonNull(definition.ranges().get(name));
    RangedText text = RangedText.of(name, range.written(), RangedText.FUNCTIONS);
    return text.with(
        text.ranges().stream().map(one -> one.at(1.4 * random.nextDouble() - 0.2)).toList());
  }

  private String withinTheory(String name, Map<String, String> values, Random random) {
    double usual = isSequence(name) ? 1 : standard.numbers().getOrDefault(name, 1.0);
    double high = usual > 0 ? MOST_FACTOR * usual : usual == 0 ? 10 : LEAST_FACTOR * usual;
    double low = usual > 0 ? LEAST_FACTOR * usual : MOST_FACTOR * usual;
    DoublePredicate isAllowed = value -> allows(with(values, name, value));
    double inside = present(name, values, usual);
    if (!isAllowed.test(inside)) {
      // The defaults are outside the theory, and this may lead into it.
      return text(name, low * StrictMath.pow(high / low, random.nextDouble()));
    }
    double top = backedOff(inside, boundary(inside, Math.max(high, inside), isAllowed));
    double bottom = backedOff(inside, boundary(inside, Math.min(low, inside), isAllowed));
    double share = random.nextDouble();
    return text(
        name,
        switch (random.nextInt(6)) {
          case 0 -> bottom;
          case 1 -> bottom + share * (top - bottom);
          case 2 -> bottom > 0 ? bottom * StrictMath.pow(top / bottom, share) : share * top;
          default -> top;
        });
  }

  /** The number in the {@code values} for a parameter, or what its default works out as. */
  private double present(String name, Map<String, String> values, double usual) {
    if (isSequence(name)) {
      return values.containsKey(name) ? Double.parseDouble(values.get(name).split(" ", 2)[0]) : 1;
    }
    return method.on(problems, values).numbers().getOrDefault(name, usual);
  }

  private static double backedOff(double inside, double bound) {
    double margin = MARGIN * Math.abs(bound);
    return Math.abs(bound - inside) <= margin
        ? inside
        : bound - Math.copySign(margin, bound - inside);
  }

  /** The last value that {@code isAllowed} on the way from one that is towards an {@code end}. */
  static double boundary(double inside, double end, DoublePredicate isAllowed) {
    if (isAllowed.test(end)) {
      return end;
    }
    double good = inside;
    double bad = end;
    for (int k = 0;
        k < 4 * HALVINGS && Math.abs(bad - good) > Math.scalb(Math.abs(good), -HALVINGS);
        k++) {
      double middle = (good + bad) / 2;
      if (isAllowed.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private Map<String, String> with(Map<String, String> values, String name, double value) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(name, written(name, value));
    return changed;
  }

  private String text(String name, double value) {
    return written(name, Double.isFinite(value) ? rounded(value) : 1);
  }

  /** A number with the few digits that are printed. */
  static double rounded(double value) {
    return Decimals.significant(value, DIGITS);
  }

  /** A parameter that changes with n is its default times the {@code value}. */
  private String written(String name, double value) {
    String number = Decimals.text(value);
    return isSequence(name)
        ? number + " * " + Objects.requireNonNull(definition.params().get(name)).bracketed()
        : number;
  }

  private boolean isSequence(String name) {
    return standard.checked().isSequence(name);
  }
}
