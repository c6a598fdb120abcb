package org.visweep.formula.builtin;

import java.util.List;
import java.util.Random;
import org.visweep.formula.builtin.Builtin.Signature;
import org.visweep.formula.kernel.RandomKernels;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.IndexBound;
import org.visweep.formula.term.AffineForm;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The functions that draw. */
final class RandomFunctions {
  static final List<Builtin> ALL =
      List.of(
          random(
              "uniform",
              Signature.of("a, b"),
              "a random point, each entry between `a` and `b`",
              call -> point(call, RandomKernels::between)),
          random(
              "normal",
              Signature.of("mean, sd"),
              "a random point with Gaussian entries",
              call -> point(call, RandomKernels::around)),
          random(
              "rand",
              new Signature("m, n", 0, 2),
              "uniform entries between 0 and 1; `rand` alone is a number",
              call -> draw(call, RandomKernels.each(Random::nextDouble), call.shape(0))),
          random(
              "randn",
              new Signature("m, n", 0, 2),
              "standard Gaussian entries; `randn` alone is a number",
              call -> draw(call, RandomKernels.each(Random::nextGaussian), call.shape(0))),
          random(
              "randi",
              new Signature("k, m, n", 1, 3),
              "random integers from 1 to `k`; `randi(k)` is a single one",
              RandomFunctions::whole),
          random(
              "randperm",
              new Signature("m, k", 1, 2),
              "1 to `m` in a random order; with `k`, the first `k` of those",
              call -> {
                int most = call.size(0);
                Sizes.requireFits(Type.vector(most), call.syntax.place());
                return draw(
                    call,
                    RandomKernels.distinct(most),
                    Type.vector(call.whole(call.count() - 1, 1, most)));
              }),
          random(
              "pick",
              Signature.of("weights"),
              "a random index, with a probability in proportion to its weight",
              call ->
                  draw(call, FunctionKernel.of(RandomKernels::pick), Type.NUMBER, call.vector(0))),
          random(
              "sprandn",
              Signature.of("m, n, density"),
              "a sparse matrix, each of whose entries is Gaussian with probability `density`, and"
                  + " else 0",
              call -> {
                Type type = Type.shaped(call.size(0), call.size(1), true);
                return draw(call, RandomKernels.scattered(type), type, call.number(2));
              }),
          random(
              "spikes",
              Signature.of("n, k"),
              "`n` entries, of which `k` are 1 or -1 and the others 0",
              call ->
                  draw(
                      call,
                      RandomKernels.spikes(call.size(0), call.whole(1, 0, call.size(0))),
                      Type.vector(call.size(0)))));

  private RandomFunctions() {}

  private static Builtin random(
      String name, Signature signature, String meaning, Builtin.Rule rule) {
    return new Builtin(name, signature, meaning, Effect.RANDOM, rule);
  }

  private static Term draw(CallSite call, FunctionKernel kernel, Type type, Term... operands) {
    return Conversions.call(call.syntax, kernel, Effect.RANDOM, type, operands);
  }

  private static Term point(CallSite call, FunctionKernel.Code code) {
    return draw(call, FunctionKernel.of(code), call.point(0).type(), call.point(0), call.point(1));
  }

  private static Term whole(CallSite call) {
    if (call.argument(0).type().size() == 2) {
      throw call.errorAt(0, "randi counts from 1; for a to b write a - 1 + randi(b - a + 1)");
    }
    IndexBound bound =
        new IndexBound(
            Integer.MAX_VALUE,
            call.syntax.part(0).place(),
            "this is %s, but randi needs a whole number from 1 to %s");
    AffineForm.valueOf(call.number(0)).ifPresent(known -> call.whole(0, 1, bound.most()));
    return draw(
        call,
        FunctionKernel.of(RandomKernels::whole),
        call.shape(1),
        new Term.Bounded(call.number(0), bound));
  }
}
