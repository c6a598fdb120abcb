package org.visweep.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import org.visweep.formula.builtin.Builtin.Signature;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The functions by which a method reaches the operator and the feasible set. */
final class OracleFunctions {
  static final List<Builtin> ALL =
      List.of(
          new Builtin(
              "F",
              Signature.of("v"),
              "the operator",
              Effect.ORACLE,
              call -> new Term.Evaluation(call.point(0))),
          new Builtin(
              "P",
              Signature.of("v"),
              "the projection onto the feasible set `C`",
              Effect.ORACLE,
              call -> new Term.Projection(call.point(0), List.of(), true)),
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
                  + " listed",
              Effect.ORACLE,
              OracleFunctions::project));

  private OracleFunctions() {}

  private static Term halfspace(CallSite call) {
    Term slack = call.count() == 3 ? call.number(2) : Term.Constant.of(0);
    // Projections use the plain inner product, so the weight moves to the other side.
    Term plain = Arithmetic.scaled(Term.Constant.of(1 / call.weight()), slack);
    return new Term.Halfspace(call.point(0), call.point(1), plain);
  }

  private static Term project(CallSite call) {
    Term point = call.point(0);
    List<Term> halfspaces = new ArrayList<>();
    boolean isWithinSet = false;
    for (int i = 1; i < call.count(); i++) {
      Term set = call.argument(i);
      if (set.type().equals(Type.FEASIBLE_SET)) {
        isWithinSet = true;
      } else if (halfspaces.size() == 2) {
        throw call.errorAt(i, "project takes at most two half-spaces, and C");
      } else {
        halfspaces.add(Conversions.fit(set, Type.HALFSPACE, call.syntax().part(i)));
      }
    }
    return new Term.Projection(point, halfspaces, isWithinSet);
  }
}
