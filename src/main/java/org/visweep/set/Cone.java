package org.visweep.set;

import java.util.Arrays;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;

/**
 * The second-order cone {@code norm(rest) ≤ slope * first}, in each block of {@code size} entries.
 * The first entry is never negative, so a slope of 0 leaves a ray, as in contact without friction.
 */
public final class Cone implements ConvexSet {
  private final double slope;
  private final int size;

  // Of the angle between the axis and the surface.
  private final double cosine;
  private final double sine;

  /**
   * The cone for points whose length is a multiple of {@code size}.
   *
   * @throws EmptySetException if the slope is negative or not finite, or the size less than 1
   */
  public Cone(double slope, int size) {
    if (!(slope >= 0 && Double.isFinite(slope))) {
      throw new EmptySetException("the cone's 'slope' is " + slope + "; give a finite 0 or more");
    }
    if (size < 1) {
      throw new EmptySetException("the cone's 'size' is " + size + "; give 1 or more");
    }
    this.slope = slope;
    this.size = size;
    double length = StrictMath.hypot(1, slope);
    cosine = 1 / length;
    sine = slope / length;
  }

  public double slope() {
    return slope;
  }

  public int size() {
    return size;
  }

  public double cosine() {
    return cosine;
  }

  public double sine() {
    return sine;
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    if (point.size() % size != 0) {
      throw new IllegalArgumentException(point.size() + " entries are not blocks of " + size);
    }
    for (int first = 0; first < point.size(); first += size) {
      projectBlock(point.values(), first, result.values());
    }
  }

  private void projectBlock(double[] from, int first, double[] to) {
    int end = first + size;
    double height = from[first];
    double width = VectorMath.normOfRange(from, first + 1, end);
    double along = cosine * height + sine * width;
    if (height >= 0 && width <= slope * height) {
      System.arraycopy(from, first, to, first, size);
    } else if (!Double.isFinite(along)) {
      Arrays.fill(to, first, end, Double.NaN);
    } else if (along <= 0) {
      Arrays.fill(to, first, end, 0);
    } else {
      to[first] = cosine * along;
      double share = sine * along / width;
      for (int i = first + 1; i < end; i++) {
        to[i] = share * from[i];
      }
    }
  }
}
