package org.visweep.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.linalg.VectorMath;
import org.visweep.set.Cut;

/**
 * Works out a term directly, for formulas that are used too seldom to be worth compiling:
 * parameters, conditions, a problem's vectors and watched values.
 */
public final class Interpreter {
  private final Values values;
  private final @Nullable Oracle oracle;
  private final @Nullable Random random;
  private final @Nullable Precision precision;

  private Interpreter(
      Values values,
      @Nullable Oracle oracle,
      @Nullable Random random,
      @Nullable Precision precision) {
    this.precision = precision;
    this.values = values;
    this.oracle = oracle;
    this.random = random;
  }

  /** For terms that neither draw nor use {@code F} or {@code C}. */
  public static Interpreter of(Values values) {
    return new Interpreter(values, null, null, null);
  }

  /** For terms checked with {@link Scope.Power#ORACLE}. */
  public static Interpreter of(Values values, Oracle oracle) {
    return new Interpreter(values, oracle, null, null);
  }

  /** For terms checked with {@link Scope.Power#RANDOM}. */
  public static Interpreter of(Values values, Random random) {
    return new Interpreter(values, null, random, null);
  }

  /** As {@link #of(Values)}, with {@code precision} following its arithmetic on numbers. */
  public static Interpreter of(Values values, Precision precision) {
    return new Interpreter(values, null, null, precision);
  }

  /** The value of a formula that is a number and belongs to no problem. */
  public static double constant(Formula formula) {
    return of(new Values()).number(Scope.plain().check(formula, Type.NUMBER));
  }

  /** The value of a formula that must be a whole number from {@code least} to {@code most}. */
  public static long wholeNumber(Formula formula, long least, long most) {
    double value = constant(formula);
    if (!(value == Math.rint(value) && value >= least && value <= most)) {
      throw formula.error(
          String.format(Locale.ROOT, "expected a whole number from %,d to %,d", least, most));
    }
    return (long) value;
  }

  /** The value of a number, or 1 or 0 for a truth. */
  public double number(Term term) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    }
    if (term instanceof Term.Name name) {
      return values.number(name.key());
    }
    if (term instanceof Term.Pointwise pointwise && term.type().isScalar()) {
      List<Term> operands = pointwise.operands();
      double a = number(operands.get(0));
      double b = operands.size() > 1 ? number(operands.get(1)) : a;
      double c = operands.size() > 2 ? number(operands.get(2)) : a;
      double result = pointwise.operation().apply(a, b, c);
      if (precision != null) {
        precision.observe(pointwise.operation(), a, b, result);
      }
      return result;
    }
    return entries(term)[0];
  }

  /** The entries of a vector, which the caller must not change; a number has one. */
  public double[] entries(Term term) {
    if (term instanceof Term.Name name && name.type().isVector()) {
      return values.vector(name.key());
    }
    if (term instanceof Term.Pointwise pointwise && term.type().isVector()) {
      return pointwise(pointwise);
    }
    if (term instanceof Term.Reduction reduction) {
      Operation operation = reduction.operation();
      double[] folded = entries(reduction.vector());
      return new double[] {
        Arrays.stream(folded).reduce(operation.identity(), (a, b) -> operation.apply(a, b, 0))
      };
    }
    if (term instanceof Term.Norm norm) {
      return new double[] {VectorMath.norm(entries(norm.vector()), norm.weight())};
    }
    if (term instanceof Term.Call call) {
      return call(call);
    }
    if (term instanceof Term.Product product) {
      DenseVector result = VectorMath.zeros(term.type().length());
      product.matrix().packed().multiply(new DenseVector(entries(product.vector())), result);
      return result.values();
    }
    if (term instanceof Term.Let let) {
      Values inner = values.extend();
      Interpreter interpreter = new Interpreter(inner, oracle, random, precision);
      assign(let.name(), let.value(), inner);
      return interpreter.entries(let.body());
    }
    if (term instanceof Term.Choice choice) {
      return entries(number(choice.condition()) != 0 ? choice.then() : choice.otherwise());
    }
    return new double[] {number(term)};
  }

  /** Works out {@code value} and stores it under {@code name} in {@code target}. */
  public void assign(Term.Name name, Term value, Values target) {
    if (name.type().isVector()) {
      target.put(name.key(), entries(value));
    } else {
      target.put(name.key(), number(value));
    }
  }

  private double[] pointwise(Term.Pointwise term) {
    List<Term> operands = term.operands();
    double[] a = entries(operands.get(0));
    double[] b = operands.size() > 1 ? entries(operands.get(1)) : a;
    double[] c = operands.size() > 2 ? entries(operands.get(2)) : a;
    double[] result = new double[term.type().length()];
    Arrays.setAll(
        result, i -> term.operation().apply(a[i % a.length], b[i % b.length], c[i % c.length]));
    return result;
  }

  private double[] call(Term.Call call) {
    List<Term> arguments = call.arguments();
    double[] first = entries(arguments.get(0));
    double[] result = new double[Math.max(1, call.type().length())];
    switch (call.primitive()) {
      case LIST -> Arrays.setAll(result, i -> i == 0 ? first[0] : number(arguments.get(i)));
      case ENTRY -> result[0] = Machine.entry(first, number(arguments.get(1)));
      case SHIFT -> Machine.shift(first, number(arguments.get(1)), result);
      case CUMSUM -> Machine.cumulativeSum(first, result);
      case UNIFORM, NORMAL -> draw(call.primitive(), first, entries(arguments.get(1)), result);
      case OPERATOR -> oracle().evaluate(new DenseVector(first), new DenseVector(result));
      case PROJECT, PROJECT_WITHIN ->
          project(call, new DenseVector(first), new DenseVector(result));
      case HALFSPACE -> throw new IllegalArgumentException("a half-space has no entries");
    }
    return result;
  }

  private void draw(Term.Primitive distribution, double[] a, double[] b, double[] result) {
    Random source = Objects.requireNonNull(random);
    for (int i = 0; i < result.length; i++) {
      result[i] =
          distribution == Term.Primitive.UNIFORM
              ? a[i] + (b[i] - a[i]) * source.nextDouble()
              : a[i] + b[i] * source.nextGaussian();
    }
  }

  private void project(Term.Call call, DenseVector point, DenseVector result) {
    List<Cut> cuts = call.arguments().stream().skip(1).map(this::cut).toList();
    if (cuts.isEmpty()) {
      oracle().project(point, result);
    } else {
      boolean within = call.primitive() == Term.Primitive.PROJECT_WITHIN;
      oracle().project(point, cuts.get(0), cuts.size() > 1 ? cuts.get(1) : null, within, result);
    }
  }

  private Cut cut(Term halfspace) {
    List<Term> arguments = ((Term.Call) halfspace).arguments();
    double[] normal = entries(arguments.get(0));
    Cut cut = new Cut(normal.length);
    cut.set(normal, entries(arguments.get(1)), number(arguments.get(2)));
    return cut;
  }

  private Oracle oracle() {
    return Objects.requireNonNull(oracle);
  }
}
