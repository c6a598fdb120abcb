package org.visweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.cli.Cli;
import org.visweep.job.Jobs;
import org.visweep.results.Stored;

/** The report's times come from a measurement of each configuration alone. */
class TimingPassTest {
  private static final String JOB =
      """
      problems: {name: harker-pang, dim: 4, set: orthant, q: -1}
      methods: [extragradient, tseng]
      seeds: 1..2
      stop: {tolerance: 1e-3}
      """;

  @TempDir Path folder;

  private Cli table(String rows) {
    return Cli.run("table", folder, "--rows", rows, "--values", "seconds", "--format", "csv")
        .succeeded();
  }

  @Test
  void aTimeIsTheWorkOfARunAtTheRateOfItsConfiguration() throws Exception {
    Sweeps.run(Jobs.read(JOB), folder);
    Map<String, Double> rates = Sweeps.folder(folder).rates();
    List<String> shown = table("label,seed").out().lines().skip(1).toList();
    List<String> runs =
        Stored.query(
            folder,
            "SELECT config_id, iterations + epochs + projections FROM runs ORDER BY label, seed");

    assertThat(rates).hasSize(2);
    assertThat(shown).hasSameSizeAs(runs);
    for (int i = 0; i < runs.size(); i++) {
      String[] run = runs.get(i).split("\\|", -1);
      assertThat(Double.parseDouble(shown.get(i).split(",", -1)[2]))
          .isCloseTo(rates.get(run[0]) * Double.parseDouble(run[1]), withinPercentage(1e-9));
    }

    Sweeps.run(Jobs.read(JOB, "seeds=1..3"), folder);
    assertThat(Sweeps.folder(folder).rates()).isEqualTo(rates);
  }

  @Test
  void manyConfigurationsOnALargeProblemAreNotTimedUnasked() throws Exception {
    String job =
        """
        problems: {name: harker-pang, dim: 700, set: orthant, q: -1}
        methods: {name: extragradient, lambda: "linspace(1e-9, 2e-9, 200)"}
        stop: {rule: none, max_iterations: 1}
        """;
    Sweeps.run(Jobs.read(job), folder);

    assertThat(Sweeps.folder(folder).rates()).isEmpty();
  }

  @Test
  void aReportShowsNoTimeThatWasNotMeasuredAlone() throws Exception {
    Sweeps.run(Jobs.read(JOB, "tables={rows: label, values: iterations, best: true}"), folder);

    assertThat(Sweeps.folder(folder).rates()).isEmpty();
    assertThat(Cli.run("table", folder, "--rows", "label").succeeded().out())
        .doesNotContain("seconds");
    assertThat(
            Cli.run(
                    "table",
                    folder,
                    "--rows",
                    "label",
                    "--values",
                    "seconds",
                    "--best",
                    "--cost",
                    "seconds")
                .succeeded()
                .out())
        .contains("There are no times")
        .doesNotContainPattern("\\de-\\d|0\\.0\\d");
  }
}
