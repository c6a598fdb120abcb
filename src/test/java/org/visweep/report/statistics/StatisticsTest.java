package org.visweep.report.statistics;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
  private static final double FAILED = Double.POSITIVE_INFINITY;

  @Test
  void failuresAndNanRankLast() {
    assertThat(Sample.of(FAILED, 1, NaN, 3, 2).median()).isEqualTo(3);
    assertThat(Sample.of(1, 2, FAILED, NaN).median()).isEqualTo(FAILED);
    assertThat(Sample.of(1, 2, 4, FAILED).quartiles()).isEqualTo(new Interval(1.75, FAILED));
  }

  @Test
  void fiveSeedsOrOneRepeatedRunHaveNoInterval() {
    Sample repeated = Sample.of(new double[] {1, 2, 3, 4, 5, 6, 7}, true);
    for (Sample sample : List.of(upTo(1), upTo(5), repeated)) {
      assertThat(sample.medianInterval()).isEmpty();
      assertThat(sample.meanInterval()).isEmpty();
    }
  }

  @Property(tries = 50, seed = "1")
  void quartilesAgreeWithCommonsMath(
      @ForAll @Size(min = 1, max = 30) List<@DoubleRange(max = 1000) Double> list) {
    double[] values = list.stream().mapToDouble(Double::doubleValue).toArray();
    Percentile reference = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    Sample sample = Sample.of(values);
    assertThat(sample.median()).isCloseTo(reference.evaluate(values, 50), within(1e-9));
    assertThat(sample.quartiles().high()).isCloseTo(reference.evaluate(values, 75), within(1e-9));
  }

  /** The ranks are SciPy's {@code sum(binom.cdf(arange(n), n, 0.5) <= 0.05 / claims)}. */
  @ParameterizedTest
  @CsvSource({
    "2, 6, 1",
    "2, 7, 1",
    "2, 8, 1",
    "2, 9, 2",
    "2, 12, 3",
    "2, 17, 5",
    "2, 20, 6",
    "2, 40, 14",
    "2, 100, 40",
    "2, 1000, 469",
    "10, 8, 1",
    "10, 12, 2",
    "10, 40, 12",
    "10, 1000, 459"
  })
  void theMedianHasTheIntervalOfTheSignTest(int claims, int size, int rank) {
    assertThat(upTo(size).medianInterval(new SignTest(claims)))
        .contains(new Interval(rank, size + 1 - rank));
  }

  /** The ends are SciPy's {@code ttest_1samp(values, 0).confidence_interval()}. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void theMeanHasStudentsInterval(double unit) {
    double[] values = DoubleStream.of(1, 2, 4, 9, 11, 15).map(value -> value * unit).toArray();
    Interval interval = Sample.of(values).meanInterval().orElseThrow();
    assertThat(interval.low() / unit).isCloseTo(1.17586856, within(1e-6));
    assertThat(interval.high() / unit).isCloseTo(12.82413144, within(1e-6));
  }

  @Test
  void aFailureLeavesTheMeanNoInterval() {
    assertThat(Sample.of(1, 2, 4, 9, 11, FAILED).meanInterval()).isEmpty();
  }

  @Test
  void ratiosPairSeedsAndCountTwoFailuresAsATie() {
    // The ratios are 2, 1 (both failed), infinity, 1 (both 0), 3 and 2.
    Ratio ratio =
        costs(20, FAILED, NaN, 0, 300, 4).over(costs(10, FAILED, 5, 0, 100, 2)).orElseThrow();
    assertThat(ratio.median()).isEqualTo(2);
    assertThat(ratio.interval(2)).contains(new Interval(1, FAILED));
  }

  @Test
  void aLeadIsRealFromSixSeedsOnAndATieCountsAgainstIt() {
    assertThat(surelyDearer(costs(2, 2, 2, 2, 2), costs(1, 1, 1, 1, 1))).isFalse();
    Costs base = costs(1, 10, 100, 1, 10, 100);
    assertThat(surelyDearer(costs(2, 11, 101, 2, 11, 101), base)).isTrue();
    assertThat(surelyDearer(costs(2, 11, 99, 2, 11, 101), base)).isFalse();
    assertThat(surelyDearer(costs(2, 11, 100, 2, 11, 101), base)).isFalse();
  }

  /** The least n with 2^n at least 20 times the claims. */
  @ParameterizedTest
  @CsvSource({
    "2, 6", "3, 6", "4, 7", "6, 7", "7, 8", "12, 8", "13, 9", "25, 9", "51, 10", "100, 11"
  })
  void moreClaimsTakeMoreSeeds(int claims, int seeds) {
    assertThat(new SignTest(claims).fewestSeeds()).isEqualTo(seeds);
  }

  @Test
  void profilesCountFailuresAndTies() {
    List<Profile> profiles =
        Profile.of(new double[][] {{10, 40, 5, FAILED, 0}, {20, 10, 5, NaN, FAILED}});
    assertThat(profiles.get(0).steps()).containsExactly(1, 4);
    assertThat(List.of(1.0, 3.9, 4.0, 1e9).stream().map(profiles.get(0)::share))
        .containsExactly(0.6, 0.6, 0.8, 0.8);
    assertThat(List.of(1.0, 2.0, 1e9).stream().map(profiles.get(1)::share))
        .containsExactly(0.4, 0.6, 0.6);
  }

  private static boolean surelyDearer(Costs costs, Costs base) {
    return costs.over(base).orElseThrow().surelyAbove(1, SignTest.TWO_SIDED);
  }

  private static Sample upTo(int size) {
    return Sample.of(IntStream.rangeClosed(1, size).asDoubleStream().toArray());
  }

  private static Costs costs(double... values) {
    return Costs.of(LongStream.range(0, values.length).toArray(), values, false);
  }
}
