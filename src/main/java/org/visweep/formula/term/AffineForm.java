package org.visweep.formula.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A number as a constant plus multiples of terms that are not known before a run. So the checker
 * can tell that {@code x[3 * i - 2:3 * i]} has three entries.
 */
public record AffineForm(double constant, Map<Term, Double> multiples) {
  /** The value of {@code number}, if it is known when the job is read. */
  public static OptionalDouble valueOf(Term number) {
    return number.type().isScalar() ? of(number).value() : OptionalDouble.empty();
  }

  /** The form of a {@code number}. */
  public static AffineForm of(Term number) {
    if (number instanceof Term.Constant constant) {
      return known(constant.value());
    }
    if (number instanceof Term.Name name && name.traits().least() == name.traits().most()) {
      return known(name.traits().least());
    }
    if (number instanceof Term.Pointwise pointwise
        && pointwise.operands().get(0).type().isScalar()) {
      return of(pointwise);
    }
    OptionalDouble value = OptionalDouble.empty();
    if (number instanceof Term.Let let) {
      value = valueOf(let.body());
    } else if (number instanceof Term.Block block) {
      value = valueOf(block.value());
    } else if (number instanceof Term.Choice choice) {
      OptionalDouble condition = valueOf(choice.condition());
      if (condition.isPresent()) {
        value = valueOf(condition.getAsDouble() != 0 ? choice.then() : choice.otherwise());
      }
    }
    return value.isPresent() ? known(value.getAsDouble()) : unknown(number);
  }

  private static AffineForm of(Term.Pointwise number) {
    Operation operation = number.operation();
    List<AffineForm> forms = number.operands().stream().map(AffineForm::of).toList();
    AffineForm a = forms.get(0);
    AffineForm b = forms.get(Math.min(1, forms.size() - 1));
    if (forms.stream().allMatch(form -> form.multiples.isEmpty())) {
      return known(
          operation.rule().apply(a.constant, b.constant, forms.get(forms.size() - 1).constant));
    }
    if (operation.equals(Operation.ADD) || operation.equals(Operation.SUBTRACT)) {
      return a.plus(operation.equals(Operation.ADD) ? 1 : -1, b);
    }
    if (operation.equals(Operation.NEGATE)) {
      return known(0).plus(-1, a);
    }
    if (operation.equals(Operation.MULTIPLY) && (a.multiples.isEmpty() || b.multiples.isEmpty())) {
      return a.multiples.isEmpty() ? known(0).plus(a.constant, b) : known(0).plus(b.constant, a);
    }
    return unknown(number);
  }

  private static AffineForm known(double value) {
    return new AffineForm(value, Map.of());
  }

  private static AffineForm unknown(Term number) {
    return new AffineForm(0, Map.of(number, 1.0));
  }

  /** This plus {@code factor} times {@code other}. */
  public AffineForm plus(double factor, AffineForm other) {
    Map<Term, Double> sum = new HashMap<>(multiples);
    other.multiples.forEach((term, multiple) -> sum.merge(term, factor * multiple, Double::sum));
    sum.values().removeIf(multiple -> multiple == 0);
    return new AffineForm(constant + factor * other.constant, sum);
  }

  /** The value, if it depends on nothing unknown. */
  public OptionalDouble value() {
    return multiples.isEmpty() ? OptionalDouble.of(constant) : OptionalDouble.empty();
  }

  /** The least value that it takes, or with a {@code sign} of 1 the greatest; NaN if not known. */
  public double extreme(int sign) {
    double sum = constant;
    for (Map.Entry<Term, Double> part : multiples.entrySet()) {
      StaticFacts traits =
          part.getKey() instanceof Term.Name name ? name.traits() : StaticFacts.NONE;
      sum += part.getValue() * (sign * part.getValue() > 0 ? traits.most() : traits.least());
    }
    return sum;
  }
}
