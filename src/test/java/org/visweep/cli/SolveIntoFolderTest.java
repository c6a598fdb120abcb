package org.visweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.results.Stored;

class SolveIntoFolderTest {
  private static final String JOB =
      """
      problems: {name: harker-pang, dim: [3, 5], set: orthant}
      methods: [extragradient, {name: pc, tune: true}]
      search: {trials: 8}
      seeds: 1..6
      tables: {rows: [dim, label], values: [evaluations]}
      figures: profile
      """;

  @TempDir Path folder;

  @Test
  void storesWhatRunStoresInAFolderThatOtherCommandsOpen() throws IOException {
    Path job = Files.writeString(folder.resolve("job.yaml"), JOB);
    Path threads = folder.resolve("threads");
    Path spark = folder.resolve("spark");

    assertThat(Cli.run("solve", job, "--out", threads, "--threads", 3).succeeded().out()).isEmpty();
    Cli run = Cli.run("run", job, "--master", "local[2]", "--out", spark).succeeded();

    assertThat(Stored.timeless(threads)).isEqualTo(Stored.timeless(spark));
    assertThat(threads.resolve("searches.json"))
        .hasSameTextualContentAs(spark.resolve("searches.json"));
    assertThat(Cli.run("report", threads).succeeded().out()).isEqualTo(run.out());

    Cli more = Cli.run("solve", job, "--out", spark, "--set", "problems.dim=[3, 5, 6]").succeeded();
    assertThat(more.err())
        .contains(Stored.query(threads, "SELECT count(*) FROM runs").get(0) + " stored already");
    assertThat(spark.resolve("report.html")).doesNotExist();
    assertThat(spark.resolve("tables/table.csv")).doesNotExist();
  }

  @Test
  void leavesAFolderOfOtherFilesAloneAndRefusesFlagsThatCannotApply() throws IOException {
    Path job = Files.writeString(folder.resolve("job.yaml"), JOB);

    Cli refused = Cli.run("solve", job, "--out", folder);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("holds files that visweep did not write");
    assertThat(Cli.run("solve", job, "--out", folder.resolve("new"), "--format", "json").err())
        .contains("--format");
    assertThat(Cli.run("solve", job, "--retry").err()).contains("--out");
    assertThat(Cli.run("solve", job, "--threads", 0).status()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("job.yaml");
  }
}
