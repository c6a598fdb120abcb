package org.visweep.problem.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.visweep.input.InputException;
import org.visweep.input.Numerals;
import org.visweep.input.Source;
import org.visweep.problem.traffic.TntpText.Word;

/** Reads the network and the trips of the Transportation Networks for Research collection. */
final class Tntp {
  private static final int MOST_LINKS = 1_000_000;
  private static final int MOST_PAIRS = 1_000_000;

  /** Published totals are rounded, and so are the flows that they sum. */
  private static final double TOTAL_TOLERANCE = 1e-3;

  /** The speed limit, which is not used, stands between the power and the toll. */
  private static final int TOLL_COLUMN = 8;

  /** The different nodes or zones of a file, of which there may be no more than it announces. */
  private static final class Census {
    private final String key;
    private final double announced;
    private final Set<Long> seen = new HashSet<>();

    Census(TntpText text, String key) {
      this.key = key;
      announced = text.amount(key).orElse(Double.POSITIVE_INFINITY);
    }

    long add(Word word, String what) {
      long number = word.node(what);
      if (seen.add(number) && seen.size() > announced) {
        throw word.place()
            .error(
                "with %s, the file has more than the %s that <%s> announces; correct that line, or a mistyped number here or above"
                    .formatted(number, (long) announced, key));
      }
      return number;
    }
  }

  private Tntp() {}

  static CostFactors factors(TntpText text) {
    return new CostFactors(text.amount("TOLL FACTOR"), text.amount("DISTANCE FACTOR"));
  }

  static Network network(TntpText text, CostFactors factors) {
    Census nodes = new Census(text, "NUMBER OF NODES");
    List<Link> links = new ArrayList<>();
    Word firstToll = null;
    for (Word word = text.nextRow(); !word.endsRow(); word = text.nextRow()) {
      if (word.is("Origin")) {
        throw word.place()
            .error("this is a trips file; give it as 'trips', and the links as 'network'");
      }
      if (links.size() == MOST_LINKS) {
        throw word.place()
            .error("the network passes the limit of " + MOST_LINKS + " links; use a part of it");
      }
      List<Word> row = text.row(word, TOLL_COLUMN + 1);
      links.add(link(row, nodes, factors));
      if (firstToll == null && Numerals.parse(row.get(TOLL_COLUMN).text()) > 0) {
        firstToll = row.get(TOLL_COLUMN);
      }
    }
    if (firstToll != null && factors.toll().isEmpty()) {
      firstToll
          .place()
          .warn(
              "tolls are left out of the costs, as no factor is given; write 'toll_factor' under"
                  + " the problem, or 'toll_factor: 0' if that is meant");
    }
    Word announced = text.metadata("NUMBER OF LINKS").orElse(null);
    if (announced != null && announced.amount("<NUMBER OF LINKS>") != links.size()) {
      throw announced
          .place()
          .error(
              "the file lists "
                  + links.size()
                  + " links; correct this number, or copy the file again if it was cut short");
    }
    long first = text.metadata("FIRST THRU NODE").map(w -> w.node("<FIRST THRU NODE>")).orElse(1L);
    // A 1 is how the format says that routes may pass through every node, so also through node 0.
    return new Network(links, first == 1 ? Long.MIN_VALUE : first);
  }

  private static Link link(List<Word> row, Census nodes, CostFactors factors) {
    long from = nodes.add(row.get(0), "the link's first node");
    long to = nodes.add(row.get(1), "the link's last node");
    Word capacity = row.get(2);
    double room = capacity.amount("the capacity");
    double length = row.get(3).amount("the length");
    double time = row.get(4).amount("the free-flow time");
    double b = row.get(5).amount("the factor b");
    double power = row.get(6).amount("the power");
    double tollFactor = factors.toll().orElse(0);
    double toll = tollFactor == 0 ? 0 : row.get(TOLL_COLUMN).amount("the toll, in column 9,");
    double fixedCost = tollFactor * toll + factors.distance().orElse(0) * length;
    if (room == 0 && b != 0) {
      throw capacity
          .place()
          .error("a capacity of 0 makes the cost infinite; give a larger one, or remove the link");
    }
    return new Link(from, to, room, time, b, power, fixedCost);
  }

  /** The positive demands between different zones, sorted by origin and destination. */
  static List<Demand> demands(TntpText text) {
    Census zones = new Census(text, "NUMBER OF ZONES");
    List<Demand> demands = new ArrayList<>();
    Long origin = null;
    double total = 0;
    for (Word word = text.nextRow(); !word.endsRow(); word = text.nextRow()) {
      if (word.is("Origin")) {
        origin = zones.add(text.next(), "the origin's zone");
        continue;
      }
      if (origin == null) {
        throw word.place()
            .error(
                "trips start with a line such as 'Origin 1'; add it, or check that this is the"
                    + " trips file");
      }
      long destination = zones.add(word, "a destination's zone");
      Word colon = text.next();
      if (!colon.is(":")) {
        throw colon.place().error("a colon should stand here; write 'destination : flow;'");
      }
      double flow = text.next().amount("the flow");
      total += flow;
      if (flow > 0 && destination != origin) {
        demands.add(new Demand(origin, destination, flow, word.place()));
      }
      if (demands.size() > MOST_PAIRS) {
        throw word.place()
            .error("the trips pass the limit of " + MOST_PAIRS + " pairs; merge zones");
      }
    }
    Word announced = text.metadata("TOTAL OD FLOW").orElse(null);
    if (announced != null
        && Math.abs(announced.amount("<TOTAL OD FLOW>") - total) > TOTAL_TOLERANCE * total) {
      throw announced
          .place()
          .error(
              "the flows add up to "
                  + total
                  + "; correct or remove this line, or copy the file again if it was cut short");
    }
    return sorted(text.source(), demands);
  }

  private static List<Demand> sorted(Source source, List<Demand> demands) {
    if (demands.isEmpty()) {
      throw new InputException(source + ": no flow goes from one zone to another; add some trips");
    }
    Comparator<Demand> byPair =
        Comparator.comparingLong(Demand::origin).thenComparingLong(Demand::destination);
    demands.sort(byPair);
    for (int k = 1; k < demands.size(); k++) {
      if (byPair.compare(demands.get(k - 1), demands.get(k)) == 0) {
        throw demands
            .get(k)
            .place()
            .error(
                "line "
                    + demands.get(k - 1).place().line()
                    + " has a flow for this pair already; keep one of the two");
      }
    }
    return demands;
  }
}
