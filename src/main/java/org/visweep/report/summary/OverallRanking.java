package org.visweep.report.summary;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.Table;
import org.visweep.report.table.TableCell;
import org.visweep.report.table.TableEntry;

/** How each method does over all problems of a job. */
public final class OverallRanking {
  private static final class Tally {
    final String label;
    int solved;
    int leads;
    double logarithms;

    Tally(String label) {
      this.label = label;
    }

    double factor() {
      return solved == 0 ? Double.POSITIVE_INFINITY : Math.exp(logarithms / solved);
    }
  }

  /** Those that solve the most come first. */
  private static final Comparator<Tally> BETTER =
      Comparator.<Tally>comparingInt(tally -> -tally.solved).thenComparingDouble(Tally::factor);

  private final List<Ranking> rankings;
  private final List<Tally> sorted;

  /** The methods in these {@code rankings}. */
  public OverallRanking(List<Ranking> rankings) {
    this.rankings = rankings;
    Map<String, Tally> tallies = new LinkedHashMap<>();
    for (Ranking ranking : rankings) {
      double least = ranking.leader().sample().median();
      for (Ranking.Place place : ranking.places()) {
        Tally tally = tallies.computeIfAbsent(place.configuration().label(), Tally::new);
        if (!place.failed()) {
          double median = place.sample().median();
          tally.solved++;
          tally.leads += median == least ? 1 : 0;
          tally.logarithms += median == least ? 0 : Math.log(median / least);
        }
      }
    }
    sorted = tallies.values().stream().sorted(BETTER).toList();
  }

  /** A sentence on where the method of this {@code label} has come. */
  public String placeOf(String label) {
    Tally own = sorted.stream().filter(one -> one.label.equals(label)).findFirst().orElseThrow();
    long ahead = sorted.stream().filter(one -> BETTER.compare(one, own) < 0).count();
    long level = sorted.stream().filter(one -> BETTER.compare(one, own) == 0).count();
    String place =
        "%s %s place %s of %s"
            .formatted(label, level > 1 ? "shares" : "takes", ahead + 1, sorted.size());
    if (own.solved == 0) {
      return place + ": it solves no problem on more than half of the seeds.";
    }
    String factor =
        Numbers.rounded(own.factor(), 3) + " times the leader's " + rankings.get(0).cost();
    if (rankings.size() == 1) {
      return place + (ahead == 0 ? "." : ", with " + factor + ".");
    }
    return "%s: it solves %s of %s problems, and leads on %s. Where it succeeds, it has %s on average."
        .formatted(place, own.solved, rankings.size(), own.leads, factor);
  }

  public Table table() {
    String note =
        ("solved: of %s, those on which the median is no failure. leads: those on which it is the"
             + " least, ties included. factor: the median %s over the least, as the geometric mean"
             + " over the problems that the method has solved.")
            .formatted(Numbers.counted(rankings.size(), "problem"), rankings.get(0).cost());
    return new Table(
        "overall",
        "Over all problems",
        List.of("label"),
        List.of(),
        List.of(List.of()),
        List.of("solved", "leads", "factor").stream()
            .map(name -> new Table.Value(name, List.of()))
            .toList(),
        sorted.stream().map(OverallRanking::line).toList(),
        List.of(note));
  }

  private static Table.Line line(Tally tally) {
    List<TableCell> cells =
        List.of(
            TableCell.of("" + tally.solved, "" + tally.solved),
            TableCell.of("" + tally.leads, "" + tally.leads),
            tally.solved == 0
                ? TableCell.EMPTY
                : TableCell.of(Numbers.rounded(tally.factor(), 3), Numbers.exact(tally.factor())));
    return new Table.Line(
        List.of(tally.label), List.of(new TableEntry(tally.label, "", cells, 1, 1, null)));
  }
}
