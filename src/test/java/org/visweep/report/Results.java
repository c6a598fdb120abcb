package org.visweep.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.Yaml;
import org.visweep.job.output.FigureSpec;
import org.visweep.job.output.TableSpec;
import org.visweep.report.summary.Epochs;
import org.visweep.report.summary.FigureData;
import org.visweep.report.summary.ReportedTimes;
import org.visweep.report.summary.Study;
import org.visweep.report.table.NaturalOrder;
import org.visweep.results.ReportNotes;

/** Made-up results, in which every number is known beforehand. */
final class Results {
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.ui.enabled", false)
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", 2)
          .getOrCreate();

  private static final StructType RUNS =
      StructType.fromDDL(
          """
          run_id string, config_id string, problem string, problem_label string, method string,
          label string, dim int, seed long, params map<string,double>, settings map<string,string>,
          in_theory boolean, status string, message string, iterations long, evaluations long,
          projections long, seconds double, timing string, residual double, distance double,
          metrics map<string,double>, x array<double>, epochs double, rate double
          """);
  private static final StructType TRACES =
      StructType.fromDDL(
          """
          run_id string, iteration long, evaluations long, projections long, seconds double,
          residual double, distance double, change double, gap double, step double,
          x array<double>, watch map<string,array<double>>, epochs double,
          metrics map<string,double>
          """);
  private static final Set<String> PARAMETERS = Set.of("gamma", "lambda", "alpha");
  private static final Set<String> KEYS = Set.of("gamma", "lambda", "alpha", "E", "welfare");

  private final List<Row> runs = new ArrayList<>();
  private final List<Row> traces = new ArrayList<>();
  private final Set<String> labels = new LinkedHashSet<>();
  private String metric = "welfare";
  private boolean drawing = true;

  /** Lets all seeds of the configurations that follow end at one x. */
  Results drawingNothing() {
    drawing = false;
    return this;
  }

  /** Names the metric of the runs that follow. */
  Results metric(String name) {
    metric = name;
    return this;
  }

  /**
   * Adds a configuration with an outcome for each seed from 1. An outcome is the iterations, each
   * of two evaluations, and may go on with {@code :status} and {@code :residual}. Settings are
   * {@code key=value} with commas between; gamma from 2 on is outside the theory. Each seed ends at
   * an x of its own.
   */
  Results add(String label, String settings, String outcomes) {
    labels.add(label);
    Map<String, String> keys = new HashMap<>();
    Map<String, Double> params = new HashMap<>();
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(",", -1)) {
      String[] pair = setting.split("=", 2);
      keys.put(pair[0], pair[1]);
      if (PARAMETERS.contains(pair[0])) {
        params.put(pair[0], NaturalOrder.number(pair[1]).orElse(0));
      }
    }
    long seed = 0;
    for (String outcome : outcomes.split(" ", -1)) {
      String[] parts = outcome.split(":", -1);
      long iterations = Long.parseLong(parts[0]);
      String status = parts.length > 1 ? parts[1] : "converged";
      double residual = parts.length > 2 ? Double.parseDouble(parts[2]) : 1e-6;
      String id = label + settings + "#" + ++seed;
      runs.add(
          RowFactory.create(
              id,
              label + settings,
              "p",
              "Harker-Pang",
              label,
              label,
              Integer.valueOf(keys.getOrDefault("dim", "2")),
              seed,
              params,
              keys,
              params.getOrDefault("gamma", 0.0) < 2,
              status,
              status.equals("diverged") ? "x is not finite" : null,
              iterations,
              2 * iterations,
              iterations,
              iterations / 1000.0,
              "shared",
              residual,
              null,
              Map.of(metric, iterations / 10.0),
              new double[] {residual, drawing ? seed : 0},
              2.0 * iterations,
              Math.pow(residual, 1.0 / iterations)));
      trace(id, iterations, residual);
    }
    return this;
  }

  /** The residual falls from 1 at a steady rate, x is (1 / (n + 1), n), and the metric n - 5. */
  private void trace(String id, long iterations, double last) {
    for (long n = 0;
        n <= iterations;
        n = n < 50 || n == iterations ? n + 1 : Math.min(iterations, n * 21 / 20)) {
      double residual = Math.pow(last, (double) n / iterations);
      traces.add(
          RowFactory.create(
              id,
              n,
              2 * n,
              n,
              n / 1000.0,
              residual,
              null,
              null,
              null,
              null,
              new double[] {1.0 / (n + 1), n},
              n == 0 ? null : Map.of("E", new double[] {3 * residual, -4 * residual}),
              2.0 * n,
              Map.of(metric, n - 5.0)));
    }
  }

  Dataset<Row> runs() {
    return SPARK.createDataFrame(runs, RUNS);
  }

  private ReportNotes notes(String stopRule) {
    return new ReportNotes(
        "example",
        stopRule,
        false,
        Map.of(),
        List.of(),
        Map.of(),
        Map.of(),
        List.of(),
        Map.of(),
        "",
        List.of(),
        metric.equals("epochs"),
        true);
  }

  /** A study of these results; {@code job} has {@code tables} or {@code figures}, or neither. */
  Study study(String stopRule, String job) {
    Node.Mapping mapping = Yaml.read(new Source("job.yaml", "{" + job + "}")).mapping("a job");
    Map<String, String> texts = new LinkedHashMap<>();
    labels.forEach(label -> texts.put(label, "title: a method\niterate: x_next = P(x - F(x))\n"));
    return new Study(
        runs(),
        SPARK.createDataFrame(traces, TRACES),
        "example",
        job,
        texts,
        List.of(),
        Map.of("cores", "2"),
        stopRule,
        false,
        Map.of(),
        Map.of(),
        Set.of("E"),
        KEYS::contains,
        mapping.find("tables").map(node -> TableSpec.readAll(node, KEYS)).orElse(List.of()),
        mapping.find("figures").map(node -> FigureSpec.readAll(node, KEYS)).orElse(List.of()),
        Map.of("label", List.copyOf(labels)),
        Epochs.of(runs(), notes(stopRule), metric::equals),
        new ReportedTimes(true, Map.of()),
        FigureData.unpack(new byte[0]),
        Optional.empty(),
        List.of(),
        List.of());
  }

  /** The files of the report by path, and the text for the terminal under the empty path. */
  Map<String, byte[]> report(String stopRule, String job) {
    Map<String, byte[]> files = new TreeMap<>();
    files.put("", Report.write(study(stopRule, job), files::put).getBytes(UTF_8));
    return files;
  }

  static String text(Map<String, byte[]> files, String path) {
    return new String(files.get(path), UTF_8);
  }
}
