package org.visweep.solver;

import java.util.function.Supplier;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.SeededInstance;

/** Looks at the end of a stored run as a run now would. The instance is drawn only in doubt. */
public final class StoredIterateCheck {
  private StoredIterateCheck() {}

  /**
   * Whether only rounding let the {@code stop} rule be met at {@code x}, with its {@code residual}.
   */
  public static boolean doubts(
      Supplier<SeededInstance> seeded, Stop stop, double[] x, double residual) {
    return mayDoubt(stop, VectorMath.norm(x), residual)
        && !Double.isNaN(meter(seeded.get()).doubt(new VectorBuffer(x), residual, stop));
  }

  /** Whether that could be so at an iterate of which only the {@code norm} is known. */
  public static boolean mayDoubt(Stop stop, double norm, double residual) {
    return IterateMeter.mayBeMetByRounding(stop, residual, Rounding.EPSILON * norm);
  }

  /** Whether rounding has hidden a good part of the residual at {@code x}. */
  public static boolean raises(Supplier<SeededInstance> seeded, double[] x, double residual) {
    return IterateMeter.mayHidePartOf(residual, Rounding.EPSILON * VectorMath.norm(x))
        && meter(seeded.get()).shown(new VectorBuffer(x), residual) != residual;
  }

  /** The norm of {@code F(x)}. */
  public static double force(SeededInstance seeded, double[] x) {
    VectorBuffer point = new VectorBuffer(x);
    meter(seeded).newOracle().peek(point);
    return VectorMath.norm(point.image().values());
  }

  private static IterateMeter meter(SeededInstance seeded) {
    return new IterateMeter(seeded, seeded.instance().operator().forThread());
  }
}
