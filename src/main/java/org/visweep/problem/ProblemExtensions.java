package org.visweep.problem;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.PointFormula;
import org.visweep.formula.runtime.Values;
import org.visweep.penalty.Penalty;
import org.visweep.set.ConvexSet;

/**
 * What a job adds to a problem's operator and set. The formulas read the values of an instance.
 *
 * @param penalty gives the proximal map for an instance's values and its set
 * @param components how many terms F is the mean of, or 0
 * @param metrics in the job's order
 */
public record ProblemExtensions(
    @Nullable BiFunction<Values, ConvexSet, Penalty> penalty,
    @Nullable PointFormula noise,
    int components,
    @Nullable PointFormula component,
    Map<String, PointFormula> metrics) {
  public static final ProblemExtensions NONE = new ProblemExtensions(null, null, 0, null, Map.of());

  /** All of its formulas. */
  public List<PointFormula> formulas() {
    return Stream.concat(
            Stream.of(noise, component).filter(Objects::nonNull), metrics.values().stream())
        .toList();
  }
}
