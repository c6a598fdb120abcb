package org.visweep.formula.runtime;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.set.ConvexSet;
import org.visweep.set.Cut;
import org.visweep.set.EmptySetException;
import org.visweep.set.Intersection;

/** One run's access to {@code F} and {@code C}, which counts every use of them. */
public final class Oracle implements ConvexSet {
  private final BiConsumer<DenseVector, DenseVector> operator;
  private final ConvexSet set;
  private final boolean waits;
  private @Nullable Intersection intersection;
  private @Nullable VectorBuffer awaited;
  private long evaluations;
  private long projections;

  /**
   * An oracle with its own copy of {@code set}.
   *
   * @param waits whether {@link #evaluate(VectorBuffer)} leaves {@code F} to a caller who serves
   *     many runs
   */
  public Oracle(BiConsumer<DenseVector, DenseVector> operator, ConvexSet set, boolean waits) {
    this.operator = operator;
    this.set = set.forRun();
    this.waits = waits;
  }

  /**
   * Makes the image of {@code point} known, and charges for it once. Returns false if the run must
   * wait for the image of {@link #awaited}, and then ask again.
   */
  public boolean evaluate(VectorBuffer point) {
    if (point.charged) {
      return true;
    }
    if (!peek(point)) {
      return false;
    }
    point.charged = true;
    charge(point.values(), point.image().values());
    return true;
  }

  /** Writes {@code F(point)} into {@code result} at once, and charges for it. */
  public void evaluate(DenseVector point, DenseVector result) {
    operator.accept(point, result);
    charge(point.values(), result.values());
  }

  /** As {@link #evaluate(VectorBuffer)}, but free of charge. */
  public boolean peek(VectorBuffer point) {
    if (point.hasImage()) {
      return true;
    }
    if (waits) {
      awaited = point;
      return false;
    }
    operator.accept(point.vector(), point.image().vector());
    point.fillImage();
    return true;
  }

  private void charge(double[] point, double[] image) {
    evaluations++;
    for (double entry : image) {
      if (Double.isNaN(entry)) {
        throw new Breakdown(Breakdown.Cause.NOT_FINITE, blame(point));
      }
    }
  }

  private static String blame(double[] point) {
    return Arrays.stream(point).allMatch(Double::isFinite)
        ? "F returned NaN; it may be undefined outside the set"
        : "the method asked for F at a point that is not finite; check its parameters";
  }

  /** The point whose image the run waits for. */
  public VectorBuffer awaited() {
    return Objects.requireNonNull(awaited);
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    projections++;
    set.project(point, result);
  }

  /** Projects onto one or two half-spaces and, if {@code within}, the feasible set. */
  public void project(
      DenseVector point, Cut first, @Nullable Cut second, boolean within, DenseVector result) {
    if (intersection == null) {
      intersection = new Intersection(point.size());
    }
    try {
      intersection.project(point, first, second, within ? this : null, result);
    } catch (EmptySetException e) {
      throw new Breakdown(Breakdown.Cause.SEARCH_FAILED, "project met an empty intersection");
    }
  }

  /** How often {@code F} has been charged. */
  public long evaluations() {
    return evaluations;
  }

  /** How many projections onto {@code C} have been made. */
  public long projections() {
    return projections;
  }
}
