package org.visweep.penalty;

/** The 1-norm, whose proximal map is soft thresholding. */
public final class AbsoluteSum extends Seminorm {
  AbsoluteSum(double weight) {
    super(weight);
  }

  @Override
  void shrink(double[] from, double threshold, double[] to) {
    for (int i = 0; i < from.length; i++) {
      to[i] = from[i] - Math.max(-threshold, Math.min(from[i], threshold));
    }
  }
}
