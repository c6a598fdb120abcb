package org.visweep.formula.lanes;

import org.visweep.formula.runtime.Values;
import org.visweep.set.Ball;
import org.visweep.set.Box;
import org.visweep.set.ConvexSet;
import org.visweep.set.Orthant;
import org.visweep.set.WholeSpace;

/** The kinds of feasible set whose projections become arithmetic in lanes. */
public enum SetForm {
  WHOLE_SPACE,
  ORTHANT,
  /** A box with the same bounds for all entries. */
  CUBE,
  BOX,
  BALL,
  /** Any other, onto which one lane after another is projected. */
  OTHER;

  // The keys of the set's data among a lane's inputs.
  static final String LOWER = "lanes.lower";
  static final String UPPER = "lanes.upper";
  static final String CENTER = "lanes.center";
  static final String RADIUS = "lanes.radius";

  /** The form of a {@code set}. */
  public static SetForm of(ConvexSet set) {
    if (set instanceof Box box) {
      return isUniform(box.lower()) && isUniform(box.upper()) ? CUBE : BOX;
    }
    if (set instanceof Ball) {
      return BALL;
    }
    return set instanceof Orthant ? ORTHANT : set instanceof WholeSpace ? WHOLE_SPACE : OTHER;
  }

  /** Puts the data of a {@code set} among {@code values}, where a cube's read as numbers. */
  public static void describe(ConvexSet set, Values values) {
    if (set instanceof Box box) {
      values.put(LOWER, box.lower());
      values.put(UPPER, box.upper());
    } else if (set instanceof Ball ball) {
      values.put(CENTER, ball.center().values());
      values.put(RADIUS, ball.radius());
    }
  }

  private static boolean isUniform(double[] bounds) {
    for (double bound : bounds) {
      if (Double.compare(bound, bounds[0]) != 0) {
        return false;
      }
    }
    return true;
  }
}
