package org.visweep.problem;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.apache.spark.ml.linalg.DenseMatrix;

/**
 * The random numbers of one part of an instance: SplitMix64 (Steele, Lea and Flood, 2014), started
 * from the seed and the FNV-1a hash of the part's name. It is written out here because a seed must
 * mean the same instance in every release, whatever libraries change. Normal draws use the polar
 * method that {@link Random#nextGaussian} specifies.
 */
public final class RandomStream extends Random {
  private static final long serialVersionUID = 1;

  private long state;

  public RandomStream(long seed, String part) {
    super(0);
    long hash = 0xcbf29ce484222325L;
    for (byte b : part.getBytes(StandardCharsets.UTF_8)) {
      hash = (hash ^ (b & 0xff)) * 0x100000001b3L;
    }
    state = mix(seed) ^ hash;
  }

  @Override
  public long nextLong() {
    state += 0x9e3779b97f4a7c15L;
    return mix(state);
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  public double uniform(double from, double to) {
    return from + (to - from) * nextDouble();
  }

  public double[] uniform(double from, double to, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = uniform(from, to);
    }
    return values;
  }

  /** A matrix that is drawn column by column. */
  public DenseMatrix uniform(double from, double to, int rows, int columns) {
    return new DenseMatrix(rows, columns, uniform(from, to, Math.multiplyExact(rows, columns)));
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
