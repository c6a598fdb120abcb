package org.visweep.problem.traffic;

import org.visweep.input.Source;

/** Builds traffic problems outside any job. */
public final class Networks {
  private Networks() {}

  /** The problem of two TNTP files, with its generated routes after a trip through their bytes. */
  public static Traffic of(Source network, Source trips) {
    TrafficData data = TrafficData.read(network, trips, CostFactors.NONE, false);
    byte[] packed =
        PackedRoutes.pack(
            "", RouteGeneration.routes(data.network(), data.demands(), (n, gap) -> {}));
    return new Traffic(data, PackedRoutes.unpack("", packed, data).orElseThrow());
  }
}
