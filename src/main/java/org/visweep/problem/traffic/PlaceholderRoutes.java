package org.visweep.problem.traffic;

import java.util.Collections;
import java.util.List;

/** Routes without links, which cost no time to find and are enough to check a job. */
public final class PlaceholderRoutes implements RouteSupply {
  private final int perPair;
  private boolean isUsed;

  /** This many routes for each pair of zones. */
  public PlaceholderRoutes(int perPair) {
    this.perPair = perPair;
  }

  /** Whether a problem has asked for routes. */
  public boolean isUsed() {
    return isUsed;
  }

  @Override
  public Traffic traffic(TrafficData data, String digest) {
    isUsed = true;
    List<int[]> ofPair = Collections.nCopies(perPair, new int[0]);
    return new Traffic(data, Collections.nCopies(data.pairCount(), ofPair));
  }
}
