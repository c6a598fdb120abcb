package org.visweep.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.visweep.formula.Term.Primitive;

/**
 * Writes Java for terms. All pointwise arithmetic of one vector expression is fused into one loop;
 * what needs a whole vector is worked out into a register before it.
 */
final class Translator {
  /** Janino recurses deeply over an expression, so a deeper one is cut into several. */
  private static final int MAX_NESTING = 24;

  private final Listing listing;
  private final Registers registers;
  private final List<DataMatrix> matrices = new ArrayList<>();
  private int nesting;

  Translator(Listing listing, Registers registers) {
    this.listing = listing;
    this.registers = registers;
  }

  /** The matrices that the code so far refers to by index. */
  List<DataMatrix> matrices() {
    return matrices;
  }

  void assign(Term.Name variable, Term value) {
    String register = registers.of(variable);
    if (!registers.isShared(variable.type())) {
      store(value, register);
    } else if (value instanceof Term.Name copied) {
      listing.add("%1$s = share(%1$s, %2$s);".formatted(register, registers.of(copied)));
    } else {
      String claim = "if (isShared(%1$s)) %1$s = own(%1$s); ".formatted(register);
      if (isProjection(value) && !((Term.Call) value).arguments().get(0).equals(variable)) {
        project((Term.Call) value, claim, register);
      } else {
        fill(value, claim, register);
      }
    }
  }

  /** A Java expression for a number or a truth. */
  String scalar(Term term) {
    if (term instanceof Term.Constant constant) {
      return literal(constant.value());
    }
    if (term instanceof Term.Pointwise pointwise && nesting < MAX_NESTING) {
      return operate(pointwise, this::scalar);
    }
    if (term instanceof Term.Call entry) {
      String values = register(entry.arguments().get(0)) + ".values()";
      return entry.arguments().get(1) instanceof Term.Constant index
          ? values + "[" + ((int) index.value() - 1) + "]"
          : "entry(" + values + ", " + scalar(entry.arguments().get(1)) + ")";
    }
    return register(term);
  }

  /** A Java expression, cheap to repeat, for the register that holds the value of {@code term}. */
  private String register(Term term) {
    if (term instanceof Term.Name name) {
      return registers.of(name);
    }
    if (term instanceof Term.Let let) {
      registers.alias(let.name(), register(let.value()));
      return register(let.body());
    }
    if (term instanceof Term.Call call && call.primitive() == Primitive.OPERATOR) {
      String point = register(call.arguments().get(0));
      int again = listing.label();
      listing.mark(again);
      listing.pauseUnless("evaluate(" + point + ")", again);
      return point + ".image()";
    }
    String result = registers.temporary(term.type());
    Map<Type, Integer> mark = registers.mark();
    int outer = nesting;
    nesting = 0;
    compute(term, result);
    nesting = outer;
    registers.release(mark);
    return result;
  }

  /** Works out {@code term} into the register {@code result}, which it does not read. */
  private void compute(Term term, String result) {
    if (term instanceof Term.Reduction reduction) {
      reduce(reduction, result);
    } else if (term instanceof Term.Norm norm) {
      norm(norm, result);
    } else if (term instanceof Term.Choice choice) {
      branch(
          choice.condition(),
          () -> store(choice.then(), result),
          () -> store(choice.otherwise(), result));
    } else if (term instanceof Term.Product product) {
      multiply(product, result);
    } else if (term instanceof Term.Call call && call.primitive() != Primitive.ENTRY) {
      call(call, result);
    } else {
      store(term, result);
    }
  }

  /** Copies the value of {@code term} into the register {@code result}, which it may read. */
  private void store(Term term, String result) {
    if (term.type().isScalar()) {
      listing.assign(result, scalar(term));
    } else if (term.type().isVector()) {
      fill(term, "", result);
    } else {
      listing.add(result + ".set(" + register(term) + ");");
    }
  }

  void branch(Term condition, Runnable then, Runnable otherwise) {
    int second = listing.label();
    int end = listing.label();
    listing.jumpUnless(scalar(condition), second);
    then.run();
    listing.jump(end);
    listing.mark(second);
    otherwise.run();
    listing.mark(end);
  }

  private void call(Term.Call call, String result) {
    List<Term> arguments = call.arguments();
    String target = result + ".overwrite()";
    switch (call.primitive()) {
      case LIST -> {
        for (int i = 0; i < arguments.size(); i++) {
          Map<Type, Integer> mark = registers.mark();
          listing.add(target + "[" + i + "] = " + scalar(arguments.get(i)) + ";");
          registers.release(mark);
        }
      }
      case SHIFT ->
          listing.add(
              "shift(%s, %s, %s);".formatted(values(call, 0), scalar(arguments.get(1)), target));
      case CUMSUM -> listing.add("cumulativeSum(%s, %s);".formatted(values(call, 0), target));
      case HALFSPACE ->
          listing.add(
              "%s.set(%s, %s, %s);"
                  .formatted(result, values(call, 0), values(call, 1), scalar(arguments.get(2))));
      case PROJECT, PROJECT_WITHIN -> project(call, "", result);
      default -> throw new IllegalArgumentException(call.primitive() + " cannot be compiled here");
    }
  }

  private String values(Term.Call call, int argument) {
    return register(call.arguments().get(argument)) + ".values()";
  }

  private static boolean isProjection(Term term) {
    return term instanceof Term.Call call
        && (call.primitive() == Primitive.PROJECT || call.primitive() == Primitive.PROJECT_WITHIN);
  }

  private void project(Term.Call call, String claim, String result) {
    List<String> arguments = call.arguments().stream().map(this::register).toList();
    String sets = "";
    if (arguments.size() > 1) {
      String second = arguments.size() > 2 ? arguments.get(2) : "(Cut) null";
      boolean within = call.primitive() == Primitive.PROJECT_WITHIN;
      sets = arguments.get(1) + ", " + second + ", " + within + ", ";
    }
    listing.add(
        "{ Cell point = %s; %sproject(point, %s%s); }"
            .formatted(arguments.get(0), claim, sets, result));
  }

  private void multiply(Term.Product product, String result) {
    String vector = register(product.vector());
    matrices.add(product.matrix());
    int after = listing.label();
    listing.pauseUnless(
        "multiply(" + (matrices.size() - 1) + ", " + vector + ", " + result + ")", after);
    listing.mark(after);
  }

  private void fill(Term term, String claim, String result) {
    Map<String, String> locals = new LinkedHashMap<>();
    String entry = entry(term, locals);
    String out = listing.local();
    String before = claim + "double[] " + out + " = " + result + ".overwrite();";
    String step = out + "[i] = " + entry + ";";
    listing.add(
        new Loop.Pass(registers.length(term.type()), locals, before, step, "", result, false));
  }

  private void reduce(Term.Reduction reduction, String result) {
    Map<String, String> locals = new LinkedHashMap<>();
    Operation operation = reduction.operation();
    String fold = listing.local();
    String step = fold + " = " + operation.java(fold, entry(reduction.vector(), locals)) + ";";
    String before = "double " + fold + " = " + literal(operation.identity()) + ";";
    String length = registers.length(reduction.vector().type());
    listing.add(new Loop.Pass(length, locals, before, step, "", result, true));
    listing.assign(result, fold);
  }

  /** As {@code VectorMath.norm}, of entries that are never stored. */
  private void norm(Term.Norm norm, String result) {
    Map<String, String> locals = new LinkedHashMap<>();
    String fold = listing.local();
    String entry = entry(norm.vector(), locals);
    String length = registers.length(norm.vector().type());
    String root =
        "Math.sqrt(" + (norm.weight() == 1 ? "" : literal(norm.weight()) + " * ") + fold + ")";
    String finish =
        """
        if (VectorMath.isInRange(%1$s)) %1$s = %2$s; else {
        double scale = VectorMath.scaleIntoRange(%1$s); %1$s = 0.0;
        for (int i = 0; i < %3$s; i++) %1$s += square(%4$s * scale);
        %1$s = %2$s / scale; }
        """
            .formatted(fold, root, length, entry);
    String step = "%1$s = %1$s + square(%2$s);".formatted(fold, entry);
    listing.add(
        new Loop.Pass(length, locals, "double " + fold + " = 0.0;", step, finish, result, true));
    listing.assign(result, fold);
  }

  /** Java for entry {@code i}; {@code locals} gains what the loop must fetch before it starts. */
  private String entry(Term term, Map<String, String> locals) {
    if (!term.type().isVector()) {
      return locals.computeIfAbsent(scalar(term), unused -> listing.local());
    }
    if (term instanceof Term.Pointwise pointwise && nesting < MAX_NESTING) {
      return operate(pointwise, operand -> entry(operand, locals));
    }
    return locals.computeIfAbsent(register(term) + ".values()", unused -> listing.local()) + "[i]";
  }

  private String operate(Term.Pointwise term, Function<Term, String> translate) {
    List<String> operands = new ArrayList<>();
    nesting++;
    for (Term operand : term.operands()) {
      operands.add(translate.apply(operand));
    }
    nesting--;
    return term.operation().java(operands.toArray());
  }

  private static String literal(double value) {
    boolean plain =
        Math.abs(value) < 1e15 && (Math.abs(value) > 1e-15 || Double.compare(value, 0) == 0);
    return plain
        ? "(" + value + ")"
        : "Double.longBitsToDouble(" + Double.doubleToRawLongBits(value) + "L)";
  }
}
