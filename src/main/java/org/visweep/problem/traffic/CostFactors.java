package org.visweep.problem.traffic;

import java.util.OptionalDouble;

/** What a unit of toll and a unit of length add to a link's cost, where that is stated. */
public record CostFactors(OptionalDouble toll, OptionalDouble distance) {
  /** Neither factor is stated. */
  public static final CostFactors NONE =
      new CostFactors(OptionalDouble.empty(), OptionalDouble.empty());

  /** These factors, and those of the two files where these are not stated. */
  CostFactors over(TntpText network, TntpText trips) {
    return new CostFactors(
        toll.isPresent() ? toll : stated("TOLL FACTOR", network, trips),
        distance.isPresent() ? distance : stated("DISTANCE FACTOR", network, trips));
  }

  private static OptionalDouble stated(String key, TntpText network, TntpText trips) {
    OptionalDouble first = network.amount(key);
    OptionalDouble second = trips.amount(key);
    if (first.isPresent() && second.isPresent() && !first.equals(second)) {
      throw trips
          .metadata(key)
          .orElseThrow()
          .place()
          .error(
              "%s gives the factor %s; correct one of the two, or state it under the problem"
                  .formatted(network.source(), first.getAsDouble()));
    }
    return first.isPresent() ? first : second;
  }
}
