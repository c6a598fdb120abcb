package org.visweep.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.visweep.formula.Term.Primitive;

/** The type rules of the built-in functions, applied to one call. */
final class Functions {
  static final Set<String> NAMES =
      Set.of(
          ("dot norm sum prod cumsum min max abs sqrt exp log sin cos transpose odd even ratio"
                  + " shift uniform normal F P halfspace project")
              .split(" "));

  private static final int MAX_ARGUMENTS = 50;

  private final Checker checker;
  private final Syntax call;
  private final Scope scope;

  Functions(Checker checker, Syntax call) {
    this.checker = checker;
    this.call = call;
    this.scope = checker.scope();
  }

  static void requireArguments(Syntax call, int fewest, int most, String usage) {
    if (call.parts().size() < fewest || call.parts().size() > most) {
      throw call.spot()
          .error("wrong number of arguments; write " + call.text() + "(" + usage + ")");
    }
  }

  Term term() {
    return switch (call.text()) {
      case "dot" -> dot();
      case "norm" -> new Term.Norm(checker.vector(only("v")), scope.weight());
      case "sum" -> new Term.Reduction(Operation.ADD, checker.vector(only("v")));
      case "prod" -> new Term.Reduction(Operation.MULTIPLY, checker.vector(only("v")));
      case "min", "max" -> extreme();
      case "ratio" -> ratio();
      case "odd" -> Arithmetic.leaves(checker.term(only("n"), Type.NUMBER), 2, 1);
      case "even" -> Arithmetic.leaves(checker.term(only("n"), Type.NUMBER), 2, 2);
      case "cumsum" -> cumulativeSum();
      case "shift" -> shift();
      case "transpose" -> transpose();
      case "uniform" -> draw(Primitive.UNIFORM, "a, b");
      case "normal" -> draw(Primitive.NORMAL, "mean, sd");
      case "F" -> onPoint(Primitive.OPERATOR);
      case "P" -> onPoint(Primitive.PROJECT_WITHIN);
      case "halfspace" -> halfspace();
      case "project" -> project();
      default -> Arithmetic.pointwise(operation(), call, checker.term(only("a")));
    };
  }

  private Syntax only(String usage) {
    requireArguments(call, 1, 1, usage);
    return call.part(0);
  }

  private Operation operation() {
    return Operation.valueOf(call.text().toUpperCase(Locale.ROOT));
  }

  private Term dot() {
    requireArguments(call, 2, 2, "u, v");
    Term first = checker.vector(call.part(0));
    Term second = checker.vector(call.part(1));
    Term products = Arithmetic.pointwise(Operation.MULTIPLY, call, first, second);
    return Arithmetic.scaled(
        Term.Constant.of(scope.weight()), new Term.Reduction(Operation.ADD, products));
  }

  private Term extreme() {
    requireArguments(call, 1, MAX_ARGUMENTS, "a, b, …");
    if (call.parts().size() == 1) {
      Term vector = checker.vector(call.part(0));
      boolean listsNumbers = call.part(0).form() == Syntax.Form.LIST;
      return new Term.Reduction(listsNumbers ? skippingNaN() : operation(), vector);
    }
    return call.parts().stream().map(checker::term).reduce(this::extreme).orElseThrow();
  }

  /** Among numbers a NaN is an estimate that failed, as in 0 / 0; in a vector it is a fault. */
  private Term extreme(Term a, Term b) {
    boolean hasVector = a.type().isVector() || b.type().isVector();
    return Arithmetic.pointwise(hasVector ? operation() : skippingNaN(), call, a, b);
  }

  private Operation skippingNaN() {
    return operation() == Operation.MIN ? Operation.LEAST : Operation.GREATEST;
  }

  private Term ratio() {
    requireArguments(call, 3, 3, "a, b, otherwise");
    Term[] operands = call.parts().stream().map(checker::term).toArray(Term[]::new);
    return Arithmetic.pointwise(Operation.RATIO, call, operands);
  }

  private Term cumulativeSum() {
    Term vector = checker.vector(only("v"));
    return new Term.Call(Primitive.CUMSUM, List.of(vector), vector.type());
  }

  private Term shift() {
    requireArguments(call, 2, 2, "v, k");
    Term vector = checker.vector(call.part(0));
    Term by = checker.term(call.part(1), Type.NUMBER);
    if (by instanceof Term.Constant constant && constant.value() != Math.rint(constant.value())) {
      throw call.part(1).spot().error("a shift must be a whole number");
    }
    return new Term.Call(Primitive.SHIFT, List.of(vector, by), vector.type());
  }

  private Term transpose() {
    if (!(checker.term(only("A")) instanceof Term.Matrices matrix)) {
      throw call.spot().error("transpose takes a matrix; for two vectors, write dot(u, v)");
    }
    List<DataMatrix> factors = new ArrayList<>();
    matrix.factors().forEach(factor -> factors.add(0, factor.transpose()));
    return new Term.Matrices(matrix.scale(), factors);
  }

  private Term draw(Primitive distribution, String usage) {
    require(Scope.Power.RANDOM, "a problem's vectors, such as start or q");
    requireArguments(call, 2, 2, usage);
    return new Term.Call(distribution, List.of(point(0), point(1)), scope.vector());
  }

  private Term onPoint(Primitive primitive) {
    requireOracle(1, 1, "v");
    return new Term.Call(primitive, List.of(point(0)), scope.vector());
  }

  private Term halfspace() {
    requireOracle(2, 3, "normal, point, slack");
    Term slack =
        call.parts().size() == 3 ? checker.term(call.part(2), Type.NUMBER) : Term.Constant.of(0);
    // Projections use the plain inner product, so the weight moves to the other side.
    Term plain = Arithmetic.scaled(Term.Constant.of(1 / scope.weight()), slack);
    return new Term.Call(Primitive.HALFSPACE, List.of(point(0), point(1), plain), Type.HALFSPACE);
  }

  private Term project() {
    requireOracle(2, 4, "v, halfspace(…), halfspace(…), C");
    List<Term> arguments = new ArrayList<>(List.of(point(0)));
    Primitive primitive = Primitive.PROJECT;
    for (Syntax part : call.parts().subList(1, call.parts().size())) {
      Term set = checker.term(part);
      if (set.type().equals(Type.FEASIBLE_SET)) {
        primitive = Primitive.PROJECT_WITHIN;
      } else if (arguments.size() == 3) {
        throw part.spot().error("project takes at most two half-spaces, and C");
      } else {
        arguments.add(Checker.fit(set, Type.HALFSPACE, part));
      }
    }
    return new Term.Call(primitive, arguments, scope.vector());
  }

  private Term point(int index) {
    return checker.term(call.part(index), scope.vector());
  }

  private void requireOracle(int fewest, int most, String usage) {
    require(Scope.Power.ORACLE, "a method's statements, in maps and under watch");
    requireArguments(call, fewest, most, usage);
  }

  private void require(Scope.Power power, String where) {
    if (scope.power() != power) {
      throw call.spot().error("'" + call.text() + "' can only be used in " + where);
    }
  }
}
