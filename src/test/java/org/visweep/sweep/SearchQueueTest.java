package org.visweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.job.Job;
import org.visweep.job.JobSolver;
import org.visweep.job.Jobs;
import org.visweep.job.search.Score;
import org.visweep.job.search.Search;
import org.visweep.job.search.Searches;

class SearchQueueTest {
  private static final Job JOB =
      Jobs.read(
          """
          problems: {name: harker-pang, dim: [3, 4], q: "uniform(-9, 9)"}
          methods: {name: inertial-pc, tune: true}
          search: {trials: 40}
          seeds: 1..12
          stop: {tolerance: 1e-3, max_iterations: 500}
          """);

  private static SearchQueue queue(Searches searches, int slots) {
    return new SearchQueue(searches, new StoredScores(Map.of()), false, () -> slots);
  }

  private static SearchTask.Receipt receipt(Search search, double seconds, int rounds) {
    return new SearchTask.Receipt(
        new CommittedRuns(List.of(), new StatusCounts(), "", "", seconds), search, rounds);
  }

  private static void solveRound(Searches searches) {
    searches
        .next()
        .ifPresent(
            round -> {
              JobSolver batch =
                  new JobSolver(
                      JOB,
                      JOB.protocol().recording(),
                      1,
                      result -> round.record(result.run().number(), Score.of(result)));
              IntStream.range(0, round.runs().size())
                  .mapToObj(round.runs()::run)
                  .forEach(batch::submit);
              batch.finish();
            });
  }

  @Test
  void searchesThatTravelAfterEachRoundEndAsThoseThatStay() throws IOException {
    Searches staying = new Searches(JOB);
    while (!staying.unfinished().isEmpty()) {
      solveRound(staying);
    }

    Searches travelling = new Searches(JOB);
    for (SearchQueue queue = queue(travelling, 2); !queue.isEmpty(); ) {
      Search search =
          Serialization.unpack(Serialization.pack(queue.take(2, 2).search()), Search.class);
      solveRound(new Searches(JOB, List.of(search)));
      queue.settle(receipt(search, 0, 1));
    }

    assertThat(travelling.outcomes()).isEqualTo(staying.outcomes());
  }

  @ParameterizedTest
  @CsvSource({"2, 1, false", "3, 100, false", "3, 1, true"})
  void onlyLongRoundsBesideIdleSlotsGoBackToTheDriver(int slots, int rounds, boolean goesBack) {
    SearchQueue queue = queue(new Searches(JOB), slots);

    queue.settle(receipt(queue.take(slots, slots).search(), 5, rounds));

    assertThat(queue.isEmpty()).isEqualTo(goesBack);
  }
}
