package org.visweep.solver;

import java.util.function.Supplier;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.Draw;

/** Looks at the end of a stored run as a run now would. The instance is drawn only in doubt. */
public final class Hindsight {
  private Hindsight() {}

  /**
   * Whether only rounding let the {@code stop} rule be met at {@code x}, with its {@code residual}.
   */
  public static boolean doubts(Supplier<Draw> draw, Stop stop, double[] x, double residual) {
    return mayDoubt(stop, VectorMath.norm(x), residual)
        && !Double.isNaN(gauge(draw.get()).doubt(new VectorBuffer(x), residual, stop));
  }

  /** Whether that could be so at an iterate of which only the {@code norm} is known. */
  public static boolean mayDoubt(Stop stop, double norm, double residual) {
    return Gauge.mayBeMetByRounding(stop, residual, Rounding.EPSILON * norm);
  }

  /** Whether rounding has hidden a good part of the residual at {@code x}. */
  public static boolean raises(Supplier<Draw> draw, double[] x, double residual) {
    return Gauge.mayHidePartOf(residual, Rounding.EPSILON * VectorMath.norm(x))
        && gauge(draw.get()).shown(new VectorBuffer(x), residual) != residual;
  }

  /** The norm of {@code F(x)}. */
  public static double force(Draw draw, double[] x) {
    VectorBuffer point = new VectorBuffer(x);
    gauge(draw).newOracle().peek(point);
    return VectorMath.norm(point.image().values());
  }

  private static Gauge gauge(Draw draw) {
    return new Gauge(draw, draw.instance().operator().forThread());
  }
}
