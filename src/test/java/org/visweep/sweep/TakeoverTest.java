package org.visweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.job.Job;
import org.visweep.job.Jobs;
import org.visweep.results.Elsewhere;
import org.visweep.results.Lock;
import org.visweep.results.Stored;

/**
 * A driver is held up past its lock, after it has checked the lock and just before it deletes or
 * renames. A second sweep takes over, and at some point the first goes on. With {@code
 * -Dpauses=all}, that point is each of the second's steps in turn.
 */
class TakeoverTest {
  private static final String JOB =
      """
      problems: disc
      methods: [seg, {name: broken, iterate: 'x_next = x + x[n + 9]'}]
      seeds: 1..2
      stop: {rule: none, max_iterations: 3}
      """;
  private static final Job EDITED = Jobs.read(JOB, "seeds=2..3", "methods.1.label=new");
  private static final Sweep.Options RETRY = new Sweep.Options(true, false);
  private static final String OLD_ROWS =
      "SELECT run_id, finished_at FROM runs WHERE seed = 1 OR (seed = 2 AND method = 'seg')";
  private static final int AT_THE_END = Integer.MAX_VALUE;

  @TempDir static Path temporary;
  private static Path before;
  private static List<String> expected;
  private static List<String> oldRows;

  /** A sweep on a thread of its own, which stops before one of its steps. */
  private static final class Driver {
    final CompletableFuture<String> heldAt = new CompletableFuture<>();
    final CompletableFuture<Void> release = new CompletableFuture<>();
    final AtomicInteger steps = new AtomicInteger();
    final FutureTask<String> end;

    Driver(Path out, String machine, int heldStep) {
      end = new FutureTask<>(() -> sweep(out, machine, heldStep));
      new Thread(end).start();
    }

    private String sweep(Path out, String machine, int heldStep) throws InterruptedException {
      WatchedFileSystem.WATCHER.set(
          step -> {
            if (steps.getAndIncrement() == heldStep) {
              heldAt.complete(step);
              release.join();
            }
          });
      try (Lock lock = Elsewhere.lock(Sweeps.folder("watched:" + out), machine)) {
        return Sweeps.under(lock, EDITED, RETRY).summary().state();
      } catch (IOException e) {
        return e.getMessage();
      } finally {
        heldAt.complete("");
      }
    }

    /** The step before which it stands, or nothing if it has come to its end. */
    String awaitHold() throws Exception {
      return heldAt.get(1, TimeUnit.MINUTES);
    }

    String finish() throws Exception {
      release.complete(null);
      return end.get(1, TimeUnit.MINUTES);
    }
  }

  /** The edit makes a sweep do all it can: relabel, set aside, retry, solve, accept and compact. */
  @BeforeAll
  static void sweepUndisturbed() throws Exception {
    before = temporary.resolve("before");
    Sweeps.run(Jobs.read(JOB), before);
    oldRows = Stored.query(before, OLD_ROWS);
    Files.writeString(before.resolve("runs/notes.txt"), "to be put away");
    Files.createDirectories(before.resolve("pending/scratch"));
    Files.writeString(before.resolve("pending/scratch/left"), "by a crash");
    Sweeps.run(EDITED, temporary.resolve("undisturbed"));
    expected = Stored.timeless(temporary.resolve("undisturbed"));
  }

  @Test
  void noPauseLosesOrDoublesARow() throws Exception {
    boolean triesAll = "all".equals(System.getProperty("pauses"));
    Random random = new Random(12);
    int step = 0;
    for (int others; (others = takeOver(step, AT_THE_END)) > 0; step++) {
      if (triesAll) {
        for (int other = 0; other < others; other++) {
          takeOver(step, other);
        }
      } else {
        takeOver(step, random.nextInt(others));
      }
    }
    assertThat(step).as("steps at which it was held").isGreaterThan(25);
  }

  /** Returns how many steps the second sweep took, or 0 if the first has no such step. */
  private static int takeOver(int firstsStep, int secondsStep) throws Exception {
    Path out = Sweeps.copy(before, Files.createTempDirectory(temporary, "out"));
    Driver first = new Driver(out, "first", firstsStep);
    if (first.awaitHold().isEmpty()) {
      assertThat(first.finish()).isEqualTo("complete");
      return 0;
    }
    Elsewhere.silence(out, 61);
    Driver second = new Driver(out, "second", secondsStep);
    String moment = "held at " + first.awaitHold() + ", until the second's " + second.awaitHold();

    assertThat(first.finish()).as(moment).matches("complete|the lock on .* was lost .*");
    assertThat(second.finish()).as(moment).isEqualTo("complete");
    assertThat(out.resolve("summary.json")).as(moment).content().contains("\"complete\"");
    assertThat(Stored.timeless(out)).as(moment).isEqualTo(expected);
    assertThat(Stored.query(out, OLD_ROWS + " UNION ALL " + rowsAside(out)))
        .as(moment)
        .containsExactlyInAnyOrderElementsOf(oldRows);
    return second.steps.get();
  }

  private static String rowsAside(Path out) {
    return "SELECT run_id, finished_at FROM '" + out.resolve("aside/runs") + "/*.parquet'";
  }

  @Test
  void aTakeoverThatIsItselfHeldUpIsTakenOverInTurn() throws Exception {
    for (int step = 0; step < 8; step++) {
      Path out = Sweeps.copy(before, temporary.resolve("twice" + step));
      Driver first = new Driver(out, "first", 10);
      first.awaitHold();
      Elsewhere.silence(out, 61);
      Driver second = new Driver(out, "second", step);
      second.awaitHold();
      Elsewhere.silence(out, 61);

      assertThat(new Driver(out, "third", AT_THE_END).finish()).isEqualTo("complete");
      assertThat(List.of(first.finish(), second.finish())).allMatch(end -> end.contains("lost"));
      assertThat(Stored.timeless(out)).isEqualTo(expected);
      assertThat(Stored.query(out, OLD_ROWS + " UNION ALL " + rowsAside(out)))
          .containsExactlyInAnyOrderElementsOf(oldRows);
    }
  }

  @Test
  void aStrayFileThatTheFormerHolderPutsAwayFirstStopsNothing() throws Exception {
    Path out = Sweeps.copy(before, temporary.resolve("stray"));
    Path away = Files.createDirectories(out.resolve("damaged/runs")).resolve("notes.txt");
    WatchedFileSystem.WATCHER.set(
        step -> {
          if (step.endsWith(away.toString())) {
            assertThat(out.resolve("runs/notes.txt").toFile().renameTo(away.toFile())).isTrue();
          }
        });
    try {
      assertThat(Sweeps.run(EDITED, "watched:" + out).summary().state()).isEqualTo("complete");
    } finally {
      WatchedFileSystem.WATCHER.remove();
    }
    assertThat(away).hasContent("to be put away");
  }

  @Test
  void tablesThatHaveLostAFileAreNotCalledComplete() throws Exception {
    Path out = temporary.resolve("robbed");
    Sweeps.run(Jobs.read(JOB), out);
    Path stored = Sweeps.files(out.resolve("runs")).get(0);
    WatchedFileSystem.WATCHER.set(
        step -> {
          if (step.contains(" to watched:" + out.resolve("runs"))) {
            stored.toFile().delete();
          }
        });
    try {
      assertThatThrownBy(() -> Sweeps.run(Jobs.read(JOB, "seeds=1..3"), "watched:" + out))
          .hasMessageContaining("the tables hold 2 runs, and should hold 6");
    } finally {
      WatchedFileSystem.WATCHER.remove();
    }
    assertThat(out.resolve("summary.json")).content().contains("\"failed\"");
    assertThat(Sweeps.run(Jobs.read(JOB, "seeds=1..3"), out).summary().solved()).isEqualTo(4);
  }
}
