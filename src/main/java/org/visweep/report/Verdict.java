package org.visweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.visweep.job.claims.ClaimFinding;
import org.visweep.job.output.Selection;
import org.visweep.linalg.Lazy;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.GridEdges;
import org.visweep.report.summary.Measure;
import org.visweep.report.summary.OverallRanking;
import org.visweep.report.summary.Ranking;
import org.visweep.report.summary.Rankings;
import org.visweep.report.summary.StatisticCells;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Tuning;
import org.visweep.report.summary.VaryingKeys;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.Table;
import org.visweep.report.table.TableCell;
import org.visweep.report.table.TableEntry;

/** The answer that opens the report: which method won on each problem. */
final class Verdict {
  private static final int MOST_PROBLEMS = 12;
  private static final int MOST_OWN_METHODS = 4;

  /** A sentence about one subject. */
  record Finding(String subject, String text) {}

  private final Summaries summaries;
  private final Study study;
  private final VaryingKeys axes;
  private final List<ConfigurationSummary> all;
  private final Tuning tuning;
  private final Supplier<List<String>> warnings = Lazy.of(this::findWarnings);
  private final List<String> problemKeys;
  private final Rankings standings;
  private final List<Ranking> rankings;

  /** The verdict on these {@code summaries}. */
  Verdict(Summaries summaries) {
    this.summaries = summaries;
    this.study = summaries.study();
    this.axes = summaries.axes();
    this.all = summaries.select(Selection.ALL);
    this.tuning = Tuning.of(all, List.of(), study.cost());
    this.problemKeys = axes.problemNames(all);
    this.standings = Rankings.of(tuning, study.cost());
    this.rankings = standings.rankings();
  }

  String headline() {
    return standings.headline(
        switch (study.cost()) {
          case RESIDUAL -> "smallest residual";
          case DISTANCE -> "smallest distance";
          case EVALUATIONS -> "fewest evaluations of F";
          default -> "fewest " + study.cost();
        });
  }

  /** Where each of the user's own methods has come, if it has built-in rivals. */
  List<String> ownPlaces() {
    Predicate<ConfigurationSummary> isOwn = one -> study.ownMethods().contains(one.key("method"));
    OverallRanking overall = new OverallRanking(rankings);
    return all.stream().allMatch(isOwn)
        ? List.of()
        : all.stream()
            .filter(isOwn)
            .map(ConfigurationSummary::label)
            .distinct()
            .limit(MOST_OWN_METHODS)
            .map(overall::placeOf)
            .toList();
  }

  String scope() {
    long runs = all.stream().mapToLong(configuration -> configuration.runs().size()).sum();
    return "%s of %s, under the %sstop rule '%s'.%s %s %s %s"
        .formatted(
            Numbers.counted(runs, "run"),
            Numbers.counted(all.size(), "configuration"),
            study.isStopRelative() ? "relative " : "",
            study.stopRule(),
            searches(),
            tuning.note(study.cost()),
            standings.note(),
            rankings.size() > MOST_PROBLEMS
                ? "The first " + MOST_PROBLEMS + " problems follow."
                : "")
        .strip();
  }

  private String searches() {
    long trials = study.searches().stream().mapToLong(search -> search.trials().size()).sum();
    return trials == 0
        ? ""
        : " Searches have tried " + Numbers.counted(trials, "setting") + " before.";
  }

  List<String> caveats() {
    List<String> caveats = new ArrayList<>(warnings());
    Caveats.unevenAccuracy(study, tuning.chosen()).ifPresent(caveats::add);
    caveats.add(Caveats.oneSample(axes, all, tuning).strip());
    caveats.removeIf(String::isEmpty);
    return caveats;
  }

  /** The warnings that no table carries: on values at the edge of a grid, and on refuted claims. */
  List<String> warnings() {
    return new ArrayList<>(warnings.get());
  }

  private List<String> findWarnings() {
    List<String> warnings = new ArrayList<>(GridEdges.warnings(axes, all, List.of(), tuning));
    study.claims().stream()
        .filter(ClaimFinding::isWarning)
        .limit(MOST_PROBLEMS)
        .forEach(claim -> warnings.add("On " + claim.problem() + ", " + claim.text() + "."));
    return warnings;
  }

  /** A sentence on the searches that have warnings; empty if none has. */
  String onSearches() {
    long warned = study.searches().stream().filter(search -> !search.warnings().isEmpty()).count();
    return warned == 0
        ? ""
        : "In %d of %s, the winner has failed, or a wider range may hold a better one."
            .formatted(warned, Numbers.counted(study.searches().size(), "search"));
  }

  /** Each method over all problems, if there are several of both. */
  Optional<Table> overall() {
    return rankings.size() > 1 && summaries.labels().size() > 1
        ? Optional.of(new OverallRanking(rankings).table())
        : Optional.empty();
  }

  List<Finding> findings() {
    return rankings.stream()
        .limit(MOST_PROBLEMS)
        .map(
            ranking -> {
              ConfigurationSummary leader = ranking.leader().configuration();
              boolean outside = ranking.solved() && leader.outsideTheory();
              return new Finding(
                  summaries.problemName(leader),
                  ranking.sentence(standings.test())
                      + (outside ? " The leader's settings are outside its theory." : ""));
            })
        .toList();
  }

  /** Every method on every problem, in the order of their ratios. */
  Table table() {
    Function<ConfigurationSummary, List<String>> tuned = axes.tuned(all, List.of());
    List<String> keys = new ArrayList<>(problemKeys);
    keys.add("label");
    List<Table.Line> lines = new ArrayList<>();
    for (Ranking ranking : rankings) {
      for (Ranking.Place place : ranking.byRatio()) {
        lines.add(
            new Table.Line(
                place.configuration().keys(keys),
                List.of(entry(ranking, place, tuned.apply(place.configuration())))));
      }
    }
    List<Table.Value> values = new ArrayList<>();
    values.add(new Table.Value(study.cost().column(), List.of()));
    values.add(new Table.Value("ratio", List.of("low", "high")));
    if (tuning.tuned()) {
      values.add(Table.CHOSEN);
    }
    String note =
        "Median of %s. %s%s %s%s"
            .formatted(
                Numbers.counted(tuning.reporting().size(), "seed"),
                tuning.note(study.cost()),
                tuning.choosing() > 0 && study.searches().isEmpty()
                    ? " A table that does not tune has the medians of all %d seeds, which differ from these."
                        .formatted(tuning.choosing() + tuning.reporting().size())
                    : "",
                Ranking.ratioNote(study.cost(), rankings),
                Caveats.oneSample(axes, all, tuning));
    return new Table(
        "ranking", "Ranking", keys, List.of(), List.of(List.of()), values, lines, List.of(note));
  }

  private TableEntry entry(Ranking ranking, Ranking.Place place, List<String> settings) {
    ConfigurationSummary configuration = place.configuration();
    TableCell cost =
        StatisticCells.of(Measure.of(study.cost()), place.sample().median(), Optional.empty(), 3);
    String chosen = configuration.describe(settings, UnaryOperator.identity());
    List<ConfigurationSummary.Run> runs = tuning.runs(configuration);
    return new TableEntry(
        configuration.label(),
        summaries.problemName(configuration),
        List.of(
            new TableCell(
                cost.text(), cost.fields(), ranking.won() && place.equals(ranking.leader())),
            ranking.ratioCell(place),
            TableCell.of(chosen, chosen)),
        (int) runs.stream().filter(study::succeeded).count(),
        runs.size(),
        configuration.inTheory());
  }
}
