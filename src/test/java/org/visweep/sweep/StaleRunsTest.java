package org.visweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.visweep.input.Release;
import org.visweep.input.Resources;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.results.Stored;

/**
 * Folders that release 1.0.0 wrote, each with runs that it got wrong and runs that it got right.
 */
class StaleRunsTest {
  private static final Path WRITTEN = Path.of("src/test/resources/release-1.0.0");
  private static final String RESULTS =
      """
      SELECT r::VARCHAR FROM (SELECT * EXCLUDE (seconds, finished_at, version) FROM runs) r UNION ALL
      SELECT t::VARCHAR FROM (SELECT * EXCLUDE (seconds) FROM traces) t ORDER BY 1\
      """;

  @TempDir Path folder;

  static Stream<Arguments> folders() {
    return Stream.of(
        Arguments.of(
            "residual",
            List.of("large|2", "no solution|1", "sound|2"),
            List.of(
                "1 stored run is solved again: before 1.1.0, rounding could hide a residual",
                "a norm could underflow",
                "a norm could overflow",
                "job.yaml:6:60: before 1.1.0, entries in brackets were joined into one",
                "dim stood for the number of rows")),
        Arguments.of(
            "fixed",
            List.of("solved|1", "sound|2"),
            List.of("did not skip a NaN", "a watch could end a run", "outside its theory")),
        Arguments.of("error", List.of("sound|2"), List.of("could reach the next run")),
        Arguments.of(
            "gap", List.of("sound|1"), List.of("gap of the setup", "could hide a residual")));
  }

  @ParameterizedTest
  @MethodSource("folders")
  void wrongRunsAreSolvedAgainOnceAndSoundOnesAreKept(
      String name, List<String> kept, List<String> reasons)
      throws IOException, InterruptedException {
    Path old = folder.resolve("old");
    for (Path file : Sweeps.files(WRITTEN.resolve(name))) {
      Path copy = old.resolve(WRITTEN.resolve(name).relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    Job job = JobSource.of(old.resolve("job.yaml"), List.of()).read();

    Sweeps first = Sweeps.run(job, old);
    Sweeps second = Sweeps.run(job, old);
    Sweeps.run(job, folder.resolve("fresh"));

    assertThat(Stored.query(old, RESULTS))
        .isEqualTo(Stored.query(folder.resolve("fresh"), RESULTS));
    assertThat(
            Stored.query(
                old,
                "SELECT problem_label, count(*) FROM runs WHERE version = '1.0.0' GROUP BY 1 ORDER"
                    + " BY 1"))
        .isEqualTo(kept);
    assertThat(first.log()).contains(reasons);
    assertThat(second.summary().solved()).isZero();
    assertThat(second.log()).doesNotContain("again");
  }

  /** Otherwise every sweep would solve its own runs again. */
  @Test
  void noCorrectionIsNewerThanThisVersion() {
    assertThat(Release.latest().isAfter(Resources.version())).isFalse();
    assertThat(
            Stream.of("1.0.0", "1.0.12", "1.1.0", "1.10.0", "2.0.0")
                .filter(Release.V1_1_0::isAfter))
        .containsExactly("1.0.0", "1.0.12");
  }
}
