package org.visweep.formula.check;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.visweep.formula.builtin.Arithmetic;
import org.visweep.formula.builtin.Builtin;
import org.visweep.formula.builtin.Builtins;
import org.visweep.formula.builtin.CallSite;
import org.visweep.formula.builtin.Conversions;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.Spelling;

/** Resolves the names of an expression, checks its types, and expands the maps that it calls. */
final class ExpressionChecker {
  private static final int MAX_EXPANDED_SIZE = 2000;
  private static final int MAX_DEPTH = 400;
  private static final Term TRUE = new Term.Constant(1, Type.TRUTH);
  private static final Term FALSE = new Term.Constant(0, Type.TRUTH);

  private Scope scope;
  private int lets;
  private int depth;
  private int openMaps;
  private int expandedSize;
  private boolean hasMetVector;

  ExpressionChecker(Scope scope) {
    this.scope = scope;
  }

  /** Whether any part of the formulas so far was a vector. */
  boolean hasMetVector() {
    return hasMetVector;
  }

  /** Goes on with other names, counting the size of expanded maps across both. */
  void enter(Scope other) {
    scope = other;
  }

  Term term(Syntax syntax) {
    if (++depth > MAX_DEPTH || (openMaps > 0 && ++expandedSize > MAX_EXPANDED_SIZE)) {
      throw syntax.place().error("too large once its maps are written out; use simpler steps");
    }
    Term term =
        switch (syntax.form()) {
          case NUMBER -> Term.Constant.of(Double.parseDouble(syntax.text()));
          case NAME -> name(syntax);
          case CALL -> call(syntax);
          case PREFIX -> prefix(syntax);
          case INFIX -> infix(syntax);
          case CHAIN -> chain(syntax, term(syntax.part(0), Type.NUMBER), 1);
          case LIST -> list(syntax);
          case INDEX -> entry(syntax);
          default -> throw syntax.place().error("a map cannot stand here; give its value instead");
        };
    depth--;
    hasMetVector |= term.type().isVector();
    return term;
  }

  Term term(Syntax syntax, Type wanted) {
    return Conversions.fit(term(syntax), wanted, syntax);
  }

  private Term name(Syntax syntax) {
    String name = syntax.text();
    Scope.Meaning meaning = scope.find(name);
    if (meaning instanceof Scope.Value value) {
      return value.term();
    }
    if (meaning instanceof Scope.Row row) {
      return row.term();
    }
    if (meaning instanceof Scope.Refusal refusal) {
      throw syntax.place().error(refusal.reason());
    }
    if (name.equals("C") && scope.allowed() == Effect.ORACLE) {
      return new Term.Name(name, Type.FEASIBLE_SET);
    }
    if (meaning != null || Builtins.names().contains(name)) {
      throw syntax.place().error("'" + name + "' is a function; call it, as in " + name + "(x)");
    }
    throw syntax.place().error(Spelling.unknown("name", name, scope.names()));
  }

  private Term call(Syntax call) {
    String name = call.text();
    Scope.Meaning meaning = scope.find(name);
    if (meaning instanceof Scope.Maps maps) {
      Builtin.Signature.of("v").require(call);
      return let(term(call.part(0), scope.vector()), point -> inTurn(maps, 0, point));
    }
    Optional<Builtin> builtin = Builtins.find(name);
    if (builtin.isPresent()) {
      return call(builtin.get(), call);
    }
    if (meaning != null) {
      Type type = name(call).type();
      String advice = type.isVector() ? name + "[1] for an entry, or " : "";
      throw call.place()
          .error(
              "'%s' is %s, not a function; write %s%s * (…)".formatted(name, type, advice, name));
    }
    Set<String> known = new HashSet<>(Builtins.names());
    scope.names().stream().filter(n -> scope.find(n) instanceof Scope.Maps).forEach(known::add);
    throw call.place().error(Spelling.unknown("function", name, known));
  }

  private Term call(Builtin function, Syntax call) {
    Effect effect = function.effect();
    if (effect != null && effect != scope.allowed()) {
      String places =
          switch (effect) {
            case ORACLE -> "a method's statements, in maps and under watch";
            case RANDOM -> "a problem's vectors, such as start or q";
          };
      throw call.place().error("'" + call.text() + "' can only be used in " + places);
    }
    function.signature().require(call);
    return function.rule().apply(new CallSite(call, this::term, scope.vector(), scope.weight()));
  }

  /** The value of whichever map from {@code first} on has its turn at iteration {@code n}. */
  private Term inTurn(Scope.Maps maps, int first, Term point) {
    int count = maps.formulas().size();
    if (count == 0) {
      return point;
    }
    Term value = expand(maps.formulas().get(first), maps.scope(), point);
    if (first == count - 1) {
      return value;
    }
    Term turn = Arithmetic.leaves(new Term.Name("n", Type.NUMBER), count, first + 1);
    return new Term.Choice(turn, value, inTurn(maps, first + 1, point));
  }

  /** The body of {@code map}, which sees the names of {@code home}, at {@code point}. */
  Term expand(Formula map, Scope home, Term point) {
    Scope caller = scope;
    scope = home.with(map.syntax().text(), point).allowing(caller.allowed());
    openMaps++;
    Term value = term(map.syntax().part(0), scope.vector());
    openMaps--;
    scope = caller;
    return value;
  }

  /** A {@code body} that may use {@code value} many times, and yet works it out once. */
  private Term let(Term value, UnaryOperator<Term> body) {
    if (value instanceof Term.Name || value instanceof Term.Constant) {
      return body.apply(value);
    }
    Term.Name name = new Term.Name("let." + lets++, value.type());
    return new Term.Let(name, value, body.apply(name));
  }

  private Term prefix(Syntax syntax) {
    if (syntax.text().equals("not")) {
      return new Term.Choice(term(syntax.part(0), Type.TRUTH), FALSE, TRUE);
    }
    return Arithmetic.signed(syntax, term(syntax.part(0)));
  }

  private Term infix(Syntax syntax) {
    boolean isAnd = syntax.text().equals("and");
    if (!isAnd && !syntax.text().equals("or")) {
      Term left = term(syntax.part(0));
      Term right = term(syntax.part(1));
      RowProducts.check(scope, syntax, left, right);
      return Arithmetic.infix(syntax, left, right);
    }
    Term left = term(syntax.part(0), Type.TRUTH);
    Term right = term(syntax.part(1), Type.TRUTH);
    return isAnd ? new Term.Choice(left, right, FALSE) : new Term.Choice(left, TRUE, right);
  }

  /** {@code left}, compared by the chain's part {@code at} with all that follows. */
  private Term chain(Syntax chain, Term left, int at) {
    Operation comparison = Operation.comparison(chain.part(at).text());
    UnaryOperator<Term> holds =
        right -> new Term.Pointwise(comparison, List.of(left, right), Type.TRUTH);
    Term next = term(chain.part(at + 1), Type.NUMBER);
    if (at + 2 == chain.parts().size()) {
      return holds.apply(next);
    }
    return let(
        next, right -> new Term.Choice(holds.apply(right), chain(chain, right, at + 2), FALSE));
  }

  private Term list(Syntax syntax) {
    return new Term.Listing(
        syntax.parts().stream().map(entry -> term(entry, Type.NUMBER)).toList());
  }

  private Term entry(Syntax syntax) {
    Term vector = Conversions.vector(term(syntax.part(0)), syntax.part(0));
    Term index = term(syntax.part(1), Type.NUMBER);
    int length = vector.type().rows();
    if (index instanceof Term.Constant at && !Scalars.isIndex(at.value(), length)) {
      throw syntax.part(1).place().error("there is no such entry; count from 1 to " + length);
    }
    return new Term.Entry(vector, index);
  }
}
