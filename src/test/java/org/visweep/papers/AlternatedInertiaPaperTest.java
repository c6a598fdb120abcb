package org.visweep.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shehu and Iyiola, alternated inertia. */
class AlternatedInertiaPaperTest {
  private static final List<String> ANCHORED = List.of("Prasit", "Shehu", "Thong");

  /** The reference is the median of 101 seeds in an independent NumPy implementation. */
  @ParameterizedTest(name = "gamma {0}, lambda {1}")
  @CsvSource(
      textBlock =
          """
          # gamma, lambda, reference, printed
          0.25, 0.01, 13, 14
          0.25, 0.1,  14, 12
          0.25, 0.15, 15, 14
          0.5,  0.01,  7,  8
          0.5,  0.1,   9,  8
          0.5,  0.15,  9, 10
          1,    0.01,  2,  3
          1,    0.1,   6,  6
          1,    0.15,  6,  6
          1.25, 0.01,  8,  9
          1.25, 0.1,   8,  9
          1.25, 0.15,  8,  9
          1.5,  0.01, 14, 15
          1.5,  0.1,  14, 15
          1.5,  0.15, 14, 15
          """)
  void table5IsReproduced(String gamma, String lambda, double reference, double printed) {
    Experiment cell = Experiment.of("alternated-6.3").with("gamma", gamma).with("lambda", lambda);

    assertThat(cell.iterations()).isCloseTo(reference, within(1.0)).isCloseTo(printed, within(2.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.01", "0.1", "0.19"})
  void table6HasThePrintedLeaders(String lambda) {
    Experiment column =
        Experiment.of("alternated-6.3", "seeds=1..5").with("gamma", 0.1).with("lambda", lambda);
    double dong = column.method("Dong").iterations();

    assertThat(column.method("Algorithm 1").iterations()).isLessThan(dong / 2);
    assertThat(ANCHORED)
        .allSatisfy(
            label -> assertThat(column.method(label).iterations()).isGreaterThan(10 * dong));
  }

  @Test
  void table1NeedsHundredsOfTimesThePrintedSixIterations() {
    Experiment cell =
        Experiment.of("alternated-6.1", "seeds=1..5").with("dim", 100).with("gamma", 1);

    assertThat(cell.iterations()).isBetween(1000.0, 5000.0);
  }

  @Test
  void table3FallsAsGammaGrows() {
    Experiment column =
        Experiment.of("alternated-6.2")
            .problem("harker-pang")
            .with("dim", 30)
            .method("Algorithm 1");
    List<Double> counts =
        Stream.of("1.5", "1", "0.5", "0.25")
            .map(g -> column.with("gamma", g).iterations())
            .toList();

    assertThat(counts).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Prasit", "Thong"})
  void inTable4AShrinkingMethodWinsOnlyAtTheOrigin(String label) {
    Experiment example =
        Experiment.of("alternated-6.2", "seeds=1..5", "stop.max_iterations=10000")
            .with("dim", 30)
            .with("gamma", 1.5);
    Experiment origin = example.problem("harker-pang");
    Experiment planted = example.problem("planted");

    assertThat(origin.method(label).iterations())
        .isLessThan(origin.method("Algorithm 1").iterations() / 5);
    assertThat(planted.method(label).iterations())
        .isGreaterThan(planted.method("Algorithm 1").iterations() * 5);
  }

  @Test
  void theInertiaThatAlgorithm3AllowsChangesLittle() {
    Experiment example = Experiment.of("alternated-algorithm-3").with("dim", 5);

    assertThat(example.method("Algorithm 3").iterations())
        .isFinite()
        .isCloseTo(example.method("No inertia").iterations(), withinPercentage(2));
  }
}
