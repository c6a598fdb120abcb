package org.visweep.job.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.formula.SearchRange;
import org.visweep.job.Jobs;
import org.visweep.job.Result;
import org.visweep.job.RunSpec;
import org.visweep.method.MethodCatalogue;
import org.visweep.solver.Status;

class SearchTest {
  static final String HARKER_PANG =
      """
      problems: {name: harker-pang, dim: 15, q: "uniform(-100, 100)", set: {name: box, lower: -1, upper: 2}}
      methods:
        - name: inertial-pc
          gamma: between(0.1, 1.99)
          alpha: between(0, 0.9)
          lambda: logbetween(0.1, 4) / L
      search: {trials: 150, theory: any}
      seeds: 1..20
      stop: {max_iterations: 5000}
      """;

  /** A step of gradient descent shrinks the error by the larger of |1 - λ| and |1 - 9λ|. */
  static final String TWO_RATES =
      """
      problems: {name: affine, M: [[1, 0], [0, 9]], start: "uniform(1, 2)"}
      methods: {name: projected-gradient, lambda: "logbetween(0.001, 1)"}
      search: {trials: 60, theory: any}
      seeds: 1..6
      stop: {tolerance: 1e-30, max_iterations: 10000}
      """;

  private static double[] costs(List<Result> results) {
    return results.stream()
        .mapToDouble(
            one ->
                one.outcome().status() == Status.CONVERGED
                    ? one.outcome().evaluations()
                    : Double.POSITIVE_INFINITY)
        .sorted()
        .toArray();
  }

  private static double found(Searched searched, String parameter) {
    return searched.rest().get(0).params().get(parameter);
  }

  @Test
  void threeParametersAreTunedOnTheLowerSeedsForLittle() {
    Searched searched = Searched.of(HARKER_PANG);

    double[] reported = costs(searched.rest());
    assertThat((reported[4] + reported[5]) / 2).isLessThanOrEqualTo(210);
    assertThat(searched.trials().stream().mapToLong(one -> one.outcome().evaluations()).sum())
        .isLessThanOrEqualTo(2_000_000);
    assertThat(searched.outcome().trials()).hasSize(150);
    assertThat(searched.trials())
        .allSatisfy(one -> assertThat(one.run().seed()).isBetween(1L, 10L))
        .allSatisfy(one -> assertThat(one.outcome().trace()).isEmpty());
    assertThat(searched.rest())
        .allSatisfy(one -> assertThat(one.outcome().trace()).isNotEmpty())
        .extracting(one -> one.run().seed())
        .containsExactly(11L, 12L, 13L, 14L, 15L, 16L, 17L, 18L, 19L, 20L);
  }

  @Test
  void theReportingSeedsHaveNoSayInTheTrials() {
    String shorter = "search.trials=25";
    Searched one = Searched.of(HARKER_PANG, shorter, "seeds=[9, 3, 5, 1, 7]");
    Searched other = Searched.of(HARKER_PANG, shorter, "seeds=[1, 3, 100, 200]");

    assertThat(one.trials()).extracting(run -> run.run().seed()).containsOnly(1L, 3L);
    assertThat(one.rest()).extracting(run -> run.run().seed()).containsExactly(5L, 7L, 9L);
    assertThat(one.outcomes()).isEqualTo(other.outcomes());
  }

  @Test
  void theBestStepIsTwoOverTheSumOfTheExtremeEigenvalues() {
    Searched searched = Searched.of(TWO_RATES);

    assertThat(found(searched, "lambda")).isCloseTo(2.0 / (1 + 9), within(0.003));
    assertThat(searched.outcome().warnings()).isEmpty();
  }

  @Test
  void theFirstTrialHasTheDefaultsAndWhatTheJobSets() {
    Searched searched = Searched.of(HARKER_PANG, "search.trials=1", "methods.1.alpha=0.1");

    assertThat(searched.trial(1)).hasSize(10);
    assertThat(searched.rest().get(0).run().labels().settings())
        .containsAllEntriesOf(Map.of("gamma", "1", "lambda", "1 / (1.05 * L)", "alpha", "0.1"));
  }

  @Test
  void aFixedBudgetIsSearchedForTheLeastResidual() {
    Searched searched = Searched.of(TWO_RATES, "stop={rule: none, max_iterations: 200}");

    assertThat(searched.outcome().cost()).isEqualTo("residual");
    assertThat(found(searched, "lambda")).isCloseTo(0.2, within(0.003));
    assertThat(searched.trials()).noneMatch(one -> one.outcome().status() == Status.CAPPED);
  }

  /** Theory asks for λ below 2 modulus / L², which is 2 / 81. */
  @Test
  void withinTheoryTheWinnerLiesAtItsEdge() {
    Searched searched = Searched.of(TWO_RATES, "search.theory=inside");

    assertThat(searched.trials()).allMatch(one -> one.inTheory().equals(Optional.of(true)));
    assertThat(found(searched, "lambda")).isBetween(0.99 * 2 / 81, 2.0 / 81);
    assertThat(searched.outcome().warnings()).isEmpty();
    assertThat(searched.outcome().remarks())
        .singleElement()
        .asString()
        .contains("edge of what theory");
  }

  @Test
  void anEndNeedsNoActionIfTheoryAllowsNoMoreOrTheCostIsFlatThere() {
    Searched bounded =
        Searched.of(TWO_RATES, "search.theory=inside", "methods.lambda=between(0.001, 0.0246)");
    Searched flat = Searched.of(TWO_RATES, "methods.lambda=between(0.0999, 0.1)");

    assertThat(found(bounded, "lambda")).isCloseTo(0.0246, within(5e-4));
    assertThat(bounded.outcome().warnings()).isEmpty();
    assertThat(flat.outcome().warnings()).isEmpty();
  }

  @Test
  void whereIsPutToEachTrial() {
    Searched searched = Searched.of(TWO_RATES, "methods.where=lambda > 0.05 and lambda < 0.1");

    assertThat(searched.trials())
        .allSatisfy(one -> assertThat(one.params().get("lambda")).isStrictlyBetween(0.05, 0.1));
  }

  @Test
  void aWinnerAtTheEndOfItsRangeIsToldOf() {
    Searched searched = Searched.of(TWO_RATES, "methods.lambda=between(0.02, 0.1)");

    assertThat(found(searched, "lambda")).isEqualTo(0.1);
    assertThat(searched.outcome().warnings())
        .containsExactly(
            "lambda lies at the upper end of between(0.02, 0.1); a wider range may hold a better"
                + " setting.");
  }

  @Test
  void whereNothingSucceedsTheTrialThatGotFurthestIsReported() {
    Searched searched = Searched.of(TWO_RATES, "stop.max_iterations=50");

    assertThat(found(searched, "lambda")).isCloseTo(0.2, within(0.01));
    assertThat(searched.outcome().warnings())
        .singleElement()
        .asString()
        .startsWith("Even the best trial failed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name: inertial-pc, label: mine, tune: true, gamma: 0.5}",
        "{name: halpern-seg, beta: 'between(1e-6, 1e-3) / (n + 1)^between(1.5, 3)'}",
        "{name: inertial-pc, alpha: 0.3 - between(-0.2, 0.3)  * 1}",
        "{name: viscosity-inertial-pc, f: 'v -> between(0.9, 1) * v'}",
        "{name: own, params: {a: 'between(0.1, 0.9) / L', b: [1]}, iterate: x_next = P(x - b * a *"
            + " F(x))}",
        "{name: anderson, tune: true}"
      })
  void thePastedWinnerGivesTheSameBits(String entry) {
    Searched searched =
        Searched.of(
            HARKER_PANG,
            "methods=" + entry,
            "search.trials=25",
            "seeds=1..4",
            "stop.max_iterations=500");
    String problems = HARKER_PANG.lines().findFirst().orElseThrow();
    List<Result> pasted =
        Jobs.solve(
            problems
                + "\nseeds: 3..4\nstop: {max_iterations: 500}\nmethods:\n"
                + searched.outcome().pasteable());

    assertThat(searched.outcome().winner()).isGreaterThan(1);
    for (int i = 0; i < 2; i++) {
      assertThat(searched.rest().get(i).outcome().x()).isEqualTo(pasted.get(i).outcome().x());
      assertThat(searched.rest().get(i).params()).isEqualTo(pasted.get(i).params());
      assertThat(searched.rest().get(i).run().labels()).isEqualTo(pasted.get(i).run().labels());
    }
  }

  @Test
  void aLongerSearchBeginsWithTheRunsOfAShorterOne() {
    List<String> shorter = ids(Searched.of(HARKER_PANG, "search.trials=30"));

    assertThat(ids(Searched.of(HARKER_PANG, "search.trials=45")))
        .doesNotHaveDuplicates()
        .containsAll(shorter);
  }

  @Test
  void whatIsRecordedOfTheWinnerLeavesTheTrialsAlone() {
    String few = "search.trials=3";

    assertThat(ids(Searched.of(TWO_RATES, few, "record={trace: all, watch: {g: gap}}")))
        .isEqualTo(ids(Searched.of(TWO_RATES, few)));
  }

  private static List<String> ids(Searched searched) {
    return searched.trials().stream().map(one -> one.run().id()).toList();
  }

  @Test
  void eachCombinationOfTheAxesIsSearchedAndTheGridRunsOnAllSeeds() {
    Searched searched =
        Searched.of(
            HARKER_PANG,
            "methods=[{name: pc, tune: true}, tseng]",
            "grid.gamma=[1, 1.5]",
            "problems.dim=[3, 4]",
            "search.trials=5",
            "seeds=1..4");

    assertThat(searched.outcomes())
        .hasSize(4)
        .allSatisfy(one -> assertThat(one.settings()).containsOnlyKeys("lambda"));
    assertThat(
            searched.rest().stream()
                .collect(
                    Collectors.groupingBy(
                        one -> one.run().configuration().label(), Collectors.counting())))
        .isEqualTo(Map.of("pc", 8L, "tseng", 8L));
  }

  @Test
  void defaultsThatNeedAnUnknownConstantAreSkipped() {
    Searched searched =
        Searched.of(
            TWO_RATES,
            "problems={name: cubic, dim: 2, operator: x^3 + x - 1}",
            "stop.tolerance=1e-6",
            "search.trials=5");

    assertThat(searched.outcome().trials())
        .hasSize(5)
        .allSatisfy(one -> assertThat(one.numbers()).hasSize(1));
  }

  static List<String> catalogue() {
    return MethodCatalogue.names().stream()
        .filter(name -> !MethodCatalogue.find(name).orElseThrow().params().isEmpty())
        .toList();
  }

  @Test
  void aBuiltInMethodWithoutParametersIsRunAsItIs() {
    assertThat(Jobs.solve("{problems: rotation, methods: {name: [auto, newton], tune: true}}"))
        .hasSize(2)
        .allMatch(one -> one.outcome().status() == Status.CONVERGED);
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void everyBuiltInMethodHasRangesWithinItsTheory(String name) {
    Searched searched =
        Searched.of(
            """
            problems:
              {name: mean, dim: 3, primal: 2, components: 4, component: "(v, i) -> 2 * v - i", L: 2, modulus: 2, set: orthant}
            search: {trials: 4}
            seeds: 1..2
            stop: {max_iterations: 5}
            methods: {tune: true}
            """,
            "methods.name=" + name);

    assertThat(searched.outcome().trials()).hasSize(4);
    assertThat(searched.trials())
        .noneMatch(one -> one.outcome().status() == Status.ERROR || !one.inTheory().orElse(true));
  }

  @Test
  void aRangeGivesShortNumbersWithinItsEnds() {
    Random random = new Random(1);
    for (int k = 0; k < 2000; k++) {
      boolean isLogarithmic = k % 2 == 0;
      double low =
          Double.parseDouble(
              "%de%d"
                  .formatted(
                      (isLogarithmic ? 1 : -50) + random.nextInt(99), random.nextInt(20) - 10));
      double length = Math.max(Math.abs(low), 1e-9) * Math.pow(10, 8 * random.nextDouble() - 5);
      SearchRange range = new SearchRange("p", low, low + length, isLogarithmic);
      double share = random.nextDouble();
      double number = Double.parseDouble(range.at(share));

      assertThat(range.share(number)).as(range.toString()).isCloseTo(share, within(1e-3));
    }
    assertThat(new SearchRange("p", 0.1, 4, true).at(0.5)).isEqualTo("0.6325");
  }

  @Test
  void aTrialHasOneConfigurationIdWhateverTheCapsOfItsSeeds() {
    String job =
        """
        problems: {name: electricity, dim: 12}
        methods: {name: inertial-seg, alpha: "between(0, 0.9)"}
        seeds: 1..20
        search: {trials: 20, theory: any}
        stop: {tolerance: 1e-6, max_iterations: 5000}
        """;
    Map<Optional<String>, Set<String>> ids = new HashMap<>();
    for (Result result : Searched.of(job).trials()) {
      ids.computeIfAbsent(result.run().setting(RunSpec.TRIAL), trial -> new HashSet<>())
          .add(result.run().configId());
    }

    assertThat(ids.values()).hasSize(20).doesNotHaveDuplicates().allMatch(one -> one.size() == 1);
  }
}
