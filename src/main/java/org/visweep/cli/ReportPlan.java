package org.visweep.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.Yaml;
import org.visweep.job.RunList;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureSpec;
import org.visweep.job.output.TableSpec;
import org.visweep.linalg.Lazy;
import org.visweep.report.Report;
import org.visweep.report.summary.Epochs;
import org.visweep.report.summary.FigureData;
import org.visweep.report.summary.ReportedTimes;
import org.visweep.report.summary.Study;
import org.visweep.results.ReportNotes;
import org.visweep.results.ResultsFolder;
import org.visweep.solver.Recording;
import org.visweep.solver.Stop;
import org.visweep.sweep.Cluster;

/** What a results folder says about its report. It is read, and checked, before Spark starts. */
record ReportPlan(
    ResultsFolder folder,
    ReportNotes notes,
    String jobText,
    Map<String, String> limits,
    Set<String> watched,
    ReportedTimes times,
    List<TableSpec> tables,
    List<FigureSpec> figures) {
  /** Reads the tables and figures from the folder's own copy of the job. */
  static ReportPlan read(ResultsFolder folder) throws IOException {
    ReportNotes notes = folder.notes();
    Source text = folder.job();
    Node.Mapping job = Yaml.readStored(text).mapping("a job");
    Set<String> keys = Set.copyOf(notes.keys());
    if (Stop.Rule.named(notes.stopRule()) == Stop.Rule.METRIC && !keys.contains(notes.stopRule())) {
      throw unknownRule(folder, notes);
    }
    Map<String, String> limits = new HashMap<>();
    job.section("stop").entries().forEach((key, one) -> limits.put(key, one.value().written()));
    return new ReportPlan(
        folder,
        notes,
        text.text(),
        limits,
        job.section("record").section("watch").entries().keySet(),
        new ReportedTimes(
            job.section("record").text("timing", "").equals(Recording.Timing.SOLO.toString()),
            folder.rates()),
        job.find("tables").map(node -> TableSpec.readAll(node, keys)).orElse(List.of()),
        job.find("figures").map(node -> FigureSpec.readAll(node, keys)).orElse(List.of()));
  }

  private static InputException unknownRule(ResultsFolder folder, ReportNotes notes) {
    return new InputException(
        "notes.json in %s names the stop rule '%s', which is unknown here; 'run' writes it again"
            .formatted(folder.store(), notes.stopRule()));
  }

  /**
   * What a {@code reader} makes of the names that tables and figures may use. Only the runs know
   * the metrics of a plug-in, so Spark is started if the job's own names do not do.
   */
  <T> T readWithKeys(Function<Set<String>, T> reader, Cluster cluster) throws IOException {
    Set<String> keys = new HashSet<>(notes.keys());
    try {
      return reader.apply(keys);
    } catch (InputException e) {
      if (!notes.mayHaveMetrics()) {
        throw e;
      }
      keys.addAll(Study.metricNames(folder.runs(cluster.start())));
      return reader.apply(keys);
    }
  }

  /** The study of what the folder holds. */
  Study on(SparkSession spark) throws IOException {
    return on(spark, FigureData.unpack(folder.figureData()));
  }

  private Study on(SparkSession spark, FigureData data) throws IOException {
    Optional<Cost> searchCost = Cost.inColumn(notes.searchCost());
    Dataset<Row> runs =
        searchCost.isEmpty() ? folder.runs(spark) : Study.withoutTrials(folder.runs(spark));
    Predicate<String> isOwnName = ownNames(runs);
    return new Study(
        times.ofRuns(runs),
        folder.traces(spark),
        notes.name(),
        jobText,
        notes.methods(),
        notes.ownMethods(),
        notes.machine(),
        notes.stopRule(),
        notes.isStopRelative(),
        notes.tolerance(),
        limits,
        watched,
        isOwnName,
        tables,
        figures,
        notes.order(),
        Epochs.of(runs, notes, isOwnName),
        times,
        data,
        searchCost,
        folder.searches(),
        notes.claims());
  }

  /**
   * Only the runs know the metrics of a plug-in. Against a class of problems no parameter hides a
   * column, so that a map shows the {@code rate} of a method that has a parameter of that name.
   */
  private Predicate<String> ownNames(Dataset<Row> runs) {
    Supplier<Set<String>> metrics =
        Lazy.of(() -> notes.mayHaveMetrics() ? Study.metricNames(runs) : Set.of());
    boolean isWorstCase = notes.keys().contains("worst_case");
    return name ->
        watched.contains(name)
            || (notes.keys().contains(name) && !isWorstCase)
            || metrics.get().contains(name);
  }

  /** Writes tables, figures and the page into the folder, and prints the tables. */
  void report(SparkSession spark, Console console) throws IOException {
    write(render(on(spark), console), console);
  }

  /**
   * The same after a sweep of these {@code runs}, storing what a later report needs of their
   * problems.
   */
  void report(SparkSession spark, RunList runs, Console console) throws IOException {
    FigureData data = FigureData.of(runs);
    Map<String, byte[]> files = render(on(spark, data), console);
    folder.keepFigureData(data.packed());
    write(files, console);
  }

  private static Map<String, byte[]> render(Study study, Console console) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    console.out().print(Report.write(study, files::put));
    console.out().flush();
    return files;
  }

  private void write(Map<String, byte[]> files, Console console) throws IOException {
    folder.writeReport(files);
    console.tell("Tables, figures and report.html are in " + folder.store());
  }
}
