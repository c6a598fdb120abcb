package org.visweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.visweep.job.Job;
import org.visweep.job.Jobs;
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
  private static Slice.Receipt receipt(Slice slice, int begun, List<Integer> solved) {
    BitSet rest = (BitSet) slice.runs().clone();
    StatusCounts tally = new StatusCounts();
    slice.runs().stream()
        .limit(begun)
        .forEach(
            offset -> {
              rest.clear(offset);
              solved.add(slice.first() + offset);
              tally.add(Status.CONVERGED);
            });
    return new Slice.Receipt(
        List.of(),
        tally,
        "",
        "",
        Map.of(),
        new Slice(slice.first(), rest, 0, false),
        tally.total());
  }

  @Property(tries = 50, seed = "3")
  void everyMissingRunIsHandedOutUntilItIsSolvedOnce(@ForAll long seed) {
    Random random = new Random(seed);
    BitSet missing = new BitSet();
    random.ints(400, 0, JOB.size()).forEach(missing::set);
    Backlog backlog = new Backlog(JOB, (BitSet) missing.clone(), false);
    List<Integer> solved = new ArrayList<>();
    while (!backlog.isEmpty()) {
      int slots = 1 + random.nextInt(8);
      backlog.settle(
          receipt(backlog.take(slots, slots + random.nextInt(20)), 1 + random.nextInt(50), solved));
    }

    assertThat(solved).containsExactlyInAnyOrderElementsOf(missing.stream().boxed().toList());
  }

  @Example
  void onAThousandCoresSlicesAreLongFromTheStart() {
    BitSet missing = new BitSet();
    missing.set(0, 64);

    assertThat(new Backlog(JOB, (BitSet) missing.clone(), false).take(2, 2).seconds())
        .isLessThan(5);
    assertThat(new Backlog(JOB, missing, false).take(1000, 1000).seconds()).isEqualTo(30);
  }

  @Example
  void aQueueOfSlowRunsThatComesBackIsSharedOut() {
    BitSet missing = new BitSet();
    missing.set(0, 64);
    Backlog backlog = new Backlog(JOB, missing, false);
    Slice slow = backlog.take(4, 4);
    while (!backlog.isEmpty()) {
      backlog.take(4, 4);
    }
    backlog.settle(receipt(slow, 1, new ArrayList<>()));

    assertThat(slow.runs().cardinality()).isEqualTo(8);
    assertThat(backlog.take(4, 4).runs().cardinality()).isEqualTo(1);
  }

  /** A run takes a second, and a slice on one slot a little over two. */
  @Example
  void theBacklogIsCountedInSlicesAtTheLatestPace() {
    BitSet missing = new BitSet();
    missing.set(0, 64);
    Backlog backlog = new Backlog(JOB, missing, false);

    assertThat(backlog.slicesLeft(1)).isEqualTo(64);
    backlog.settle(receipt(backlog.take(1, 1), 4, new ArrayList<>()));
    assertThat(backlog.slicesLeft(1)).isBetween(25, 30);
  }
}
