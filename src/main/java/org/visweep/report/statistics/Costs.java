package org.visweep.report.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongPredicate;

/** What one configuration cost on each seed. */
public final class Costs {
  private final long[] seeds;
  private final double[] values;
  private final boolean repeated;
  private final boolean isRanked;

  private Costs(long[] seeds, double[] values, boolean repeated, boolean isRanked) {
    this.seeds = seeds;
    this.values = values;
    this.repeated = repeated;
    this.isRanked = isRanked;
  }

  /**
   * The {@code values} of the ascending {@code seeds}; neither array is copied. They are {@code
   * repeated} if every seed gave the same run, though its time may differ.
   */
  public static Costs of(long[] seeds, double[] values, boolean repeated) {
    return new Costs(seeds, values, repeated, true);
  }

  /**
   * The same values, where it is unknown whether more or less is better; see {@link
   * Sample#unranked}.
   */
  public Costs unranked() {
    return new Costs(seeds, values, repeated, false);
  }

  /** The number of seeds. */
  public int size() {
    return seeds.length;
  }

  /** The number of seeds that {@link #sample} leaves out. */
  public long leftOut() {
    return isRanked ? 0 : Arrays.stream(values).filter(Double::isNaN).count();
  }

  /** The costs on the seeds that are {@code kept}. */
  public Costs on(LongPredicate kept) {
    long[] keptSeeds = new long[seeds.length];
    double[] keptValues = new double[seeds.length];
    int count = 0;
    for (int i = 0; i < seeds.length; i++) {
      if (kept.test(seeds[i])) {
        keptSeeds[count] = seeds[i];
        keptValues[count++] = values[i];
      }
    }
    return new Costs(
        Arrays.copyOf(keptSeeds, count), Arrays.copyOf(keptValues, count), repeated, isRanked);
  }

  /** The cost on {@code seed}; infinite if the run failed or is missing. */
  public double at(long seed) {
    int index = Arrays.binarySearch(seeds, seed);
    return index < 0 || Double.isNaN(values[index]) ? Double.POSITIVE_INFINITY : values[index];
  }

  /** The costs without their seeds; having no run at all counts as one failure. */
  public Sample sample() {
    if (!isRanked) {
      return Sample.unranked(values, repeated);
    }
    return seeds.length == 0 ? Sample.of(Double.POSITIVE_INFINITY) : Sample.of(values, repeated);
  }

  /** These costs over those of {@code base}, seed by seed, if they share a seed. */
  public Optional<Ratio> over(Costs base) {
    double[] ratios =
        Arrays.stream(seeds)
            .filter(seed -> Arrays.binarySearch(base.seeds, seed) >= 0)
            // Two failures, or two costs of 0, are a tie.
            .mapToDouble(seed -> at(seed) == base.at(seed) ? 1 : at(seed) / base.at(seed))
            .toArray();
    return ratios.length == 0
        ? Optional.empty()
        : Optional.of(new Ratio(Sample.of(ratios, repeated && base.repeated)));
  }
}
