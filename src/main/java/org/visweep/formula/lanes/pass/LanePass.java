package org.visweep.formula.lanes.pass;

import org.visweep.formula.runtime.Bound;
import org.visweep.linalg.lanes.Lanes;

/** A compiled {@link PassSource}. It keeps nothing between calls, so threads may share it. */
public abstract class LanePass {
  /**
   * The distance between a lane's entries. As it is no constant, the JIT compiler leaves a loop as
   * it is, and does not wrap it in two more that cost more than its few turns.
   */
  protected int stride = Lanes.BUNDLE;

  /**
   * Carries the instructions out in the lanes of {@code mask}. On the Vector API that changes all
   * lanes of their bundles.
   *
   * @param blocks those of {@link PassSource#views}
   */
  public abstract void run(double[][] blocks, int[] lengths, Bound[] bounds, long mask);

  /** The lane with which the first bundle in a {@code mask} begins. */
  static int firstOfBundle(long mask) {
    return Lanes.first(mask) & -Lanes.BUNDLE;
  }

  /** The {@code mask} without the bundle of {@code lane}. */
  static long afterBundle(long mask, int lane) {
    return mask & ~Lanes.bundle(lane);
  }
}
