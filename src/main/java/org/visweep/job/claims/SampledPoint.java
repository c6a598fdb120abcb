package org.visweep.job.claims;

import org.visweep.linalg.VectorMath;

/** A point of the set, with the operator's finite value there. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record SampledPoint(double[] point, double[] image) {
  /** {@code a - b}. */
  static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    VectorMath.addScaled(a, -1, b, difference);
    return difference;
  }
}
