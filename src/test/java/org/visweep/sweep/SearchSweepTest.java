package org.visweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.cli.Cli;
import org.visweep.job.Job;
import org.visweep.job.Jobs;
import org.visweep.results.Stored;
import org.visweep.results.SweepSummary;

/** A job with searches, a grid and a plain method, on Spark. */
class SearchSweepTest {
  private static final String JOB =
      """
      problems: [{name: harker-pang, dim: 4, q: "uniform(-9, 9)", set: orthant}, {name: product-four, L: 300}]
      methods:
        - {name: pc, tune: true}
        - {name: tseng, lambda: "between(0.1, 0.5) / L", label: <b>short</b>}
        - {name: extragradient, lambda: [0.3 / L, 0.6 / L]}
        - seg
      search: {trials: 11}
      seeds: 1..6
      stop: {tolerance: 1e-3, max_iterations: 5000}
      """;
  private static final String ENDS =
      "SELECT run_id, status, evaluations, x::DOUBLE[] FROM %s ORDER BY 1";

  @TempDir static Path folder;
  private static Path job;
  private static Path out;
  private static Cli swept;

  @BeforeAll
  static void sweep() throws IOException {
    job = Files.writeString(folder.resolve("job.yaml"), JOB);
    out = folder.resolve("out");
    swept = Cli.run("run", job, "--master", "local[2]", "--out", out).succeeded();
  }

  @Test
  void solveHasTheSameTrialsAndWinners() throws IOException {
    Path lines =
        Files.writeString(
            folder.resolve("solved.json"),
            Cli.run("solve", job, "--format", "json").succeeded().out());
    String solved =
        "read_json('%s', columns = {run_id: 'VARCHAR', status: 'VARCHAR', evaluations: 'BIGINT', x: 'DOUBLE[]'})"
            .formatted(lines);

    assertThat(Stored.query(out, ENDS.formatted("runs")))
        .hasSizeGreaterThan(100)
        .isEqualTo(Stored.query(out, ENDS.formatted(solved)));
  }

  @Test
  void trialsAreRowsOnTheLowerSeedsWithoutTraces() {
    assertThat(
            Stored.query(
                out,
                """
                SELECT method, settings['search.trial'] IS NOT NULL, min(seed), max(seed), count(DISTINCT settings['search.trial']),
                  bool_or(run_id IN (SELECT run_id FROM traces)), bool_or(status = 'capped')
                FROM runs WHERE method IN ('pc', 'seg') GROUP BY ALL ORDER BY ALL\
                """))
        .containsExactly(
            "pc|false|4|6|0|true|false", "pc|true|1|3|11|false|true", "seg|false|1|6|0|true|false");
  }

  @Test
  void allMethodsAreReportedOnTheUpperSeeds() throws IOException {
    String median =
        Stored.query(
                out,
                "SELECT median(evaluations)::INT FROM runs WHERE method = 'seg' AND problem ="
                    + " 'harker-pang' AND seed > 3")
            .get(0);

    assertThat(swept.out())
        .containsPattern("harker-pang +seg +\\S+ +" + median + " ")
        .contains("Median of 3 seeds.", "Over all problems");
    assertThat(
            Cli.run("table", out, "--rows", "problem_label,label,lambda", "--values", "evaluations")
                .succeeded()
                .out())
        .containsPattern("harker-pang +seg +0.9 / L +" + median + "\n");
  }

  @Test
  void theReportHasWinnersEdgesAndClaimsAlsoWithoutTheJob() throws IOException {
    Path again = Sweeps.copy(out, folder.resolve("again"));
    Files.delete(again.resolve("report.html"));
    Cli.run("report", again).succeeded();

    assertThat(again.resolve("report.html"))
        .hasSameTextualContentAs(out.resolve("report.html"))
        .content()
        .contains(
            "- name: pc\n  gamma: ",
            "No setting from the ranges has beaten the defaults.",
            "at its highest value 0.6 / L, for extragradient")
        .contains(
            "On product-four, what these assume fails: pc (pseudo-monotone, Lipschitz)",
            "refuted: pseudo-monotone")
        .doesNotContain("<b>short");
    assertThat(out.resolve("figures/search.csv"))
        .content()
        .startsWith("trial,gamma,evaluations,dropped\n1,,")
        .hasLineCount(12);
  }

  @Test
  void anEditedJobKeepsTheTrialsThatItShares() throws Exception {
    Path copy = Sweeps.copy(out, folder.resolve("edited"));
    SweepSummary again = Sweeps.run(Jobs.read(JOB), copy).summary();
    SweepSummary shorter =
        Sweeps.run(Jobs.read(JOB, "search.trials=1", "methods.1.label=renamed"), copy).summary();
    List<String> labels = Stored.query(copy, "SELECT DISTINCT label FROM runs WHERE method = 'pc'");
    SweepSummary back = Sweeps.run(Jobs.read(JOB), copy).summary();

    assertThat(again.solved()).isZero();
    assertThat(again.reused()).isEqualTo(again.runs());
    assertThat(shorter.solved()).as("only new winners").isBetween(1, 12);
    assertThat(labels).containsExactly("renamed");
    assertThat(back.solved()).isZero();
    assertThat(Stored.timeless(copy)).isEqualTo(Stored.timeless(out));
  }

  /** Its first round is spread over both slots, and a task takes the others. */
  @Test
  void aSingleSearchGoesOnFromStoredTrialsToTheSameEnd() throws Exception {
    String[] one = {"problems={name: harker-pang, dim: 4}", "methods={name: pc, tune: true}"};
    Job longer = Jobs.read(JOB, one[0], one[1], "search.trials=30");
    Sweeps.run(longer, folder.resolve("at once"));
    SweepSummary first = Sweeps.run(Jobs.read(JOB, one), folder.resolve("in two")).summary();
    SweepSummary second = Sweeps.run(longer, folder.resolve("in two")).summary();

    assertThat(second.reused()).isGreaterThan(first.runs() / 2);
    assertThat(Stored.timeless(folder.resolve("in two")))
        .isEqualTo(Stored.timeless(folder.resolve("at once")));
  }

  @Test
  void failingFastStopsASearchAtItsFirstError() throws Exception {
    Job broken =
        Jobs.read(
            JOB,
            "methods={name: broken, params: {a: 'between(1, 2)'}, iterate: 'x_next = a * x + x[n +"
                + " 9]'}");

    SweepSummary summary =
        Sweeps.run(broken, folder.resolve("broken"), new Sweep.Options(false, true)).summary();

    assertThat(summary.state()).isEqualTo("failed");
    assertThat(
            Stored.query(
                folder.resolve("broken"), "SELECT DISTINCT settings['search.trial'] FROM runs"))
        .containsExactly("1");
  }

  @Test
  void damagedTrialsAreSolvedAgain() throws Exception {
    Path copy = Sweeps.copy(out, folder.resolve("damaged"));
    Files.write(Sweeps.files(copy.resolve("runs")).get(0), new byte[] {1, 2, 3});

    Sweeps.run(Jobs.read(JOB), copy);

    assertThat(Stored.timeless(copy)).isEqualTo(Stored.timeless(out));
  }
}
