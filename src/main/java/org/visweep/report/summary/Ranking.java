package org.visweep.report.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.visweep.job.output.Cost;
import org.visweep.report.statistics.Costs;
import org.visweep.report.statistics.Interval;
import org.visweep.report.statistics.Ratio;
import org.visweep.report.statistics.Sample;
import org.visweep.report.statistics.SignTest;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.TableCell;

/**
 * The tuned methods on one problem: first the one with the least median, then the others by their
 * ratios to it.
 */
public record Ranking(Cost cost, List<Place> places) {
  /** A method's chosen configuration, with its costs on the seeds that did not choose it. */
  public record Place(ConfigurationSummary configuration, Costs costs, Sample sample) {
    boolean failed() {
      return !Double.isFinite(sample.median());
    }
  }

  public static Ranking of(List<ConfigurationSummary> rivals, Tuning tuning, Cost cost) {
    Ranking byMedian =
        new Ranking(
            cost,
            rivals.stream()
                .map(
                    rival -> {
                      Costs costs = tuning.reported(rival, cost.column());
                      return new Place(rival, costs, costs.sample());
                    })
                .sorted(Comparator.comparing(Place::sample, Tuning.CHEAPER))
                .toList());
    List<Place> places = new ArrayList<>(byMedian.byRatio());
    places.remove(byMedian.leader());
    places.add(0, byMedian.leader());
    return new Ranking(cost, List.copyOf(places));
  }

  /**
   * Its entries in the order of their ratios. A rival that beats the leader on most seeds comes
   * before it.
   */
  public List<Place> byRatio() {
    return places.stream()
        .sorted(
            Comparator.comparing(
                place -> ratio(place).map(Ratio::median).orElse(Double.POSITIVE_INFINITY)))
        .toList();
  }

  public Place leader() {
    return places.get(0);
  }

  public boolean solved() {
    return !leader().failed();
  }

  /** Whether the leader has rivals, and is ahead of them all. */
  public boolean won() {
    return solved() && places.size() > 1 && tied().isEmpty();
  }

  private Optional<Place> tied() {
    return places.stream()
        .skip(1)
        .filter(place -> Tuning.CHEAPER.compare(leader().sample, place.sample) == 0)
        .findFirst();
  }

  /** Whether there are rivals, and the seeds are more than one sample. */
  boolean testable() {
    return places.size() > 1 && !places.stream().allMatch(place -> place.sample.repeated());
  }

  /** Whether its lead over every rival is more than chance. */
  boolean sure(SignTest test) {
    return won() && doubtful(test).isEmpty();
  }

  /** The first rival that the leader may be ahead of by chance. */
  private Optional<String> doubtful(SignTest test) {
    return places.stream()
        .skip(1)
        .filter(
            place ->
                ratio(place).filter(ratio -> ratio.surelyAbove(cost.resolution(), test)).isEmpty())
        .map(place -> place.configuration.label())
        .findFirst();
  }

  Optional<Ratio> ratio(Place place) {
    return solved() ? place.costs.over(leader().costs) : Optional.empty();
  }

  /** The 95% interval of one of its ratios. */
  Optional<Interval> interval(Ratio ratio) {
    return ratio.interval(places.size());
  }

  /** The cell in the column {@code ratio}. */
  public TableCell ratioCell(Place place) {
    return ratio(place)
        .map(ratio -> StatisticCells.ratio(ratio.median(), interval(ratio), place.failed()))
        .orElse(TableCell.EMPTY);
  }

  /** Explains the column {@code ratio} of {@code rankings}, and why an interval is missing. */
  public static String ratioNote(Cost cost, List<Ranking> rankings) {
    String note = "ratio: " + cost + " over the leader's, seed by seed";
    List<Ranking> testable = rankings.stream().filter(Ranking::testable).toList();
    if (testable.isEmpty()) {
      return note + ".";
    }
    int most = testable.stream().mapToInt(ranking -> ranking.places.size()).max().orElseThrow();
    int fewest = Ratio.among(most).fewestSeeds();
    boolean few = testable.stream().anyMatch(ranking -> ranking.leader().sample.size() < fewest);
    return note
        + (few
            ? "; among %s rivals its 95%% interval takes %s seeds.".formatted(most, fewest)
            : ", with its 95% interval.");
  }

  /** Who won, by how much and how surely. */
  public String sentence(SignTest test) {
    if (!solved()) {
      return "No method succeeded on more than half of the seeds.";
    }
    String first = leader().configuration.label();
    String number = Measure.of(cost).text(leader().sample.median(), 3);
    String median =
        cost.isWork() ? "a median of " + number + " " + cost : "a median " + cost + " of " + number;
    if (places.size() == 1) {
      return first + " has " + median + ".";
    }
    Place second =
        Collections.min(
            places.subList(1, places.size()), Comparator.comparing(Place::sample, Tuning.CHEAPER));
    String next = second.configuration.label();
    if (!won()) {
      return first + " and " + next + " tie, with " + median + ".";
    }
    return first
        + " leads, with "
        + median
        + ". "
        + ratio(second).map(r -> margin(second, r) + certainty(r, test)).orElse("");
  }

  private String margin(Place second, Ratio ratio) {
    String next = second.configuration.label();
    if (second.failed()) {
      return "The next, " + next + ", fails on half of the seeds or more";
    }
    if (!Double.isFinite(ratio.median())) {
      return "The next, %s, has %s"
          .formatted(next, Measure.of(cost).text(second.sample.median(), 3));
    }
    double quotient = second.sample.median() / leader().sample.median();
    return "The next, %s, has %s%s. Seed by seed, the median ratio is %s"
            .formatted(
                next,
                Measure.of(cost).text(second.sample.median(), 3),
                Double.isFinite(quotient)
                    ? ", which is " + Numbers.rounded(quotient, 3) + " times that"
                    : "",
                Numbers.rounded(ratio.median(), 3))
        + interval(ratio)
            .map(
                ends ->
                    " (95%% interval: %s to %s)"
                        .formatted(Numbers.rounded(ends.low(), 3), Numbers.rounded(ends.high(), 3)))
            .orElse("");
  }

  private String certainty(Ratio ratio, SignTest test) {
    if (ratio.sample().repeated()) {
      return ". Every seed gave these same runs, so that is one sample, with no interval.";
    }
    if (ratio.sample().size() < test.fewestSeeds()) {
      return ", but %s cannot show that a lead is real; that takes %s."
          .formatted(Numbers.counted(ratio.sample().size(), "seed"), test.fewestSeeds());
    }
    return doubtful(test)
        .map(rival -> ". The lead over " + rival + " may be chance.")
        .orElse(". The lead is real.");
  }
}
