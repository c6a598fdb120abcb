package org.visweep.problem.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds routes that contain an equilibrium of the whole network. Rounds of shortest paths add
 * routes, and between them the gradient projection of Jayakrishnan, Tsai, Prashker and Rajadhyaksha
 * (1994) balances the flows on the routes known so far.
 */
final class RouteGeneration {
  static final double TARGET_GAP = 1e-13;
  static final int MOST_ROUNDS = 300;
  private static final int SWEEPS_A_ROUND = 30;

  /** Hears of each round, which counts from 1, and of the relative gap with which it begins. */
  @FunctionalInterface
  interface Listener {
    void round(int number, double gap);
  }

  /** A route and its flow in the preliminary solve. */
  private static final class Route {
    final int[] links;
    double flow;

    Route(int[] links) {
      this.links = links;
    }
  }

  private final Network network;
  private final List<Demand> demands;
  private final List<List<Route>> routes = new ArrayList<>();
  private final double[] flows;
  private final double[] costs;

  /** While flow moves between two routes: 1 on links that gain, -1 on links that lose, else 0. */
  private final int[] direction;

  private RouteGeneration(Network network, List<Demand> demands) {
    this.network = network;
    this.demands = demands;
    flows = new double[network.links().size()];
    costs = new double[flows.length];
    direction = new int[flows.length];
  }

  /** The routes of each demand, of which the first is the shortest on an empty network. */
  static List<List<int[]>> routes(Network network, List<Demand> demands, Listener listener) {
    RouteGeneration generation = new RouteGeneration(network, demands);
    generation.solve(listener);
    return generation.routes.stream()
        .map(pair -> pair.stream().map(route -> route.links).toList())
        .toList();
  }

  private void solve(Listener listener) {
    load();
    for (int[] links : network.shortestRoutes(demands, costs)) {
      Route route = new Route(links);
      route.flow = demands.get(routes.size()).flow();
      routes.add(new ArrayList<>(List.of(route)));
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      load();
      int[][] shortest = network.shortestRoutes(demands, costs);
      double gap = Network.relativeGap(demands, shortest, flows, costs);
      if (gap <= TARGET_GAP) {
        return;
      }
      listener.round(round + 1, gap);
      List<Route[]> contested = new ArrayList<>();
      for (int k = 0; k < shortest.length; k++) {
        List<Route> pair = routes.get(k);
        Route cheapest = cheapest(pair.toArray(Route[]::new));
        if (Network.routeCost(shortest[k], costs) < (1 - TARGET_GAP / 10) * cost(cheapest)) {
          cheapest = new Route(shortest[k]);
          pair.add(cheapest);
        }
        Route[] inPlay = inPlay(pair, cheapest);
        if (inPlay.length > 1) {
          contested.add(inPlay);
        }
      }
      for (int sweep = 0; sweep < SWEEPS_A_ROUND; sweep++) {
        contested.forEach(this::balance);
      }
    }
  }

  /** Sums the link flows afresh, which also clears the rounding of many small moves. */
  private void load() {
    Arrays.fill(flows, 0);
    for (List<Route> pair : routes) {
      for (Route route : pair) {
        for (int link : route.links) {
          flows[link] += route.flow;
        }
      }
    }
    network.costs(flows, costs);
  }

  private static Route[] inPlay(List<Route> pair, Route cheapest) {
    return pair.stream().filter(route -> route.flow > 0 || route == cheapest).toArray(Route[]::new);
  }

  private void balance(Route[] pair) {
    Route cheapest = cheapest(pair);
    for (Route route : pair) {
      if (route != cheapest && route.flow > 0) {
        equalise(route, cheapest);
      }
    }
  }

  /** A Newton step towards equal costs, halved for as long as it makes them less equal. */
  private void equalise(Route dear, Route cheap) {
    double least = cost(cheap);
    double difference = cost(dear) - least;
    if (difference <= TARGET_GAP / 10 * least) {
      return;
    }
    mark(dear, cheap, 1);
    double amount = Math.min(dear.flow, difference / (slope(dear) + slope(cheap)));
    move(dear, cheap, amount);
    for (int halving = 0;
        halving < 50 && cost(cheap) - cost(dear) > difference / 2 + TARGET_GAP * least;
        halving++) {
      amount /= 2;
      move(dear, cheap, -amount);
    }
    mark(dear, cheap, -1);
  }

  private void mark(Route dear, Route cheap, int sign) {
    for (int link : dear.links) {
      direction[link] -= sign;
    }
    for (int link : cheap.links) {
      direction[link] += sign;
    }
  }

  private double slope(Route route) {
    double sum = 0;
    for (int link : route.links) {
      sum += direction[link] == 0 ? 0 : network.links().get(link).slope(flows[link]);
    }
    return sum;
  }

  private void move(Route dear, Route cheap, double amount) {
    add(dear, -amount);
    add(cheap, amount);
  }

  private void add(Route route, double amount) {
    route.flow += amount;
    for (int link : route.links) {
      if (direction[link] != 0) {
        flows[link] += amount;
        costs[link] = network.links().get(link).cost(flows[link]);
      }
    }
  }

  private Route cheapest(Route[] pair) {
    Route cheapest = pair[0];
    double least = Double.POSITIVE_INFINITY;
    for (Route route : pair) {
      double cost = cost(route);
      if (cost < least) {
        least = cost;
        cheapest = route;
      }
    }
    return cheapest;
  }

  private double cost(Route route) {
    return Network.routeCost(route.links, costs);
  }
}
