package org.visweep.report.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/**
 * The one-sided sign test, with Bonferroni's correction so that several {@code hypotheses} share a
 * risk of 5%. Ties count against a hypothesis, so the level holds for any distribution.
 */
public record SignTest(int hypotheses) {
  /** The two ends of one 95% interval. */
  public static final SignTest TWO_SIDED = new SignTest(2);

  /** The probability that any of the hypotheses is accepted falsely. */
  static final double RISK = 0.05;

  private record Key(int hypotheses, int seeds) {}

  private static final Map<Key, Integer> RANKS = new ConcurrentHashMap<>();

  /**
   * The greatest rank, from 1, whose value among this many {@code seeds} bounds their median from
   * below at this level; 0 if not even the least value does.
   */
  int rank(int seeds) {
    // The value of rank r is above the median if at most r - 1 values are below the median.
    return RANKS.computeIfAbsent(
        new Key(hypotheses, seeds),
        key ->
            new BinomialDistribution(seeds, 0.5).inverseCumulativeProbability(RISK / hypotheses));
  }

  /** The fewest seeds that can confirm a hypothesis, if all of them agree with it. */
  public int fewestSeeds() {
    int seeds = 1;
    while (rank(seeds) == 0) {
      seeds++;
    }
    return seeds;
  }
}
