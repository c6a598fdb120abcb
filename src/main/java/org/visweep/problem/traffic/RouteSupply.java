package org.visweep.problem.traffic;

/** Where a job's traffic problems get their routes. */
public sealed interface RouteSupply permits GeneratedRoutes, PlaceholderRoutes {
  /**
   * The problem of {@code data} with its routes.
   *
   * @param digest a hash of all that {@code data} was read from
   */
  Traffic traffic(TrafficData data, String digest);
}
