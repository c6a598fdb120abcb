package org.visweep.report.summary;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.visweep.job.output.Cost;
import org.visweep.report.table.Numbers;
import org.visweep.solver.Status;

/** Warnings that a comparison is less fair than it looks. */
public final class Caveats {
  private static final double UNEVEN = 100;
  private static final int MOST_NAMED = 3;

  private Caveats() {}

  /** A sentence, after a space, if the statistics of {@code value} leave something out. */
  public static String value(Study study, String value, List<ConfigurationSummary> shown) {
    if (value.equals(Cost.SECONDS.column())) {
      return study.times().note();
    }
    if (value.equals(Cost.EVALUATIONS.column()) && study.work() == Cost.EPOCHS) {
      return " Evaluations leave out single components and a method's own products; epochs counts"
          + " all work.";
    }
    boolean leavesOut =
        !Measure.named(value, study).isRanked()
            && shown.stream()
                .anyMatch(c -> c.summary(value).isPresent() && c.costs(value).leftOut() > 0);
    return leavesOut ? withoutBreakdowns(value) : "";
  }

  /** A sentence, after a space, on how runs that broke down count for a {@code metric}. */
  public static String withoutBreakdowns(String metric) {
    return " Runs that broke down, or whose %s is not a number, are left out of it, so it speaks only for the others; it is a failure if they are half or more."
        .formatted(metric);
  }

  /** Sentences, after a space, on those {@code names} that a problem has under another key. */
  public static String namesakes(List<String> names, List<ConfigurationSummary> shown) {
    return names.stream()
        .filter(name -> !names.contains("problem." + name))
        .filter(name -> shown.stream().anyMatch(c -> !c.key("problem." + name).isEmpty()))
        .map(
            name ->
                " Here %s is not the problem's; for that, write problem.%s.".formatted(name, name))
        .collect(Collectors.joining());
  }

  /** Sentences, after a space, on the problems in {@code pool} whose seeds are all one sample. */
  public static String oneSample(VaryingKeys axes, List<ConfigurationSummary> pool, Tuning tuning) {
    List<ConfigurationSummary> fixed =
        ConfigurationSummary.groups(pool, ConfigurationSummary::problem).stream()
            .filter(rivals -> rivals.stream().allMatch(ConfigurationSummary::repeated))
            .filter(rivals -> rivals.stream().anyMatch(Caveats::ran))
            .map(rivals -> rivals.get(0))
            .toList();
    if (fixed.isEmpty()) {
      return "";
    }
    List<String> keys = axes.problemNames(pool);
    String names =
        fixed.stream()
            .limit(MOST_NAMED)
            .map(problem -> problem.describe(keys, UnaryOperator.identity()))
            .collect(Collectors.joining("; "));
    return " The seeds draw nothing random on %s%s: all give the same runs, which are one sample and have no interval%s."
        .formatted(
            names,
            fixed.size() > MOST_NAMED ? " and " + (fixed.size() - MOST_NAMED) + " more" : "",
            tuning.choosing() > 0 ? ", and tuning on that sample flatters a method" : "");
  }

  /** Runs that all end in the same error do not show that their seeds are identical. */
  private static boolean ran(ConfigurationSummary configuration) {
    return configuration.runs().stream().anyMatch(run -> run.status() != Status.ERROR);
  }

  /** A sentence, after a space, if the one {@code run} that is shown failed; else nothing. */
  public static String failure(
      Study study, ConfigurationSummary configuration, ConfigurationSummary.Run run) {
    return study.succeeded(run)
        ? ""
        : " A run of " + configuration.label() + " ended as " + run.status() + ".";
  }

  /**
   * A warning if the stop rule let configurations on one problem stop at far different residuals.
   */
  public static Optional<String> unevenAccuracy(
      Study study, List<ConfigurationSummary> configurations) {
    if (!study.stopsBlind()) {
      return Optional.empty();
    }
    for (List<ConfigurationSummary> rivals :
        ConfigurationSummary.groups(configurations, ConfigurationSummary::problem)) {
      DoubleSummaryStatistics residuals =
          rivals.stream()
              .filter(rival -> 2 * rival.successes() > rival.runs().size())
              .flatMap(rival -> rival.summary(Cost.RESIDUAL.column()).stream())
              .mapToDouble(ConfigurationSummary.Summary::median)
              .summaryStatistics();
      if (residuals.getMax() > UNEVEN * residuals.getMin()) {
        return Optional.of(
            "The rule '%s' stopped these at very different accuracy (residuals from %s to %s), so their costs are not comparable."
                .formatted(
                    study.stopRule(),
                    Numbers.rounded(residuals.getMin(), 2),
                    Numbers.rounded(residuals.getMax(), 2)));
      }
    }
    return Optional.empty();
  }
}
