package org.visweep.report.summary;

import java.util.ArrayList;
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

  private OverallRanking() {}

  /** The table of the methods in these {@code rankings}; those that solve the most come first. */
  public static Table of(List<Ranking> rankings) {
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
    List<Tally> sorted = new ArrayList<>(tallies.values());
    sorted.sort(
        Comparator.<Tally>comparingInt(tally -> -tally.solved).thenComparingDouble(Tally::factor));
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
        List.of(tally.label), List.of(new TableEntry(tally.label, cells, 1, 1, null)));
  }
}
