package org.visweep.problem.traffic;

import java.util.List;
import org.visweep.input.InputException;
import org.visweep.input.Plural;
import org.visweep.input.Source;

/** A road network and the demand on it, checked. It has no routes yet. */
public final class TrafficData {
  /** Below this, no sum over links, routes and pairs can overflow. */
  private static final double LARGEST_COST = 1e100;

  private final String name;
  private final Network network;
  private final List<Demand> demands;
  private final CostFactors factors;

  private TrafficData(String name, Network network, List<Demand> demands, CostFactors factors) {
    this.name = name;
    this.network = network;
    this.demands = demands;
    this.factors = factors;
  }

  /** Reads two TNTP files. The {@code given} factors take the place of those in the files. */
  public static TrafficData read(
      Source network, Source trips, CostFactors given, boolean ignoresJunctions) {
    TntpText links = new TntpText(network);
    TntpText flows = new TntpText(trips);
    CostFactors factors = given.over(links, flows);
    Network roads = TntpLinks.read(links, factors, ignoresJunctions);
    List<Demand> demands = TntpTrips.read(flows);
    double total = demands.stream().mapToDouble(Demand::flow).sum();
    for (Link link : roads.links()) {
      if (!(link.cost(total) < LARGEST_COST && total < LARGEST_COST)) {
        throw new InputException(
            "%s: the cost of the link from %s to %s is out of range under the flows of %s; check its capacity, b and power, and the units"
                .formatted(network, link.from(), link.to(), trips));
      }
    }
    roads.requireRoutes(demands);
    return new TrafficData(network.name(), roads, demands, factors);
  }

  /** What a unit of toll costs. */
  public double tollFactor() {
    return factors.toll().orElse(0);
  }

  /** What a unit of length costs. */
  public double distanceFactor() {
    return factors.distance().orElse(0);
  }

  /** The network as it was read. */
  public String describeNetwork() {
    int closed = network.closedCount();
    return "%s%s, toll factor %s, distance factor %s"
        .formatted(
            Plural.counted(linkCount(), "link"),
            closed == 0 ? "" : " and " + closed + " closed",
            tollFactor(),
            distanceFactor());
  }

  /** The demand as it was read. */
  public String describeTrips() {
    return Plural.counted(pairCount(), "pair") + " of zones with a demand";
  }

  int linkCount() {
    return network.links().size();
  }

  /** The number of pairs of zones with a demand. */
  int pairCount() {
    return demands.size();
  }

  String name() {
    return name;
  }

  Network network() {
    return network;
  }

  List<Demand> demands() {
    return demands;
  }
}
