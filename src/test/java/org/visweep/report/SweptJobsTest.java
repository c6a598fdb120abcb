package org.visweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.cli.Cli;

/** What the report says of small jobs that are really solved. */
class SweptJobsTest {
  @TempDir Path folder;

  /** A sign test puts 6 wins of 7 at p = 0.125, so the interval reaches the seventh seed. */
  @Test
  void sixWinsOfSevenMayBeChance() throws IOException {
    sweep(
        """
        problems: {name: own, dim: 1, operator: x}
        methods:
          - {name: steady, iterate: x_next = x - 0.5 * F(x)}
          - name: rival
            iterate: |
              x_next = x - 0.4 * F(x)
              if x_start[1] < 0.06
                x_next = x - 0.9 * F(x)
              end
        seeds: 1..7
        stop: {tolerance: 1e-6}
        tables: [{name: ranking, best: true, values: [evaluations]}]
        figures: profile
        """);

    // The least start takes 5 steps of the factor 0.1 to 1e-6, and 16 of the factor 0.5.
    assertThat(number("tables/ranking.csv", 1, "ratio_low")).isEqualTo(5.0 / 16);
    assertThat(text("report.html")).contains("may be chance").doesNotContain("beyond chance");
  }

  @Test
  void seedsThatDrawNothingAreOneSampleEvenInTheirTimes() throws IOException {
    sweep(
        """
        problems: {name: rotation, start: 1}
        methods: [extragradient, pc]
        seeds: 1..12
        tables: [{name: ranking, best: true, values: [seconds], cost: seconds, spread: interval}]
        figures: profile
        """);

    assertThat(column("tables/ranking.csv", "ratio_low")).containsExactly("", "");
    assertThat(column("tables/ranking.csv", "seconds_low")).containsExactly("", "");
    assertThat(text("report.html"))
        .contains("of F, but the seeds draw nothing random.", "nothing random on rotation: all")
        .doesNotContain("95% interval");
  }

  /** From any start both methods land on 0 exactly, so only the starts tell the seeds apart. */
  @Test
  void onlyTheProblemThatDrawsNothingLacksAnInterval() throws IOException {
    sweep(
        """
        problems:
          - {name: fixed, dim: 1, operator: x, start: 1}
          - {name: drawn, dim: 1, operator: x}
        methods:
          - {name: once, iterate: x_next = x - F(x)}
          - {name: twice, iterate: x_next = x - F(x) + 0 * F(2 * x)}
        seeds: 1..6
        tables: [{name: ranking, best: true, values: [evaluations]}]
        figures: profile
        """);

    assertThat(column("tables/ranking.csv", "ratio_low")).containsExactly("", "", "1", "2");
    assertThat(text("report.html"))
        .contains("on 2 of 2 problems, beyond chance on 1.", "nothing random on fixed: all");
  }

  @Test
  void runsThatTheClockEndsAreStillOneSample() throws IOException {
    sweep(
        """
        problems: {name: own, dim: 1, operator: x, start: 1}
        methods: {name: slow, iterate: x_next = x - 1e-12 * F(x)}
        seeds: 1..6
        stop: {max_seconds: 0.02, max_iterations: 1e12}
        tables: [{name: reached, values: [residual], spread: interval}]
        figures: profile
        """);

    assertThat(column("tables/reached.csv", "residual_low")).containsExactly("");
    assertThat(text("report.html")).contains("6 of 6 runs ended as timeout", "nothing random");
  }

  @Test
  void runsThatDivergeAtOnceAreTheWorstAndNotTheShortest() throws IOException {
    sweep(
        """
        problems: {name: own, dim: 1, operator: x}
        methods:
          - name: shaky
            iterate: |
              x_next = x - 0.01 / x_start[1] * F(x)
              if x_start[1] > 0.6
                x_next = x + 1e20 * F(x)
              end
        seeds: 1..7
        stop: {tolerance: 1e-6}
        figures: [{kind: convergence, x: iterations}]
        """);

    assertThat(column("tables/summary.csv", "iterations")).containsExactly("787");
    assertThat(column("figures/convergence.csv", "iterations")).endsWith("787");
  }

  /** In L2[0, 1] the constant c has the norm c, on any grid. */
  @Test
  void aWatchHidesTheColumnOfItsNameAndItsNormHasTheWeight() throws IOException {
    sweep(
        """
        problems: {name: volterra, dim: [100, 400], start: 3}
        methods: [pc]
        stop: {tolerance: 1e-2}
        record:
          x: trace
          watch: {step: 100 * lambda, evaluations: 0.123, residual: 7, E: x - y, N: norm(x - y), tiny: 1e-200 * x}
        tables:
          - {name: steps, rows: [iteration], values: [step, evaluations, residual], only: {iteration: 1, dim: 100}}
          - {name: plain, rows: [iteration], only: {iteration: 0, dim: 100}}
          - {name: ends, values: [step]}
        figures:
          - {kind: convergence, name: E, y: E}
          - {kind: convergence, name: N, y: N}
          - {kind: convergence, name: x, y: x}
          - {kind: convergence, name: tiny, y: tiny}
          - {kind: convergence, name: seven, x: evaluations, y: residual}
          - {kind: entries, y: step, only: {dim: 100}}
        """);

    double step = 100 / (1.05 * 2 / Math.PI);
    assertThat(number("tables/steps.csv", 0, "step")).isCloseTo(step, within(1e-9));
    assertThat(number("figures/entries.csv", 0, "step")).isCloseTo(step, within(1e-9));
    assertThat(text("tables/steps.txt")).contains("0.1230000", "7.000000");
    assertThat(number("tables/plain.csv", 0, "residual")).isNotEqualTo(7);
    assertThat(number("tables/ends.csv", 0, "step")).isCloseTo(step, within(1e-9));
    assertThat(column("figures/seven.csv", "residual")).containsOnly("7");
    assertThat(number("figures/seven.csv", 0, "evaluations")).isEqualTo(2);
    assertThat(number("figures/x.csv", 0, "x")).isCloseTo(3, within(1e-12));
    assertThat(number("figures/tiny.csv", 0, "tiny")).isCloseTo(3e-200, within(1e-212));
    assertThat(column("figures/E.csv", "curve")).contains("dim = 100", "dim = 400");
    for (int row = 0; row < rows("figures/N.csv").size(); row++) {
      assertThat(number("figures/E.csv", row, "E"))
          .isCloseTo(number("figures/N.csv", row, "N"), within(1e-12));
    }
  }

  @Test
  void aParameterNeverReplacesAKeyOrAColumnOfItsName() throws IOException {
    sweep(
        """
        problems:
          - {name: near, dim: 1, operator: x, start: 2}
          - {name: far, dim: 1, operator: x, start: 8}
        methods:
          - name: halving
            params: {problem: 1, problem_label: 1, seed: 5, iterations: 99, mu: 0.5}
            iterate: x_next = x - mu * F(x)
          - {name: wild, params: {mu: 1e60}, iterate: x_next = x - mu * F(x)}
        stop: {tolerance: 1}
        tables: [{name: ends, rows: [problem_label, label], values: [iterations, mu]}]
        figures: profile
        """);

    assertThat(column("tables/ends.csv", "iterations")).containsExactly("1", "Inf", "3", "Inf");
    assertThat(column("tables/ends.csv", "mu")).containsExactly("0.5", "1.0e60", "0.5", "1.0e60");
    assertThat(text("tables/ends.txt"))
        .contains("iterations is the built-in column, not the parameter");
    assertThat(text("report.html")).contains("on 2 of 2 problems");
  }

  private void sweep(String job) throws IOException {
    Path file = Files.writeString(folder.resolve("job.yaml"), job);
    Cli.run("run", file, "--master", "local[2]", "--out", folder.resolve("out")).succeeded();
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve("out").resolve(file));
  }

  private List<Map<String, String>> rows(String file) throws IOException {
    List<String[]> lines = text(file).lines().map(line -> line.split(",", -1)).toList();
    String[] names = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            fields ->
                IntStream.range(0, names.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> names[i], i -> fields[i])))
        .toList();
  }

  private List<String> column(String file, String name) throws IOException {
    return rows(file).stream().map(row -> row.get(name)).toList();
  }

  private double number(String file, int row, String name) throws IOException {
    return Double.parseDouble(column(file, name).get(row));
  }
}
