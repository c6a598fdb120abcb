package org.visweep.penalty;

import java.util.Arrays;

/**
 * The sum of the distances between neighbouring entries, by the dynamic programme of Johnson
 * (2013).
 *
 * <p>The least cost of the entries up to k, as a function of entry k, has an increasing and
 * piecewise linear derivative. A step clips that to the threshold on either side, and adds the next
 * entry's own term. It adds two knots, and a knot is removed at most once, so the time is linear.
 */
final class TotalVariation extends Seminorm {
  // The knots, in a queue with two ends, and how the derivative's line changes at each.
  private final double[] knots;
  private final double[] slopeJumps;
  private final double[] offsetJumps;

  // Entry k of the result is entry k + 1, clipped to these.
  private final double[] lower;
  private final double[] upper;

  TotalVariation(double weight, int dim) {
    super(weight);
    lower = new double[requirePositive("dim", dim)];
    upper = new double[dim];
    knots = new double[Math.multiplyExact(2, dim)];
    slopeJumps = new double[knots.length];
    offsetJumps = new double[knots.length];
  }

  @Override
  void shrink(double[] from, double threshold, double[] to) {
    requireLength(from, lower.length);
    double largest = 0;
    for (double entry : from) {
      largest = Math.max(largest, Math.abs(entry));
    }
    if (!Double.isFinite(largest)) {
      Arrays.fill(to, Double.NaN);
      return;
    }
    // Scaling by a power of two is exact, and keeps the sums from overflow.
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    double sum = 0;
    for (int i = 0; i < to.length; i++) {
      to[i] = from[i] * scale;
      sum += to[i];
    }
    double mean = sum / to.length;
    if (isFlattened(to, mean, threshold * scale)) {
      Arrays.fill(to, mean / scale);
      return;
    }
    findBounds(to, threshold * scale);
    double entry = 0;
    for (int k = to.length - 1; k >= 0; k--) {
      entry = Math.max(lower[k], Math.min(entry, upper[k]));
      to[k] = entry / scale;
    }
  }

  @Override
  public Penalty forRun() {
    return new TotalVariation(weight, lower.length);
  }

  /** Whether the result is constant. A threshold far past that would swamp the entries' digits. */
  private static boolean isFlattened(double[] y, double mean, double threshold) {
    double excess = 0;
    for (int i = 0; i < y.length - 1; i++) {
      excess += y[i] - mean;
      if (Math.abs(excess) > threshold) {
        return false;
      }
    }
    return true;
  }

  private void findBounds(double[] y, double threshold) {
    int left = y.length;
    int right = y.length - 1;
    for (int k = 0; k < y.length; k++) {
      double outer = k == 0 ? 0 : threshold;
      // The last entry lies where the derivative is zero.
      double level = k == y.length - 1 ? 0 : threshold;
      double slope = 1;
      double offset = (level - outer) - y[k];
      for (; left <= right && slope * knots[left] + offset <= 0; left++) {
        slope += slopeJumps[left];
        offset += offsetJumps[left];
      }
      double rightSlope = 1;
      double rightOffset = (outer - level) - y[k];
      for (; left <= right && rightSlope * knots[right] + rightOffset >= 0; right--) {
        rightSlope -= slopeJumps[right];
        rightOffset -= offsetJumps[right];
      }
      lower[k] = -offset / slope;
      upper[k] = -rightOffset / rightSlope;
      setKnot(--left, lower[k], slope, offset);
      setKnot(++right, upper[k], -rightSlope, -rightOffset);
    }
  }

  private void setKnot(int at, double place, double slopeJump, double offsetJump) {
    knots[at] = place;
    slopeJumps[at] = slopeJump;
    offsetJumps[at] = offsetJump;
  }
}
