package org.visweep.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import org.visweep.formula.builtin.Builtin.Signature;
import org.visweep.formula.kernel.VectorKernels;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.IndexBound;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The functions by which a formula reaches the operator and the sets. */
final class OracleFunctions {
  static final List<Builtin> ALL =
      List.of(
          new Builtin(
              "F",
              new Signature("v", 1, 2),
              "the operator; `F(v, i)` is its component `i`",
              Effect.ORACLE,
              call -> call.count() == 1 ? new Term.Evaluation(call.point(0)) : component(call)),
          new Builtin(
              "P",
              Signature.of("v"),
              "the projection onto the feasible set `C`",
              Effect.ORACLE,
              call -> new Term.Projection(call.point(0), List.of(), true)),
          new Builtin(
              "prox",
              Signature.of("v, s"),
              "the proximal map of `s` times the problem's penalty, with `C`; `P(v)` if it has"
                  + " none",
              Effect.ORACLE,
              OracleFunctions::prox),
          new Builtin(
              "halfspace",
              new Signature("normal, point, slack", 2, 3),
              "the points `w` with `dot(normal, w - point) <= slack`. `slack` is 0 if left out;"
                  + " with a normal of 0 it is the whole space",
              Effect.ORACLE,
              OracleFunctions::halfspace),
          new Builtin(
              "project",
              new Signature("v, halfspace(…), halfspace(…), C", 2, 4),
              "the projection onto one or two half-spaces at once, and onto `C` too if that is"
                  + " listed. `project(v, Q)` is that onto one of the problem's `sets`",
              null,
              OracleFunctions::project));

  private OracleFunctions() {}

  private static Term component(CallSite call) {
    int count = call.setting.components();
    if (count == 0) {
      throw call.error(
          "F(v, i) needs a problem with 'components' and 'component'; give those, or write F(v)");
    }
    Term point = call.point(0);
    IndexBound bound = IndexBound.ofIndex("component", count, call.syntax.part(1).place());
    FunctionKernel.Code code =
        (arguments, result) ->
            arguments
                .oracle()
                .evaluate(arguments.buffer(0).vector(), arguments.number(1), result.vector());
    return Conversions.call(
        call.syntax,
        FunctionKernel.of(code),
        Effect.ORACLE,
        point.type(),
        point,
        new Term.Bounded(call.number(1), bound));
  }

  private static Term prox(CallSite call) {
    Term point = call.point(0);
    Term step = call.number(1);

    if (!call.setting.hasPenalty()) {
      return new Term.Projection(point, List.of(), true);
    }

    return Conversions.call(
        call.syntax, VectorKernels.PROX, Effect.ORACLE, point.type(), point, step);
  }

  private static Term halfspace(CallSite call) {
    Term slack = call.count() == 3 ? call.number(2) : Term.Constant.of(0);
    // Projections use the plain inner product, so the weight moves to the other side.
    Term plain = Arithmetic.scaled(Term.Constant.of(1 / call.setting.weight()), slack);
    return new Term.Halfspace(call.point(0), call.point(1), plain);
  }

  private static Term project(CallSite call) {
    List<Term> halfspaces = new ArrayList<>();
    boolean isWithinSet = false;
    for (int i = 1; i < call.count(); i++) {
      Term set = call.argument(i);
      if (set instanceof Term.Name name && set.type().element() == Type.Element.NAMED_SET) {
        return ontoNamed(call, name);
      } else if (set.type().equals(Type.FEASIBLE_SET)) {
        isWithinSet = true;
      } else if (halfspaces.size() == 2) {
        throw call.errorAt(i, "project takes at most two half-spaces, and C");
      } else {
        halfspaces.add(Conversions.fit(set, Type.HALFSPACE, call.syntax.part(i)));
      }
    }
    return new Term.Projection(call.point(0), halfspaces, isWithinSet);
  }

  private static Term ontoNamed(CallSite call, Term.Name set) {
    if (call.count() > 2) {
      throw call.error("a set from 'sets' stands alone, as in project(v, Q)");
    }
    Type type = Type.vector(set.type().rows());
    if (call.argument(0).type().isVector() && !call.argument(0).type().hasSizeOf(type)) {
      throw call.errorAt(
          0,
          "this is %s, but the set's points have %s; give the set its own 'dim'"
              .formatted(call.argument(0).type(), type.rows()));
    }
    Term point = Conversions.fit(call.argument(0), type, call.syntax.part(0));
    return call.kernel(VectorKernels.projection(set.key()), type, point, set);
  }
}
