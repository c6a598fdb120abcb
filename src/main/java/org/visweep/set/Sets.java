package org.visweep.set;

import java.util.List;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.PublicApi;
import org.visweep.linalg.MatrixMath;
import org.visweep.linalg.VectorMath;

/**
 * The built-in sets. Each factory throws {@link EmptySetException} for a set that is empty or
 * ill-formed. The projection of a point that is not finite is not finite either.
 */
@PublicApi
public final class Sets {
  private Sets() {}

  /** The whole space. */
  public static ConvexSet space() {
    return new WholeSpace();
  }

  /** {@code x ≥ 0}. */
  public static ConvexSet orthant() {
    return new Orthant();
  }

  /** {@code lower ≤ x ≤ upper}, where bounds may be infinite. */
  public static ConvexSet box(DenseVector lower, DenseVector upper) {
    requireSame("'lower' has %d entries but 'upper' has %d", lower.size(), upper.size());
    for (int i = 0; i < lower.size(); i++) {
      double low = lower.apply(i);
      double high = upper.apply(i);
      if (!(low <= high) || low == Double.POSITIVE_INFINITY || high == Double.NEGATIVE_INFINITY) {
        throw new EmptySetException(
            "the set is empty: no number lies between lower = %s and upper = %s in entry %s; correct the bounds"
                .formatted(low, high, i + 1));
      }
    }
    return new Box(lower.values(), upper.values());
  }

  /** {@code ‖x − center‖ ≤ radius}. */
  public static ConvexSet ball(DenseVector center, double radius) {
    requireFinite("center", center.values());
    if (!(radius >= 0)) {
      throw new EmptySetException("the ball is empty: 'radius' is " + radius + "; give 0 or more");
    }
    return new Ball(center, radius);
  }

  /** {@code dot(normal, x) ≤ offset}. */
  public static ConvexSet halfspace(DenseVector normal, double offset) {
    return offset == Double.POSITIVE_INFINITY ? space() : plane(normal, offset, false);
  }

  /** {@code dot(normal, x) = offset}. */
  public static ConvexSet hyperplane(DenseVector normal, double offset) {
    return plane(normal, offset, true);
  }

  /** {@code x ≥ 0} and {@code sum(x) = total}. */
  public static ConvexSet simplex(double total) {
    requireFinite("total", total);
    if (total < 0) {
      throw new EmptySetException("the simplex is empty: 'total' is " + total + "; give 0 or more");
    }
    return new Simplex(total);
  }

  /**
   * {@code a x ≤ b}, {@code aeq x = beq} and {@code lower ≤ x ≤ upper}. An absent part is a matrix
   * of no rows, or infinite bounds.
   */
  public static ConvexSet polyhedron(
      Matrix a, DenseVector b, Matrix aeq, DenseVector beq, DenseVector lower, DenseVector upper) {
    ConvexSet box = box(lower, upper);
    requireSystem("A", a, "b", b, lower.size());
    requireSystem("Aeq", aeq, "beq", beq, lower.size());
    requireFinite("beq", beq.values());
    Constraints constraints = Constraints.of(a, b, aeq, beq, lower, upper);
    return constraints.onlyBounds() ? box : Polyhedron.of(constraints);
  }

  /** The Cartesian product, in which part {@code k} takes the next {@code dims[k]} entries. */
  public static ConvexSet product(List<ConvexSet> parts, List<Integer> dims) {
    requireSame("the product has %d parts but %d dimensions", parts.size(), dims.size());
    if (parts.isEmpty() || dims.stream().anyMatch(dim -> dim < 1)) {
      throw new EmptySetException("a product needs parts, each with a 'dim' of 1 or more");
    }
    return new Product(parts, dims);
  }

  private static ConvexSet plane(DenseVector normal, double offset, boolean equality) {
    requireFinite("normal", normal.values());
    requireFinite("offset", offset);
    if (VectorMath.norm(normal.values()) > 0) {
      return Plane.of(normal.values(), offset, equality);
    }
    if (equality ? offset != 0 : offset < 0) {
      throw new EmptySetException(
          "the set is empty: 'normal' is zero but 'offset' is " + offset + "; give another normal");
    }
    return space();
  }

  private static void requireSystem(
      String matrixKey, Matrix matrix, String sideKey, DenseVector side, int dim) {
    requireSame(
        "'" + matrixKey + "' has %d rows but '" + sideKey + "' has %d entries",
        matrix.numRows(),
        side.size());
    if (matrix.numRows() > 0) {
      requireSame("'" + matrixKey + "' has %d columns but 'dim' is %d", matrix.numCols(), dim);
    }
    requireFinite(matrixKey, MatrixMath.storedValues(matrix));
  }

  private static void requireSame(String complaint, int first, int second) {
    if (first != second) {
      throw new EmptySetException(complaint.formatted(first, second) + "; make them agree");
    }
  }

  private static void requireFinite(String key, double... values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new EmptySetException("'" + key + "' holds " + value + "; give finite numbers");
      }
    }
  }
}
