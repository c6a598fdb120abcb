package org.visweep.formula.check;

import java.util.List;
import java.util.Set;
import org.visweep.formula.builtin.Builtins;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.MatlabShape;
import org.visweep.formula.term.Term;

/** Orients the arguments of a built-in function as rows or columns, the way MATLAB would. */
final class FunctionShapes {
  /** Text with one of these does not run in MATLAB, so a vector from it is a plain column. */
  private static final Set<String> NOT_IN_MATLAB = Set.of("where", "soft", "ratio");

  private FunctionShapes() {}

  /** The value of a {@code call}, whose {@code arguments} are all but its options. */
  static Operand of(Syntax call, List<Operand> arguments, OperatorShapes.Rule rule) {
    String name = call.text();
    boolean comparesArguments =
        (name.equals("min") || name.equals("max"))
            && arguments.size() > 1
            && arguments.size() == call.parts().size();
    if (comparesArguments || Builtins.goesEntryByEntry(name)) {
      Operand value = OperatorShapes.entryByEntry(call, arguments, rule);
      return NOT_IN_MATLAB.contains(name) ? Operand.of(value.term()) : value;
    }
    List<Term> terms = arguments.stream().map(Operand::term).toList();
    return switch (name) {
      case "F", "P", "prox", "project" -> {
        Term point = rule.apply(terms);
        arguments.get(0).requireSpreadable(point.type(), call);
        yield Operand.of(point);
      }
      case "halfspace", "uniform", "normal", "pick", "frobenius" -> Operand.of(rule.apply(terms));
      case "zeros", "ones", "rand", "randn" -> sized(rule.apply(terms), terms.size());
      case "randi" -> sized(rule.apply(terms), terms.size() - 1);
      case "linspace", "randperm" -> new Operand(rule.apply(terms), MatlabShape.ROW);
      case "transpose" ->
          arguments.isEmpty()
              ? Operand.of(rule.apply(terms))
              : OperatorShapes.transpose(call, arguments.get(0));
      default ->
          OperatorShapes.firstAmbiguous(arguments)
              .map(ambiguous -> withAmbiguous(call, ambiguous, arguments, rule))
              .orElseGet(() -> asInMatlab(call, arguments, rule));
    };
  }

  private static Operand sized(Term array, int sizes) {
    int side = array.type().rows();
    return sizes == 1
        ? new Operand(array, new MatlabShape(MatlabShape.Kind.ONE_SIZE, side, side))
        : Operand.of(array);
  }

  private static Operand asInMatlab(
      Syntax call, List<Operand> arguments, OperatorShapes.Rule rule) {
    Term value = rule.apply(arguments.stream().map(one -> one.asInMatlab(call)).toList());
    boolean isOfLists =
        arguments.stream().anyMatch(Operand::isRow)
            && arguments.stream().noneMatch(one -> one.type().isMatrix());
    return isOfLists ? Operand.listLike(value, call) : Operand.of(value);
  }

  /** The call is refused unless MATLAB fails at it, agrees on it, or leaves it ambiguous. */
  private static Operand withAmbiguous(
      Syntax call, Operand ambiguous, List<Operand> arguments, OperatorShapes.Rule rule) {
    List<Term> terms = arguments.stream().map(Operand::term).toList();
    if (isOneValue(call, ambiguous, arguments)) {
      return Operand.of(rule.apply(terms));
    }
    boolean keepsShape =
        Set.of("flip", "cumsum", "sort", "full", "circshift", "shift").contains(call.text());
    if (keepsShape && ambiguous.equals(arguments.get(0)) && ambiguous.type().isVector()) {
      return new Operand(
          rule.apply(terms), terms.size() == 1 ? ambiguous.shape() : ambiguous.shape().mixed());
    }
    if (call.text().equals("kron")
        && arguments.size() == 2
        && arguments.stream().noneMatch(Operand::isRow)) {
      Operand outer = arguments.get(0);
      Operand inner = arguments.get(1);
      return ambiguous.passedOn(
          rule.apply(terms),
          (long) outer.matlabRows() * inner.matlabRows(),
          (long) outer.matlabColumns() * inner.matlabColumns(),
          call);
    }
    throw ambiguous.ambiguity(call);
  }

  /** Whether MATLAB fails at this {@code call}, or gives it the same value. */
  private static boolean isOneValue(Syntax call, Operand ambiguous, List<Operand> arguments) {
    int rows = ambiguous.matlabRows();
    int columns = ambiguous.matlabColumns();
    boolean hasNoLine =
        arguments.stream()
            .filter(Operand::isAmbiguous)
            .allMatch(one -> one.matlabRows() > 1 && one.matlabColumns() > 1);
    boolean meetsVector = arguments.stream().anyMatch(one -> !one.isAmbiguous() && !one.isSingle());
    return switch (call.text()) {
      case "length" -> Math.max(rows, columns) == ambiguous.type().size();
      case "rows" -> rows == ambiguous.type().rows();
      case "toeplitz" -> hasNoLine;
      case "dot", "sparse" -> hasNoLine && meetsVector;
      case "reshape" -> hasNoLine && arguments.size() == call.parts().size();
      default -> false;
    };
  }
}
