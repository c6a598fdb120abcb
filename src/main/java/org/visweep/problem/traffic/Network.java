package org.visweep.problem.traffic;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.visweep.input.InputException;
import org.visweep.linalg.VectorMath;

/** The links of a road network and its shortest routes. A route is an array of link numbers. */
final class Network {
  private static final long EXIT_OFFSET = 4 * TntpText.LARGEST_NODE;

  private final List<Link> links;
  private final List<ClosedLink> closed;
  private final long firstThroughNode;
  private final Graph<Long, Integer> graph = new DirectedPseudograph<>(null, null, false);

  Network(List<Link> links, List<ClosedLink> closed, long firstThroughNode) {
    this.closed = List.copyOf(closed);
    this.links = List.copyOf(links);
    this.firstThroughNode = firstThroughNode;
    for (int k = 0; k < links.size(); k++) {
      long from = exit(links.get(k).from());
      graph.addVertex(from);
      graph.addVertex(links.get(k).to());
      graph.addEdge(from, links.get(k).to(), k);
    }
  }

  /** Links leave a zone from a vertex that none enters, so no route can pass through the zone. */
  private long exit(long node) {
    return node < firstThroughNode ? node + EXIT_OFFSET : node;
  }

  List<Link> links() {
    return links;
  }

  int closedCount() {
    return closed.size();
  }

  /** Writes each link's cost at its flow. The two arrays may be the same. */
  void costs(double[] flows, double[] costs) {
    for (int k = 0; k < flows.length; k++) {
      costs[k] = links.get(k).cost(flows[k]);
    }
  }

  /** A cheapest route for each demand at these finite link costs. Demands are sorted by origin. */
  int[][] shortestRoutes(List<Demand> demands, double[] costs) {
    var search =
        new DijkstraShortestPath<>(new AsWeightedGraph<>(graph, link -> costs[link], false, false));
    int[][] routes = new int[demands.size()][];
    SingleSourcePaths<Long, Integer> tree = null;
    for (int k = 0; k < routes.length; k++) {
      Demand demand = demands.get(k);
      long origin = exit(demand.origin());
      if (tree == null || tree.getSourceVertex() != origin) {
        tree = search.getPaths(origin);
      }
      List<Integer> path = tree.getPath(demand.destination()).getEdgeList();
      routes[k] = path.stream().mapToInt(Integer::intValue).toArray();
    }
    return routes;
  }

  /**
   * Refuses a demand that no route serves. Demands are sorted by origin. A way through one busy
   * node serves most, which spares a search from each origin.
   */
  void requireRoutes(List<Demand> demands) {
    long hub =
        graph.vertexSet().stream()
            .max(
                Comparator.comparingInt(
                    node -> Math.min(graph.inDegreeOf(node), graph.outDegreeOf(node))))
            .orElse(0L);
    Set<Long> beforeHub = reached(new EdgeReversedGraph<>(graph), hub);
    Set<Long> afterHub = reached(graph, hub);
    Set<Long> afterOrigin = Set.of();
    Long searched = null;
    for (Demand demand : demands) {
      Long origin = exit(demand.origin());
      if (beforeHub.contains(origin) && afterHub.contains(demand.destination())) {
        continue;
      }
      if (!origin.equals(searched)) {
        afterOrigin = reached(graph, origin);
        searched = origin;
      }
      if (!afterOrigin.contains(demand.destination())) {
        throw unreachable(demand, afterOrigin);
      }
    }
  }

  private static Set<Long> reached(Graph<Long, Integer> roads, long start) {
    Set<Long> nodes = new HashSet<>();
    if (roads.containsVertex(start)) {
      new BreadthFirstIterator<>(roads, start).forEachRemaining(nodes::add);
    }
    return nodes;
  }

  static double routeCost(int[] route, double[] costs) {
    double sum = 0;
    for (int link : route) {
      sum += costs[link];
    }
    return sum;
  }

  /** The share of all travel cost that would be saved if all took these routes at these costs. */
  static double relativeGap(
      List<Demand> demands, int[][] shortest, double[] flows, double[] costs) {
    double least = 0;
    for (int k = 0; k < shortest.length; k++) {
      least += demands.get(k).flow() * routeCost(shortest[k], costs);
    }
    double total = VectorMath.dot(flows, costs);
    return total == least ? 0 : (total - least) / total;
  }

  private InputException unreachable(Demand demand, Set<Long> reached) {
    Set<Long> beforeEnd = reached(new EdgeReversedGraph<>(graph), demand.destination());
    for (ClosedLink link : closed) {
      boolean startsWithin = link.from() == demand.origin() || reached.contains(exit(link.from()));
      boolean endsWithin = link.to() == demand.destination() || beforeEnd.contains(link.to());
      if ((startsWithin && !reached.contains(link.to()))
          || (endsWithin && !beforeEnd.contains(link.from()))) {
        return link.place()
            .error(
                "this closes the link, and no open route leads from %s to %s; give it a finite time and a capacity above 0, or set that flow to 0"
                    .formatted(demand.origin(), demand.destination()));
      }
    }
    return demand
        .place()
        .error(
            "no route leads from %s to %s; add links, lower <FIRST THRU NODE>, or set this flow to 0"
                .formatted(demand.origin(), demand.destination()));
  }
}
