package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.cli.Cli;
import org.visweep.job.Jobs;
import org.visweep.results.Stored;
import org.visweep.results.SweepSummary;
import org.visweep.sweep.Sweep;
import org.visweep.sweep.Sweeps;

/** Real signals to a real driver. {@code -Dkills=20} makes more kills than the usual three. */
class KillIT {
  private static final String JOB =
      """
      problems: {name: harker-pang, dim: 20, q: uniform(-9, 9)}
      methods: [seg, pc]
      seeds: 1..40
      stop: {rule: none, max_iterations: 15000}
      figures: profile
      """;

  @TempDir static Path folder;
  private static Path job;
  private static List<String> undisturbed;

  @BeforeAll
  static void sweepUndisturbed() throws Exception {
    job = Files.writeString(folder.resolve("job.yaml"), JOB);
    undisturbed = resume(folder.resolve("undisturbed"));
  }

  private static List<String> resume(Path out) {
    Cli.run("run", job, "--master", "local[2]", "--out", out).succeeded();
    return Stored.timeless(out);
  }

  private static Launch start(Path out, String... more) throws Exception {
    Object[] command =
        Stream.concat(Stream.of(Launch.VISWEEP, "run", job, "--out", out), Stream.of(more))
            .toArray();
    return new Launch(folder, Map.of(), command);
  }

  @Test
  void aSweepThatIsKilledAnywhereEndsWithTheSameRows() throws Exception {
    Random random = new Random(1);
    for (int kill = 0; kill < Integer.getInteger("kills", 3); kill++) {
      Path out = folder.resolve("killed" + kill);
      try (Launch sweep = start(out)) {
        awaitMoment(kill % 3, sweep, out, random);
      }
      System.out.printf(
          "kill %d: %d live and %d pending segments, %d being written%n",
          kill,
          Launch.names(out.resolve("runs")).size(),
          Launch.names(out.resolve("pending/runs")).size(),
          Launch.names(out.resolve("pending/scratch")).size());
      assertThat(resume(out)).as("after kill " + kill).isEqualTo(undisturbed);
    }
  }

  @Test
  void aSearchThatIsKilledHalfwayEndsWithTheSameTrialsAndWinners() throws Exception {
    // A task takes a search this short to its end, so there must be more searches than slots.
    String twenty = SampleJob.SEARCH.replace("dim: 10", "dim: 6..15");
    Path search = Files.writeString(folder.resolve("search.yaml"), twenty);
    Path whole = folder.resolve("searched");
    Path out = folder.resolve("killed search");
    Sweeps.run(Jobs.read(twenty), whole, new Sweep.Options(false, false));
    try (Launch sweep =
        new Launch(
            folder,
            Map.of(),
            Launch.VISWEEP,
            "run",
            search,
            "--master",
            "local[2]",
            "--out",
            out)) {
      sweep.await(() -> Launch.names(out.resolve("runs")).size() > 4);
    }
    assertThat(out.resolve("searches.json")).doesNotExist();

    SweepSummary resumed =
        Sweeps.run(Jobs.read(twenty), out, new Sweep.Options(false, false)).summary();

    assertThat(resumed.reused()).isPositive().isLessThan(resumed.runs() - 60);
    assertThat(Stored.timeless(out)).isEqualTo(Stored.timeless(whole));
    assertThat(out.resolve("searches.json"))
        .hasSameTextualContentAs(whole.resolve("searches.json"));
  }

  /** Any moment of the sweep, one within a commit, or one within compaction. */
  private static void awaitMoment(int kind, Launch sweep, Path out, Random random)
      throws InterruptedException {
    sweep.await(() -> Files.exists(out.resolve("summary.json")));
    if (kind == 0) {
      Thread.sleep(random.nextInt(4000));
    } else if (kind == 1) {
      int accepted = random.nextInt(3);
      sweep.await(
          () ->
              Launch.names(out.resolve("traces")).size()
                      + Launch.names(out.resolve("pending/traces")).size()
                  > accepted);
    } else {
      sweep.await(() -> sweep.err().contains("(100%)"));
      boolean isLate = random.nextBoolean();
      sweep.await(
          () ->
              !Launch.names(out.resolve(isLate ? "pending/runs" : "pending/scratch")).isEmpty()
                  || Files.exists(out.resolve("report.html")));
      Thread.sleep(random.nextInt(10));
    }
  }

  @Test
  void aSignalKeepsWhatIsFinishedAndSaysHowToGoOn() throws Exception {
    Path out = folder.resolve("interrupted");
    try (Launch sweep = start(out, "--set", "seeds=1..100000")) {
      sweep.await(() -> !Launch.names(out.resolve("runs")).isEmpty());
      assertThat(Cli.run("run", job, "--out", out).err())
          .contains("is in use by process " + sweep.process().pid());
      sweep.process().destroy();

      String stored =
          sweep
              .expect(143)
              .err()
              .replaceFirst(
                  "(?s).*Stopped with (\\d+) of 200000 runs.*The same command goes on.*", "$1");
      assertThat(
              Stored.query(
                  out, "SELECT count(DISTINCT run_id) FROM runs JOIN traces USING (run_id)"))
          .containsExactly(stored);
    }
    assertThat(out.resolve("summary.json")).content().contains("interrupted");
    assertThat(resume(out)).isEqualTo(undisturbed);
  }
}
