package org.visweep.formula.builtin;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.visweep.formula.kernel.VectorKernels;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.AffineForm;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** A range, {@code first:step:last}, that is written {@code at}. */
public record RangeTerm(Syntax at, Term first, Term step, Term last) {
  /** The range whose ends and step a {@code checker} gives as numbers. */
  public static RangeTerm of(Syntax range, Function<Syntax, Term> checker) {
    List<Term> parts = range.parts().stream().map(checker).toList();
    return new RangeTerm(
        range,
        parts.get(0),
        parts.size() == 3 ? parts.get(1) : Arithmetic.ONE,
        parts.get(parts.size() - 1));
  }

  /** How many numbers it has, if that is known when the job is read. */
  public OptionalDouble knownCount() {
    AffineForm from = AffineForm.of(first);
    OptionalDouble by = AffineForm.valueOf(step);
    OptionalDouble span = AffineForm.of(last).plus(-1, from).value();
    if (by.isEmpty() || span.isEmpty()) {
      return OptionalDouble.empty();
    }
    double start = from.value().orElse(0);
    return OptionalDouble.of(
        Scalars.count(
            start, by.getAsDouble(), AffineForm.valueOf(last).orElse(span.getAsDouble())));
  }

  /** How many numbers it has, where it stands for a vector or for the indices of a part. */
  public int length() {
    double count =
        knownCount()
            .orElseThrow(
                () ->
                    at.place()
                        .error(
                            "the length of this range must be known when the job is read; make it"
                                + " of numbers, dim and params, or mask with where(1:dim <= k, v,"
                                + " 0)"));
    if (!(count >= 1)) {
      throw at.place()
          .error("this range is empty, and a vector needs an entry; to count down, write m:-1:1");
    }
    return Sizes.side((long) count, at);
  }

  /** The vector of its numbers. */
  public Term vector() {
    return Conversions.call(
        at,
        FunctionKernel.of(VectorKernels::range),
        null,
        Type.vector(length()),
        first,
        step,
        last);
  }
}
