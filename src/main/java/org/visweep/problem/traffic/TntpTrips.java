package org.visweep.problem.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.visweep.input.InputException;
import org.visweep.input.Source;
import org.visweep.problem.traffic.TntpText.Word;

/** Reads a trips file of the Transportation Networks for Research collection. */
final class TntpTrips {
  private static final int MOST_PAIRS = 1_000_000;

  /** Published totals are rounded, and so are the flows that they sum. */
  private static final double TOTAL_TOLERANCE = 1e-3;

  private TntpTrips() {}

  /** The positive demands between different zones, sorted by origin and destination. */
  static List<Demand> read(TntpText text) {
    TntpNodeCount zones = new TntpNodeCount(text, "NUMBER OF ZONES");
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
