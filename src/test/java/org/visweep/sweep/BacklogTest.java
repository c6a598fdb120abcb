package org.visweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.Job;
import org.visweep.job.Jobs;
import org.visweep.solver.Engine;
import org.visweep.solver.Status;

class BacklogTest {
  private static final Job JOB =
      Jobs.read(
          """
          problems: {name: harker-pang, dim: [5, 500]}
          methods: {name: pc, gamma: 1..32}
          seeds: 1..10
          """);

  /** The receipt of a task that began only the first {@code begun} runs, in a second each. */
  private static TaskSlice.Receipt receipt(TaskSlice slice, int begun, List<Integer> solved) {
    return receipt(slice, begun, solved, 0);
  }

  private static TaskSlice.Receipt receipt(
      TaskSlice slice, int begun, List<Integer> solved, double drainSeconds) {
    RoaringBitmap rest = slice.runs().clone();
    StatusCounts tally = new StatusCounts();
    for (int number : slice.runs().limit(begun)) {
      rest.remove(number);
      solved.add(number);
      tally.add(Status.CONVERGED);
    }
    return new TaskSlice.Receipt(
        new CommittedRuns(List.of(), tally, "", "", tally.total()), Map.of(), rest, drainSeconds);
  }

  private static RoaringBitmap first(int count) {
    RoaringBitmap runs = new RoaringBitmap();
    runs.add(0L, count);
    return runs;
  }

  @Property(tries = 50, seed = "3")
  void everyMissingRunIsHandedOutUntilItIsSolvedOnce(@ForAll long seed) {
    Random random = new Random(seed);
    RoaringBitmap missing = new RoaringBitmap();
    random.ints(400, 0, JOB.size()).forEach(missing::add);
    Backlog backlog = new Backlog(JOB, missing.clone(), false);
    List<Integer> solved = new ArrayList<>();
    while (!backlog.isEmpty()) {
      int slots = 1 + random.nextInt(8);
      backlog.settle(
          receipt(backlog.take(slots, slots + random.nextInt(20)), 1 + random.nextInt(50), solved));
    }

    assertThat(solved).containsExactlyInAnyOrderElementsOf(missing);
  }

  @Example
  void onAThousandCoresSlicesAreLongFromTheStart() {
    RoaringBitmap missing = first(64);

    assertThat(new Backlog(JOB, missing.clone(), false).take(2, 2).seconds()).isLessThan(5);
    assertThat(new Backlog(JOB, missing, false).take(1000, 1000).seconds()).isEqualTo(30);
  }

  @Example
  void aQueueOfSlowRunsThatComesBackIsSharedOut() {
    RoaringBitmap missing = first(64);
    Backlog backlog = new Backlog(JOB, missing, false);
    TaskSlice slow = backlog.take(4, 4);
    while (!backlog.isEmpty()) {
      backlog.take(4, 4);
    }
    backlog.settle(receipt(slow, 1, new ArrayList<>()));

    assertThat(slow.runs().getCardinality()).isEqualTo(8);
    assertThat(backlog.take(4, 4).runs().getCardinality()).isEqualTo(1);
  }

  @Example
  void slicesFillWholeBatches() {
    assertThat(new Backlog(JOB, first(300), false).take(1, 1).runs().getCardinality())
        .isEqualTo(2 * Engine.MAX_LANES);
  }

  @Example
  void slicesGrowWhereDrainingABatchIsSlow() {
    Backlog backlog = new Backlog(JOB, first(64), false);
    backlog.settle(receipt(backlog.take(2, 2), 4, new ArrayList<>(), 1));

    assertThat(backlog.take(2, 2).seconds()).isEqualTo(30);
  }

  @Example
  void aBillionRunsAreHandedOutInSlicesThatAreSmallToSend() throws IOException {
    Job billion = Jobs.read("problems: disc\nmethods: {name: pc, gamma: 1..100}\nseeds: 1..1e7");
    Backlog backlog = new Backlog(billion, first(billion.size()), false);
    long taken = 0;
    while (!backlog.isEmpty()) {
      TaskSlice slice = backlog.take(2, 2);
      assertThat(Serialization.pack(slice).length).isLessThan(100_000);
      taken += slice.runs().getCardinality();
    }

    assertThat(taken).isEqualTo(1_000_000_000);
  }

  /** A run takes a second, and a slice on one slot a little over two. */
  @Example
  void theBacklogIsCountedInSlicesAtTheLatestPace() {
    RoaringBitmap missing = first(64);
    Backlog backlog = new Backlog(JOB, missing, false);

    assertThat(backlog.tasksLeft(1)).isEqualTo(64);
    backlog.settle(receipt(backlog.take(1, 1), 4, new ArrayList<>()));
    assertThat(backlog.tasksLeft(1)).isBetween(25, 30);
  }
}
