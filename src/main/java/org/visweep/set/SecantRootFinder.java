package org.visweep.set;

/**
 * Proposes trials for the root {@code t ≥ 0} of a function that falls with a slope of at most 1.
 *
 * <p>The functions are mostly piecewise linear and change little from one search to the next. So
 * this takes secant steps, the first with the last search's slope, and like Brent's method bisects
 * where they stop shrinking. Unlike a library's solver it needs no bracket to start from.
 */
final class SecantRootFinder {
  private static final double MOST_GROWTH = 1000;
  private static final double UNKNOWN = Double.NaN;

  private double slope = 1;
  private int trials;

  // The function is positive at low and negative at high.
  private double low;
  private double atLow;
  private double high;
  private double atHigh;

  private double previous;
  private double atPrevious;
  private double lastMove;
  private double moveBefore;

  void restart() {
    trials = 0;
    low = atLow = high = atHigh = previous = atPrevious = UNKNOWN;
    lastMove = moveBefore = Double.POSITIVE_INFINITY;
  }

  /** Whether a trial has passed the root. */
  boolean isBounded() {
    return !Double.isNaN(high);
  }

  /** Whether the root is known to its last digits. */
  boolean isPinned() {
    return high - low <= 4 * Math.ulp(high);
  }

  /** Whether a falling function could not have this value at the proposed trial. */
  boolean contradicts(double value) {
    return value > atLow || (value < atHigh && low < high);
  }

  /** Records a trial and proposes the next; {@code size} is the scale of a first long step. */
  double next(double t, double value, double size) {
    trials++;
    double secant = (atPrevious - value) / (t - previous);
    if (secant > 0) {
      slope = Math.min(secant, 1);
    }
    boolean bracketed = low < high;
    if (value > 0) {
      low = t;
      atLow = value;
    } else {
      high = t;
      atHigh = value;
    }
    double next = safeguard(t, t + value / slope, secant <= 0, Math.max(size, value));
    moveBefore = bracketed ? lastMove : Double.POSITIVE_INFINITY;
    lastMove = Math.abs(next - t);
    previous = t;
    atPrevious = value;
    return next;
  }

  private double safeguard(double t, double guess, boolean flat, double size) {
    if (Double.isNaN(high)) {
      double growth = flat ? MOST_GROWTH * lastMove : trials > 6 ? 2 * lastMove : Math.ulp(t);
      return Math.min(Math.max(guess, t + growth), MOST_GROWTH * Math.max(t, size));
    }
    if (Double.isNaN(low)) {
      return flat || trials > 3 ? 0 : Math.max(0, Math.min(guess, Math.nextDown(t)));
    }
    if (flat || Math.abs(guess - t) > moveBefore / 2) {
      return middle();
    }
    double chord = low + (high - low) * (atLow / (atLow - atHigh));
    return low < guess && guess < high ? guess : low < chord && chord < high ? chord : middle();
  }

  private double middle() {
    return low > 0 && high > 16 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
  }
}
