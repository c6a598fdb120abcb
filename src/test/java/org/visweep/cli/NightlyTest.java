package org.visweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nights that were cut short. {@code ScheduleIT} has the whole ones. */
class NightlyTest {
  /** Half the tolerance takes 8 iterations instead of 7, which is a regression at 10%. */
  private static final String JOB =
      """
      problems: {name: affine, M: [[1]], start: 8}
      methods: {name: projected-gradient, lambda: 0.5}
      stop: {tolerance: 0.0625}
      figures: profile
      """;

  private static final String DEARER = "--set=stop.tolerance=0.03125";

  @TempDir Path folder;
  private Path job;
  private Path root;

  @BeforeEach
  void writeJob() throws IOException {
    job = Files.writeString(folder.resolve("job.yaml"), JOB);
    root = folder.resolve("nights");
  }

  private Path sweep(String night, String... flags) {
    Path out = root.resolve(night);
    Cli.run(Stream.concat(Stream.of("run", job, "--out", out), Stream.of(flags)).toArray())
        .succeeded();
    return out;
  }

  private static Path cutShort(Path night) throws IOException {
    Path summary = night.resolve("summary.json");
    Files.writeString(summary, Files.readString(summary).replace("complete", "running"));
    return night;
  }

  @Test
  void aNightThatWasCutShortIsFinishedAndComparedWithTheLastCompleteOne() throws IOException {
    sweep("2001-01-01");
    cutShort(sweep("2001-01-02", DEARER));
    Path latest = cutShort(sweep("2001-01-03", DEARER));
    Files.createDirectories(root.resolve("2001-01-04"));
    Files.writeString(root.resolve("cron.log"), "not a night");

    Cli night = Cli.run("nightly", job, DEARER, "--out", root);

    assertThat(night.status()).isEqualTo(3);
    assertThat(night.err()).contains("Going on with 2001-01-03", "1 stored already");
    assertThat(night.out()).contains("Compared with 2001-01-01", "iterations 7 -> 8");
    assertThat(latest.resolve("verdict.json"))
        .content()
        .containsIgnoringWhitespaces("\"exit_status\": 3, \"compared_with\": \"2001-01-01\"");
    assertThat(root.toFile().list()).hasSize(5);
  }

  @Test
  void aNightThatEndedBeforeItsComparisonStillGetsIt() throws IOException {
    sweep("2001-01-01");
    Files.writeString(sweep("2001-01-02", DEARER).resolve("verdict.json"), "{}");

    Cli night = Cli.run("nightly", job, DEARER, "--out", root, "--threshold", "0.2").succeeded();

    assertThat(night.out()).contains("Compared with 2001-01-01", "0 regressed, 1 changed");
    assertThat(root.toFile().list()).hasSize(2);
  }

  @Test
  void aComparisonWithAnIncompleteFolderDoesNotPass() throws IOException {
    Path whole = sweep("whole");
    Path part = cutShort(sweep("part"));

    for (Cli comparison :
        List.of(Cli.run("compare", whole, part), Cli.run("compare", part, whole))) {
      assertThat(comparison.status()).isEqualTo(1);
      assertThat(comparison.err()).contains(part + " is not complete");
      assertThat(comparison.out()).contains("1 unchanged");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--retry, --fail-fast, --out must name",
    "--out, nights/{date}, without {date}",
    "--out, src/test/resources/released/format-1, holds the results of one sweep",
    "--threshold, -1, a share of 0 or more"
  })
  void aMistakeIsRefusedBeforeAnyWork(String flag, String value, String cause) {
    Cli night = Cli.run("nightly", job, flag, value);

    assertThat(night.status()).isEqualTo(2);
    assertThat(night.err()).contains(cause);
  }
}
