package org.visweep.set;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;

/** A Cartesian product, projected onto part by part. */
public final class Product implements ConvexSet {
  private final List<ConvexSet> parts;
  private final List<Integer> dims;
  private final DenseVector[] points;
  private final DenseVector[] results;

  Product(List<ConvexSet> parts, List<Integer> dims) {
    this.parts = List.copyOf(parts);
    this.dims = List.copyOf(dims);
    points = dims.stream().map(VectorMath::zeros).toArray(DenseVector[]::new);
    results = dims.stream().map(VectorMath::zeros).toArray(DenseVector[]::new);
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    int start = 0;
    for (int k = 0; k < points.length; k++) {
      int dim = points[k].size();
      System.arraycopy(point.values(), start, points[k].values(), 0, dim);
      parts.get(k).project(points[k], results[k]);
      System.arraycopy(results[k].values(), 0, result.values(), start, dim);
      start += dim;
    }
  }

  @Override
  public ConvexSet forRun() {
    return map(ConvexSet::forRun);
  }

  public List<ConvexSet> parts() {
    return parts;
  }

  /** The entries of each part. */
  public List<Integer> dims() {
    return dims;
  }

  /** The product of what {@code change} makes of each part. */
  Product map(UnaryOperator<ConvexSet> change) {
    return new Product(parts.stream().map(change).toList(), dims);
  }
}
