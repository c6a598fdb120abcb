package org.visweep.problem.traffic;

import java.util.OptionalDouble;

/** What a unit of toll and a unit of length add to a link's cost, where that is stated. */
public record CostFactors(OptionalDouble toll, OptionalDouble distance) {
  /** Neither factor is stated. */
  public static final CostFactors NONE =
      new CostFactors(OptionalDouble.empty(), OptionalDouble.empty());

  /** These factors, and those of {@code others} where these are not stated. */
  CostFactors over(CostFactors others) {
    return new CostFactors(
        toll.isPresent() ? toll : others.toll, distance.isPresent() ? distance : others.distance);
  }
}
