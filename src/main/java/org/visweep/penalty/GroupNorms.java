package org.visweep.penalty;

import java.util.Arrays;
import org.visweep.linalg.VectorMath;

/** The sum of the Euclidean norms of consecutive blocks. */
public final class GroupNorms extends Seminorm {
  /** The size that makes the whole point one block. */
  static final int WHOLE = 0;

  private final int size;

  GroupNorms(double weight, int size) {
    super(weight);
    this.size = size;
  }

  /** The entries of a block, in a point that has {@code dim}. */
  public int size(int dim) {
    return size == WHOLE ? dim : size;
  }

  @Override
  void shrink(double[] from, double threshold, double[] to) {
    if (size != WHOLE && from.length % size != 0) {
      throw new IllegalArgumentException(from.length + " entries are not blocks of " + size);
    }
    int length = size(from.length);
    for (int first = 0; first < from.length; first += length) {
      double norm = VectorMath.normOfRange(from, first, first + length);
      if (norm <= threshold && Double.isFinite(norm)) {
        Arrays.fill(to, first, first + length, 0);
      } else {
        double share = (norm - threshold) / norm;
        for (int i = first; i < first + length; i++) {
          to[i] = share * from[i];
        }
      }
    }
  }
}
