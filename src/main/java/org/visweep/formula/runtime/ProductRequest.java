package org.visweep.formula.runtime;

import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.linalg.LinearMap;
import org.visweep.linalg.VectorMath;

/** A product with a matrix that a paused run waits for. Runs that wait for one matrix share it. */
public final class ProductRequest {
  private @Nullable LinearMap matrix;
  private DenseVector vector = VectorMath.zeros(0);
  private DenseVector result = vector;

  /** Asks for {@code matrix} times {@code vector}, in {@code result}. */
  public void ask(LinearMap matrix, DenseVector vector, DenseVector result) {
    this.matrix = matrix;
    this.vector = vector;
    this.result = result;
  }

  /** Whether a product has been asked for, and not yet been written. */
  public boolean isOpen() {
    return matrix != null;
  }

  /** Serves requests in blocks, one for each matrix. Not thread-safe. */
  public static final class Server {
    private DenseVector[] vectors = {};
    private DenseVector[] results = {};

    /** Writes the product of each open one among the first {@code count} requests. */
    public void serve(ProductRequest[] requests, int count) {
      if (count > vectors.length) {
        vectors = new DenseVector[count];
        results = new DenseVector[count];
      }
      for (int first = 0; first < count; first++) {
        LinearMap matrix = requests[first].matrix;
        if (matrix != null) {
          matrix.multiplyAll(vectors, results, collect(matrix, requests, first, count));
        }
      }
    }

    private int collect(LinearMap matrix, ProductRequest[] requests, int from, int to) {
      int size = 0;
      for (int k = from; k < to; k++) {
        if (matrix.equals(requests[k].matrix)) {
          vectors[size] = requests[k].vector;
          results[size++] = requests[k].result;
          requests[k].matrix = null;
        }
      }
      return size;
    }
  }
}
