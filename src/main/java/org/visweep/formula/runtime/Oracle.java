package org.visweep.formula.runtime;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.VectorMath;
import org.visweep.penalty.Penalty;
import org.visweep.set.ConvexSet;
import org.visweep.set.Cut;
import org.visweep.set.EmptySetException;
import org.visweep.set.Intersection;

/** One run's access to {@code F} and {@code C}, which counts every use of them. */
public final class Oracle implements ConvexSet {
  private final ProblemAccess problem;
  private final BiConsumer<DenseVector, DenseVector> operator;
  private final @Nullable BiConsumer<DenseVector, DenseVector> noise;
  private final ConvexSet set;
  private final boolean waits;
  private final Counts counts;
  private @Nullable Intersection intersection;
  private @Nullable VectorBuffer awaited;
  private @Nullable DenseVector draw;

  private boolean looksForNaN = true;

  /** An oracle that alone uses this access to the {@code problem}, and never waits. */
  public Oracle(ProblemAccess problem) {
    this(problem, false, new Counts());
  }

  /**
   * The oracle of a run in a machine, which alone uses this access to the {@code problem}.
   *
   * @param waits whether {@link #evaluate(VectorBuffer)} leaves {@code F} to a caller who serves
   *     many runs
   */
  public Oracle(ProblemAccess problem, boolean waits, Counts counts) {
    this.counts = counts;
    this.problem = problem;
    this.operator = problem.operator();
    this.noise = problem.noise();
    this.set = problem.set();
    this.waits = waits;
  }

  /** An oracle for the timed repeat of a run, which is known to meet no NaN. */
  public static Oracle forRepeat(ProblemAccess problem) {
    Oracle oracle = new Oracle(problem);
    oracle.looksForNaN = false;
    return oracle;
  }

  /**
   * Evaluates {@code F} at {@code point} unless it is cached, and counts that once. Returns false
   * if the run must wait for the image of {@link #awaited}, and then call again.
   */
  public boolean evaluate(VectorBuffer point) {
    if (point.isPaid()) {
      return true;
    }
    if (!peek(point)) {
      return false;
    }
    point.pay();
    if (noise != null) {
      point.keepExactImage();
    }
    counts.numbers[counts.evaluations]++;
    deliver(point.vector(), point.image().values());
    return true;
  }

  /** Writes {@code F(point)} into {@code result} at once, and charges for it. */
  public void evaluate(DenseVector point, DenseVector result) {
    Deadline.check();
    operator.accept(point, result);
    counts.numbers[counts.evaluations]++;
    deliver(point, result.values());
  }

  /** Writes the component of {@code F} with this {@code index}, and charges for it. */
  public void evaluate(DenseVector point, double index, DenseVector result) {
    Objects.requireNonNull(problem.components()).component().apply(point, index, result);
    counts.numbers[counts.componentCalls]++;
    deliver(point, result.values());
  }

  /** As {@link #evaluate(VectorBuffer)}, but free of charge. */
  public boolean peek(VectorBuffer point) {
    if (point.known() != 0) {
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

  /** Adds the problem's noise to an {@code image} that the method is about to get. */
  private void deliver(DenseVector point, double[] image) {

    if (noise != null) {
      if (draw == null) {
        draw = VectorMath.zeros(image.length);
      }
      noise.accept(point, draw);
      VectorMath.addScaled(image, 1, draw.values(), image);
    }
    if (looksForNaN && VectorMath.hasNaN(image)) {
      throw new Breakdown(Breakdown.Cause.NOT_FINITE, blame(point.values()));
    }
  }

  private static String blame(double[] point) {
    return VectorMath.isFinite(point)
        ? "F returned NaN; it may be undefined outside the set"
        : "the method asked for F at a point that is not finite; check its parameters";
  }

  /** The point whose image the run waits for. */
  public VectorBuffer awaited() {
    return Objects.requireNonNull(awaited);
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    Deadline.check();
    counts.numbers[counts.projections]++;
    set.project(point, result);
  }

  /**
   * The proximal map of {@code step} times the penalty, with the set. It counts as a projection.
   */
  public void prox(DenseVector point, double step, DenseVector result) {
    Penalty penalty = problem.penalty();
    if (penalty == null) {
      project(point, result);
    } else {
      counts.numbers[counts.projections]++;
      penalty.prox(point, step, result);
    }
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
    return (long) counts.numbers[counts.evaluations];
  }

  /** The evaluations, and the calls of components over their number. */
  public double epochs() {
    ProblemAccess.Components components = problem.components();
    double calls = counts.numbers[counts.componentCalls];
    return counts.numbers[counts.evaluations]
        + (components == null ? 0 : calls / components.count());
  }

  /** How many projections onto {@code C} have been made. */
  public long projections() {
    return (long) counts.numbers[counts.projections];
  }
}
