package org.visweep.report.summary;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.visweep.job.output.Cost;
import org.visweep.report.statistics.Ratio;
import org.visweep.report.statistics.SignTest;
import org.visweep.report.table.Numbers;

/**
 * The rankings on all problems of a job, and which of their leads are significant.
 *
 * @param test what a leader must pass against each rival. Any method could have led on any problem,
 *     so each such pair counts as a hypothesis. Having to beat all rivals adds no risk of a false
 *     positive.
 */
public record Rankings(List<Ranking> rankings, SignTest test) {
  public static Rankings of(Tuning tuning, Cost cost) {
    List<Ranking> rankings =
        ConfigurationSummary.groups(tuning.chosen(), ConfigurationSummary::problem).stream()
            .map(rivals -> Ranking.of(rivals, tuning, cost))
            .toList();
    int hypotheses =
        rankings.stream().filter(Ranking::testable).mapToInt(r -> r.places().size()).sum();
    return new Rankings(rankings, Ratio.among(hypotheses));
  }

  /**
   * Says which method leads on the most problems, and how surely. {@code merit} says in words what
   * it leads in.
   */
  public String headline(String merit) {
    Map<String, List<Ranking>> wins =
        rankings.stream()
            .filter(Ranking::won)
            .collect(
                Collectors.groupingBy(
                    r -> r.leader().configuration().label(), TreeMap::new, Collectors.toList()));
    if (wins.isEmpty()) {
      if (rankings.stream().noneMatch(Ranking::solved)) {
        return rankings.isEmpty() ? "There are no runs." : "No method succeeded reliably.";
      }
      return rankings.stream().anyMatch(ranking -> ranking.places().size() > 1)
          ? "No method is ahead."
          : "One method was run, so there is no ranking.";
    }
    int most = Collections.max(wins.values(), Comparator.comparingInt(List::size)).size();
    wins.values().removeIf(won -> won.size() < most);
    String share = " on " + most + " of " + Numbers.counted(rankings.size(), "problem");
    return String.join(" and ", wins.keySet())
        + (wins.size() > 1 ? " each lead" : " has the " + merit)
        + (rankings.size() == 1 ? "" : share)
        + certainty(wins.values().stream().flatMap(List::stream).toList());
  }

  private String certainty(List<Ranking> leads) {
    long sure = leads.stream().filter(lead -> lead.sure(test)).count();
    if (sure > 0) {
      return sure == leads.size() ? ", beyond chance." : ", beyond chance on " + sure + ".";
    }
    return leads.stream().anyMatch(Ranking::testable)
        ? ", but that may be chance."
        : ", but the seeds draw nothing random.";
  }

  /** A sentence on what it takes to call a lead real; empty if none could be. */
  public String note() {
    long problems = rankings.stream().filter(Ranking::testable).count();
    return problems == 0
        ? ""
        : ("A lead is called real where a sign test shows it against every rival, at 5%% for all"
                + " methods on %s together. That takes at least %s seeds to report on.")
            .formatted(Numbers.counted(problems, "problem"), test.fewestSeeds());
  }
}
