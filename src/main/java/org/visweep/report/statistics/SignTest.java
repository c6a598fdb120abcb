package org.visweep.report.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/**
 * The one-sided sign test, at a level that lets several possible {@code claims} share a risk of 5%
 * (Bonferroni). Ties count against a claim, so the level holds for any distribution.
 */
public record SignTest(int claims) {
  /** The two ends of one 95% interval. */
  public static final SignTest TWO_SIDED = new SignTest(2);

  /** The chance that any of the claims is made falsely. */
  static final double RISK = 0.05;

  private record Key(int claims, int seeds) {}

  private static final Map<Key, Integer> RANKS = new ConcurrentHashMap<>();

  /**
   * The greatest rank, from 1, whose value among so many {@code seeds} bounds their median from
   * below at this level; 0 if not even the least value does.
   */
  int rank(int seeds) {
    // The value of rank r is above the median if at most r - 1 of the fair coins fell below it.
    return RANKS.computeIfAbsent(
        new Key(claims, seeds),
        key -> new BinomialDistribution(seeds, 0.5).inverseCumulativeProbability(RISK / claims));
  }

  /** The fewest seeds that can bear out a claim, by all agreeing with it. */
  public int fewestSeeds() {
    int seeds = 1;
    while (rank(seeds) == 0) {
      seeds++;
    }
    return seeds;
  }
}
