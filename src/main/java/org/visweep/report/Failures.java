package org.visweep.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.visweep.job.output.Cost;
import org.visweep.job.output.Selection;
import org.visweep.report.Verdict.Finding;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.ConfigurationSummary.Run;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.Table;
import org.visweep.report.table.TableCell;
import org.visweep.report.table.TableEntry;
import org.visweep.solver.Status;
import org.visweep.solver.Stop;

/** The runs that did not succeed: in a sentence for each method, and one by one in a table. */
final class Failures {
  private static final int MOST_SENTENCES = 30;
  private static final int MOST_ROWS = 2000;

  private record Failure(ConfigurationSummary configuration, Run run) {
    /** Infinite if the run broke down. */
    double residual() {
      return configuration.costs(Cost.RESIDUAL.column()).at(run.seed());
    }
  }

  private final Summaries summaries;
  private final Study study;
  private final List<ConfigurationSummary> all;

  Failures(Summaries summaries) {
    this.summaries = summaries;
    study = summaries.study();
    all = summaries.select(Selection.ALL);
  }

  private Stream<Failure> among(List<ConfigurationSummary> configurations) {
    return configurations.stream()
        .filter(one -> one.successes() < one.runs().size())
        .flatMap(
            one ->
                one.runs().stream()
                    .filter(run -> !study.succeeded(run))
                    .map(run -> new Failure(one, run)));
  }

  /** For each method and way of failing: how often, how far from a solution, and why. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (List<ConfigurationSummary> method :
        ConfigurationSummary.groups(all, ConfigurationSummary::label)) {
      long runs = method.stream().mapToLong(one -> one.runs().size()).sum();
      Map<Status, DoubleSummaryStatistics> residuals =
          new TreeMap<>(Comparator.comparing(Status::toString));
      among(method)
          .forEach(
              one ->
                  residuals
                      .computeIfAbsent(one.run.status(), none -> new DoubleSummaryStatistics())
                      .accept(one.residual()));
      residuals.forEach(
          (status, reached) ->
              findings.add(
                  new Finding(
                      method.get(0).label(),
                      String.format(
                          Locale.ROOT,
                          "%,d of %s ended as %s%s%s",
                          reached.getCount(),
                          Numbers.counted(runs, "run"),
                          status,
                          range(reached),
                          reason(method, status)))));
    }
    return findings.stream().limit(MOST_SENTENCES).toList();
  }

  private static String range(DoubleSummaryStatistics residuals) {
    String least = Numbers.rounded(residuals.getMin(), 3);
    String greatest = Numbers.rounded(residuals.getMax(), 3);
    if (Double.isInfinite(residuals.getMin())) {
      return "";
    }
    return least.equals(greatest)
        ? ", at a residual of " + least
        : ", at residuals from " + least + " to " + greatest;
  }

  private static String reason(List<ConfigurationSummary> method, Status status) {
    String prefix = status + ": ";
    return method.stream()
        .map(ConfigurationSummary::message)
        .filter(message -> message.startsWith(prefix))
        .findFirst()
        .map(
            message ->
                ". For example: " + DisplayNames.shortened(message.substring(prefix.length()), 300))
        .orElse(".");
  }

  /** A line for each, in the job's order. */
  Table table() {
    List<String> keys = new ArrayList<>(summaries.axes().problemNames(all));
    keys.add("label");
    keys.addAll(summaries.axes().varying(all, keys));
    List<Table.Line> lines = among(all).limit(MOST_ROWS).map(one -> line(one, keys)).toList();
    long count = all.stream().mapToLong(one -> one.runs().size() - one.successes()).sum();
    String cut =
        count > MOST_ROWS
            ? " These are the first " + MOST_ROWS + " of " + Numbers.counted(count, "run") + "."
            : "";
    return new Table(
        "failures",
        "Failed runs",
        Stream.concat(keys.stream(), Stream.of("seed", "ended by")).toList(),
        List.of(),
        List.of(List.of()),
        List.of(new Table.Value("iterations", List.of()), new Table.Value("residual", List.of())),
        lines,
        List.of("A run that diverged or ended in an error has no residual." + cut));
  }

  private Table.Line line(Failure failure, List<String> keys) {
    ConfigurationSummary configuration = failure.configuration;
    List<String> values = new ArrayList<>(configuration.keys(keys));
    values.addAll(List.of("" + failure.run.seed(), cause(failure.run)));
    double residual = failure.residual();
    List<TableCell> cells =
        List.of(
            TableCell.of("" + failure.run.iterations(), "" + failure.run.iterations()),
            Double.isFinite(residual)
                ? TableCell.of(Numbers.rounded(residual, 3), Numbers.exact(residual))
                : TableCell.EMPTY);
    return new Table.Line(
        values,
        List.of(
            new TableEntry(
                configuration.label(), summaries.problemName(configuration), cells, 0, 0, null)));
  }

  /** The limit that a {@code run} has hit, or else its status. */
  private String cause(Run run) {
    return switch (run.status()) {
      case MAX_ITERATIONS -> "max_iterations = " + run.iterations();
      case MAX_EVALUATIONS -> limit("max_evaluations", Stop.DEFAULT.maxEvaluations());
      case TIMEOUT -> limit("max_seconds", Stop.DEFAULT.maxSeconds());
      default -> run.status().toString();
    };
  }

  private String limit(String key, double usual) {
    return key + " = " + study.limits().getOrDefault(key, Numbers.exact(usual));
  }
}
