package org.visweep.job.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Jobs;
import org.visweep.job.Result;
import org.visweep.job.RunSpec;
import org.visweep.solver.Status;

class RaceTest {
  /** A search of a few trials, whose runs are not solved but get their scores from the test. */
  private record Staged(SearchOutcome outcome, List<RunSpec> runs) {
    static Staged of(int trials, int tuningSeeds, BiFunction<Integer, Long, Score> scores) {
      Searches searches =
          new Searches(
              Jobs.read(
                  SearchTest.TWO_RATES,
                  "search={trials: " + trials + ", theory: inside}",
                  "seeds=1.." + 2 * tuningSeeds));
      List<RunSpec> runs = new ArrayList<>();
      Random random = new Random(1);
      for (Optional<Searches.Round> next = searches.next();
          next.isPresent();
          next = searches.next()) {
        Searches.Round round = next.get();
        List<RunSpec> due =
            new ArrayList<>(
                IntStream.range(0, round.runs().size()).mapToObj(round.runs()::run).toList());
        Collections.shuffle(due, random);
        due.forEach(run -> round.record(run.number(), scores.apply(trial(run), run.seed())));
        runs.addAll(due);
      }
      return new Staged(searches.outcomes().get(0), runs);
    }

    List<Long> seeds(int trial) {
      return runs.stream().filter(run -> trial(run) == trial).map(RunSpec::seed).toList();
    }
  }

  private static int trial(RunSpec run) {
    return Integer.parseInt(run.setting(RunSpec.TRIAL).orElseThrow());
  }

  private static Score ended(Status status, long work) {
    return new Score(status, false, work, work, (double) work, work, 0, 0);
  }

  private static Score converged(long work) {
    return ended(Status.CONVERGED, work);
  }

  private static double geometricMean(List<Result> runs) {
    return Math.exp(
        runs.stream()
            .mapToDouble(one -> Math.log((double) one.outcome().evaluations()))
            .average()
            .orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 10, 23})
  void aTrialThatIsBetterOnEverySeedWinsHoweverMuchTheSeedsDiffer(int seeds) {
    Staged staged =
        Staged.of(12, seeds, (trial, seed) -> converged(seed * seed * (trial == 7 ? 99 : 100)));

    assertThat(staged.outcome().winner()).isEqualTo(7);
    assertThat(staged.seeds(7)).hasSize(seeds).doesNotHaveDuplicates();
    assertThat(staged.seeds(3)).hasSize(Math.min(2, seeds));
  }

  @Test
  void aTrialThatIsBehindOnlyWithinTheNoiseGoesOn() {
    // Trial 2 begins on the seeds 3 and 4, and trial 3 on 4 and 5.
    Map<Long, Long> work = Map.of(3L, 90L, 4L, 120L, 5L, 110L);
    Staged staged =
        Staged.of(
            3, 10, (trial, seed) -> converged(trial == 1 ? 100 : work.getOrDefault(seed, 80L)));

    assertThat(staged.outcome().winner()).isEqualTo(2);
    assertThat(staged.outcome().median()).isEqualTo(80);
    assertThat(staged.seeds(3)).containsExactlyInAnyOrder(4L, 5L);
    assertThat(staged.outcome().trials().get(2).cost())
        .isCloseTo(Math.sqrt(120 * 110), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"CAPPED, 2", "DIVERGED, 2", "CAPPED, 10", "ERROR, 7"})
  void oneRunThatIsCappedOrBreaksDownLosesTheRace(Status status, long onSeed) {
    Staged staged =
        Staged.of(
            2,
            10,
            (trial, seed) ->
                trial == 1 ? converged(100) : seed == onSeed ? ended(status, 200) : converged(10));

    assertThat(staged.outcome().winner()).isEqualTo(1);
  }

  @Test
  void ofTrialsThatAllBreakDownSomewhereTheCheapestElsewhereWins() {
    Staged staged =
        Staged.of(
            9,
            10,
            (trial, seed) ->
                seed == 8 ? ended(Status.DIVERGED, 5) : converged(100 + Math.abs(trial - 6)));

    assertThat(staged.outcome().winner()).isEqualTo(6);
    assertThat(staged.outcome().median()).isEqualTo(100);
    assertThat(staged.outcome().trials().get(5).cost()).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aTrialThatLeavesTheoryOnOneSeedNeverWins(int stray) {
    Score outside = new Score(Status.CONVERGED, true, 1, 1, 1, 1, 0, 0);
    Staged staged =
        Staged.of(
            2,
            3,
            (trial, seed) -> trial != stray ? converged(100) : seed == 2 ? outside : converged(1));

    assertThat(staged.outcome().winner()).isEqualTo(3 - stray);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1..8", "1..20"})
  void theWinnerIsNearTheBestThatWholeRunsWouldFindAmongItsTrials(String seeds) {
    Searched searched = Searched.of(SearchTest.HARKER_PANG, "search.trials=40", "seeds=" + seeds);
    SearchOutcome outcome = searched.outcome();
    List<Double> means = new ArrayList<>();
    for (int number = 1; number <= 40; number++) {
      Map<String, String> settings = searched.trial(number).get(0).run().labels().settings();
      String entry =
          "methods={name: inertial-pc, gamma: %s, alpha: %s, lambda: %s}"
              .formatted(settings.get("gamma"), settings.get("alpha"), settings.get("lambda"));
      List<Result> whole = Jobs.solve(SearchTest.HARKER_PANG, entry, "seeds=1.." + outcome.seeds());
      boolean converges =
          whole.stream().allMatch(one -> one.outcome().status() == Status.CONVERGED);
      means.add(converges ? geometricMean(whole) : Double.POSITIVE_INFINITY);
    }
    double won = means.get(outcome.winner() - 1);

    assertThat(outcome.trials().get(outcome.winner() - 1).cost())
        .isCloseTo(won, withinPercentage(1e-9));
    assertThat(won).isLessThanOrEqualTo(1.05 * Collections.min(means));
    assertThat(IntStream.range(0, 40).filter(k -> !outcome.trials().get(k).isOut()))
        .allMatch(k -> means.get(k) >= won);
    assertThat(outcome.trials()).filteredOn(SearchOutcome.Tried::isOut).hasSizeGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({"iterations, 1", "evaluations, 2", "epochs, 2", "projections, 2"})
  void aRunIsCappedAtTwiceTheCostOfTheLeader(String cost, int anIteration) {
    Searched searched =
        Searched.of(
            SearchTest.TWO_RATES,
            "methods.name=extragradient",
            "search.cost=" + cost,
            "search.trials=5",
            "seeds=1..2");
    long ofLeader = searched.trial(1).get(0).outcome().iterations() * anIteration;

    assertThat(searched.trials())
        .filteredOn(one -> one.outcome().status() == Status.CAPPED)
        .isNotEmpty()
        .allSatisfy(
            one -> assertThat(one.outcome().iterations() * anIteration).isEqualTo(2 * ofLeader));
  }
}
