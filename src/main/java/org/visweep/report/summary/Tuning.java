package org.visweep.report.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.roaringbitmap.longlong.Roaring64NavigableMap;
import org.visweep.job.output.Cost;
import org.visweep.job.search.SearchOutcome;
import org.visweep.report.statistics.Costs;
import org.visweep.report.statistics.Sample;
import org.visweep.report.table.Numbers;

/**
 * Each method's best configuration on each problem. The lower half of the seeds chooses it, and the
 * upper half gives its result, so that selection bias does not inflate that result.
 *
 * @param tuned whether any method had more than one configuration to choose from, or a search
 * @param choosing the number of seeds that chose; 0 if none was held out
 * @param reporting the seeds to report on, ascending
 */
public record Tuning(
    List<ConfigurationSummary> chosen, boolean tuned, int choosing, List<Long> reporting) {
  /** Fewer failures break a tie of medians. */
  static final Comparator<Sample> CHEAPER =
      Comparator.comparingDouble(Sample::median).thenComparingInt(Sample::failures);

  private record Candidate(ConfigurationSummary configuration, Sample sample) {}

  /** Tunes for {@code cost} along every parameter but those that are {@code kept} apart. */
  public static Tuning of(List<ConfigurationSummary> configurations, List<String> kept, Cost cost) {
    List<List<ConfigurationSummary>> groups =
        ConfigurationSummary.groups(configurations, c -> contest(c, kept));
    Tuning split = split(configurations, groups.size() < configurations.size());
    long firstHeldOut = split.choosing == 0 ? Long.MAX_VALUE : split.reporting.get(0);
    List<ConfigurationSummary> chosen = new ArrayList<>();
    for (List<ConfigurationSummary> group : groups) {
      List<Candidate> candidates =
          group.stream().map(c -> new Candidate(c, merit(c, cost, firstHeldOut))).toList();
      chosen.add(
          Collections.min(candidates, Comparator.comparing(Candidate::sample, CHEAPER))
              .configuration());
    }
    return new Tuning(chosen, split.tuned, split.choosing, split.reporting);
  }

  /** The keys that are equal among the configurations from which one is chosen. */
  static List<Object> contest(ConfigurationSummary configuration, List<String> kept) {
    return List.of(configuration.problem(), configuration.label(), configuration.keys(kept));
  }

  /**
   * A search's winner has no runs on the choosing seeds, so its cost there is the one that it won
   * with.
   */
  private static Sample merit(ConfigurationSummary configuration, Cost cost, long firstHeldOut) {
    SearchOutcome search = configuration.search();
    return search != null
        ? Sample.of(search.median())
        : configuration.costs(cost.column()).on(seed -> seed < firstHeldOut).sample();
  }

  /** All of {@code configurations}, on all their seeds; beside a search's winner, on its seeds. */
  public static Tuning none(List<ConfigurationSummary> configurations) {
    return split(configurations, false);
  }

  private static Tuning split(List<ConfigurationSummary> configurations, boolean hasChoice) {
    List<ConfigurationSummary> winners =
        configurations.stream().filter(c -> c.search() != null).toList();
    if (!winners.isEmpty()) {
      return new Tuning(
          configurations,
          true,
          Objects.requireNonNull(winners.get(0).search()).seeds(),
          seeds(winners));
    }
    List<Long> seeds = seeds(configurations);
    int choosing = hasChoice ? seeds.size() / 2 : 0;
    return new Tuning(configurations, hasChoice, choosing, seeds.subList(choosing, seeds.size()));
  }

  private static List<Long> seeds(List<ConfigurationSummary> configurations) {
    Roaring64NavigableMap seeds = new Roaring64NavigableMap(true);
    configurations.forEach(one -> one.runs().forEach(run -> seeds.addLong(run.seed())));
    return Arrays.stream(seeds.toArray()).boxed().toList();
  }

  private boolean reportsOn(long seed) {
    return seed >= reporting.get(0);
  }

  /** The runs of a chosen configuration to report on. */
  public List<ConfigurationSummary.Run> runs(ConfigurationSummary configuration) {
    List<ConfigurationSummary.Run> runs = configuration.runs();
    int earlier = (int) runs.stream().takeWhile(run -> !reportsOn(run.seed())).count();
    return runs.subList(earlier, runs.size());
  }

  /** The {@code value} of a chosen configuration, on the seeds to report on. */
  public Costs reported(ConfigurationSummary configuration, String value) {
    return configuration.costs(value).on(this::reportsOn);
  }

  /** A sentence on how the choice was made; empty if there was none to make. */
  public String note(Cost cost) {
    if (!tuned) {
      return "";
    }
    if (choosing == 0) {
      return "Each method is tuned for "
          + cost
          + " on the one seed that it is reported on, which flatters it; add seeds.";
    }
    return "Each method is tuned for %s on %s and reported on %s."
        .formatted(
            chosen.stream()
                .map(ConfigurationSummary::search)
                .filter(Objects::nonNull)
                .map(SearchOutcome::cost)
                .findFirst()
                .orElse(cost.column()),
            Numbers.counted(choosing, "seed"),
            Numbers.counted(reporting.size(), "other seed"));
  }
}
