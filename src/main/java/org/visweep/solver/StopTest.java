package org.visweep.solver;

import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.Lazy;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.Operator;
import org.visweep.problem.SeededInstance;

/** Decides whether an iterate meets a run's stop rule, inside the set and not just by rounding. */
final class StopTest {
  private static final String BY_ROUNDING =
      "the stop rule is met only by rounding, as the iterate is too large for the tolerance; the"
          + " problem may have no solution, or need a larger tolerance or other units";
  private static final String OUTSIDE = "the stop rule is met only outside the set";

  private final SeededInstance seeded;
  private final Stop stop;
  private final IterateMeter meter;
  private final @Nullable RelativeResidual relative;
  private final Supplier<Oracle> oracle;

  /** The residual that belies the rule at the iterate just tested, or NaN. */
  private double doubt = Double.NaN;

  private boolean isOutside;

  StopTest(SeededInstance seeded, Operator operator, Stop stop, IterateMeter meter) {
    this.seeded = seeded;
    this.stop = stop;
    this.meter = meter;
    relative = stop.isRelative() ? new RelativeResidual(seeded, operator, stop.tolerance()) : null;
    oracle = Lazy.of(meter::newOracle);
  }

  /** Forgets what was found at the last iterate. */
  void moveOn() {
    doubt = Double.NaN;
    isOutside = false;
  }

  /**
   * Whether the rule is met at {@code x}, whose image must be known if the rule is relative.
   *
   * @param value what the rule measures there, or NaN
   */
  boolean isMet(VectorBuffer x, double value) {
    if (relative != null) {
      return isSmall(value, relative.size(x.values()))
          && relative.isMet(x.values(), x.exactImage());
    }
    if (!(value <= stop.tolerance())) {
      return false;
    }
    // The residual is never less than the distance to the set.
    isOutside = stop.rule() != Stop.Rule.RESIDUAL && !isInside(x);
    doubt = isOutside ? Double.NaN : meter.doubt(x, value, stop);
    return !isOutside && Double.isNaN(doubt);
  }

  private boolean isSmall(double value, double size) {
    return switch (stop.rule()) {
      case RESIDUAL -> true;
      case METRIC, NONE -> value <= stop.tolerance();
      case DISTANCE, CHANGE, GAP ->
          value <= stop.tolerance() * size * Math.sqrt(seeded.space().weight());
    };
  }

  /** Many methods near the set from outside, so a little distance must be allowed. */
  private boolean isInside(VectorBuffer x) {
    DenseVector projection = VectorMath.zeros(x.values().length);
    oracle.get().project(x.vector(), projection);
    double distance = VectorMath.distance(x.values(), projection.values());
    double size = VectorMath.norm(x.values());
    if (distance <= Rounding.MARGIN * Rounding.EPSILON * size) {
      return true;
    }
    if (stop.rule() != Stop.Rule.METRIC) {
      return meter.between(x.values(), projection.values()) <= stop.tolerance();
    }
    // A metric's tolerance is no length, and a duality gap is negative just outside the set.
    return distance <= Stop.DEFAULT_TOLERANCE * Math.max(size, seeded.reference().zeroScale())
        && new RunMetrics(seeded, stop, meter::newOracle)
                .value(stop.metric(), new VectorBuffer(projection.values()))
            <= stop.tolerance();
  }

  /** The residual to store for {@code x}: the {@code plain} one, unless rounding hides more. */
  double shownResidual(VectorBuffer x, double plain) {
    return Double.isNaN(doubt) ? meter.shown(x, plain) : doubt;
  }

  /** The relative residual above which a relative rule is not met. */
  double threshold() {
    return relative == null ? Double.NaN : relative.threshold();
  }

  /** Why the last iterate does not meet the rule, if it seems to. */
  @Nullable String remark() {
    if (relative != null) {
      return relative.remark();
    }
    if (isOutside) {
      return OUTSIDE;
    }
    return Double.isNaN(doubt) ? null : BY_ROUNDING;
  }
}
