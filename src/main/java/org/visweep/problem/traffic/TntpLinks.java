package org.visweep.problem.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.visweep.input.Numerals;
import org.visweep.problem.traffic.TntpText.Word;

/** Reads a network file of the Transportation Networks for Research collection. */
final class TntpLinks {
  private static final int MOST_LINKS = 1_000_000;

  // The speed limit, which is not used, stands between the power and the toll.
  private static final int CAPACITY = 2;
  private static final int LENGTH = 3;
  private static final int TIME = 4;
  private static final int B = 5;
  private static final int POWER = 6;
  private static final int TOLL = 8;
  private static final int TYPE = 9;

  private final TntpText text;
  private final CostFactors factors;
  private final TntpNodeCount nodes;
  private final boolean hasTolls;
  private final List<Link> links = new ArrayList<>();
  private final List<ClosedLink> closed = new ArrayList<>();
  private final List<Word> typesOfCodina = new ArrayList<>();
  private long columns;

  private TntpLinks(TntpText text, CostFactors factors) {
    this.text = text;
    this.factors = factors;
    nodes = new TntpNodeCount(text, "NUMBER OF NODES");
    // Sydney and Gold Coast have a critical speed where others have the toll.
    hasTolls = !text.lastComment().toLowerCase(Locale.ROOT).matches("(?!.*toll).*critical.speed.*");
  }

  /** The network, in which every link has the cost of the Bureau of Public Roads. */
  static Network read(TntpText text, CostFactors factors, boolean ignoresJunctions) {
    TntpLinks file = new TntpLinks(text, factors);
    for (Word word = text.nextRow(); !word.endsRow(); word = text.nextRow()) {
      file.add(word);
    }
    file.requireAnnouncedCount();
    if (!ignoresJunctions) {
      file.requireNoPriorities();
    }
    long first = text.metadata("FIRST THRU NODE").map(w -> w.node("<FIRST THRU NODE>")).orElse(1L);
    // A 1 is how the format says that routes may pass through every node, so also through node 0.
    return new Network(file.links, file.closed, first == 1 ? Long.MIN_VALUE : first);
  }

  private void add(Word first) {
    if (first.is("Origin")) {
      throw first
          .place()
          .error("this is a trips file; give it as 'trips', and the links as 'network'");
    }
    if (links.size() + closed.size() == MOST_LINKS) {
      throw first
          .place()
          .error("the network passes the limit of " + MOST_LINKS + " links; use a part of it");
    }
    List<Word> row = text.row(first, TYPE + 1);
    long from = nodes.add(row.get(0), "the link's first node");
    long to = nodes.add(row.get(1), "the link's last node");
    Optional<Word> closure = closure(row);
    if (closure.isPresent()) {
      closed.add(new ClosedLink(from, to, closure.get().place()));
      return;
    }
    Link link =
        new Link(
            from,
            to,
            row.get(CAPACITY).amount("the capacity"),
            row.get(TIME).amount("the free-flow time"),
            row.get(B).amount("the factor b"),
            row.get(POWER).amount("the power"),
            tollCost(row.get(TOLL))
                + factors.distance().orElse(0) * row.get(LENGTH).amount("the length"));
    requireAllColumns(row);
    links.add(link);
    if (link.freeFlowTime() == 0.75 && link.b() == 0.1 && link.power() == 1.5) {
      typesOfCodina.add(row.get(TYPE));
    }
  }

  /** The word that makes a link's cost infinite at any flow. */
  private static Optional<Word> closure(List<Word> row) {
    double time = Numerals.parse(row.get(TIME).text());
    if (time == Double.POSITIVE_INFINITY) {
      return Optional.of(row.get(TIME));
    }
    boolean hasNoRoom =
        row.get(CAPACITY).amount("the capacity") == 0
            && time != 0
            && row.get(B).amount("the factor b") != 0;
    return hasNoRoom ? Optional.of(row.get(CAPACITY)) : Optional.empty();
  }

  private double tollCost(Word toll) {
    if (factors.toll().isEmpty()) {
      if (hasTolls && !toll.endsRow() && Numerals.parse(toll.text()) != 0) {
        throw toll.place()
            .error(
                "this toll may count in the link's cost, or not; under the problem, write"
                    + " 'toll_factor' with the time that a unit of toll is worth, or"
                    + " 'toll_factor: 0' to leave tolls out");
      }
      return 0;
    }
    double factor = factors.toll().getAsDouble();
    if (factor != 0 && !hasTolls) {
      throw toll.place()
          .error("the file's heading calls this a speed, and no toll; write 'toll_factor: 0'");
    }
    return factor == 0 ? 0 : factor * toll.amount("the toll, in column 9,");
  }

  /** After an empty cell, each number would be taken for its left neighbour. */
  private void requireAllColumns(List<Word> row) {
    long count = row.stream().filter(word -> !word.endsRow()).count();
    if (!links.isEmpty() && count != columns) {
      throw row.get(0)
          .place()
          .error(
              "this link has %s columns, but those above have %s; fill in what is missing"
                  .formatted(count, columns));
    }
    columns = count;
  }

  private void requireAnnouncedCount() {
    int count = links.size() + closed.size();
    Word announced = text.metadata("NUMBER OF LINKS").orElse(null);
    if (announced != null && announced.amount("<NUMBER OF LINKS>") != count) {
      throw announced
          .place()
          .error(
              "the file lists "
                  + count
                  + " links; correct this number, or copy the file again if it was cut short");
    }
  }

  /**
   * The collection's asymmetric networks do not say that they are. By the note of Codina that comes
   * with them, all their links have the same time, b and power, and the type 0 or 1.
   */
  private void requireNoPriorities() {
    List<Word> minor = typesOfCodina.stream().filter(type -> type.is("0")).toList();
    long major = typesOfCodina.stream().filter(type -> type.is("1")).count();
    if (!minor.isEmpty() && major > 0 && minor.size() + major == links.size()) {
      throw minor
          .get(0)
          .place()
          .error(
              "this is one of the collection's asymmetric networks, in which a link of type 0 gives"
                  + " way at its junction, and so costs more when other links are busy. 'traffic'"
                  + " has no such costs; write 'junctions: ignore' under the problem to solve the"
                  + " different one in which each link's cost depends on its own flow");
    }
  }
}
