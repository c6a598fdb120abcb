package org.visweep.problem.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.problem.Operator;
import org.visweep.set.ConvexSet;
import org.visweep.set.Sets;

/** A traffic equilibrium whose unknowns are route flows. Thread-safe. */
public final class Traffic {
  private final TrafficData data;
  private final Network network;
  private final List<Demand> demands;
  private final List<Integer> routeCounts;
  private final int[][] routes;

  Traffic(TrafficData data, List<List<int[]>> routes) {
    this.data = data;
    network = data.network();
    demands = data.demands();
    routeCounts = routes.stream().map(List::size).toList();
    this.routes = routes.stream().flatMap(List::stream).toArray(int[][]::new);
  }

  /** The network and the demand. */
  public TrafficData data() {
    return data;
  }

  /** The number of routes. */
  public int dim() {
    return routes.length;
  }

  /** The routes' costs. Each call, like {@link Operator#forThread}, gives one thread its own. */
  public Operator operator() {
    return new RouteCosts(network, routes);
  }

  /** One simplex for each pair of zones, scaled to its demand. */
  public ConvexSet set() {
    return Sets.product(
        demands.stream().map(demand -> Sets.simplex(demand.flow())).toList(), routeCounts);
  }

  /** Each demand on its shortest route through the empty network. */
  public DenseVector start() {
    double[] start = new double[dim()];
    int first = 0;
    for (int k = 0; k < demands.size(); k++) {
      start[first] = demands.get(k).flow();
      first += routeCounts.get(k);
    }
    return new DenseVector(start);
  }

  /**
   * The {@code relative_gap} against shortest paths through the whole network, and the objective of
   * Beckmann, McGuire and Winsten (1956) as {@code beckmann}.
   */
  public Map<String, Double> metrics(DenseVector x) {
    List<LinkFlow> links = linkFlows(x);
    double[] flows = links.stream().mapToDouble(LinkFlow::flow).toArray();
    double[] costs = links.stream().mapToDouble(LinkFlow::cost).toArray();
    double beckmann = 0;
    for (int k = 0; k < flows.length; k++) {
      beckmann += network.links().get(k).integral(flows[k]);
    }
    Map<String, Double> metrics = new LinkedHashMap<>();
    metrics.put(
        "relative_gap",
        Double.isFinite(Arrays.stream(costs).sum())
            ? Network.relativeGap(demands, network.shortestRoutes(demands, costs), flows, costs)
            : Double.NaN);
    metrics.put("beckmann", beckmann);
    return Collections.unmodifiableMap(metrics);
  }

  /** The links in the order of the network file, under the route flows {@code x}. */
  public List<LinkFlow> linkFlows(DenseVector x) {
    double[] flows = new double[network.links().size()];
    RouteCosts.load(routes, x.values(), flows);
    List<LinkFlow> result = new ArrayList<>();
    for (Link link : network.links()) {
      double flow = flows[result.size()];
      result.add(new LinkFlow(link.from(), link.to(), flow, link.cost(flow)));
    }
    return result;
  }
}
