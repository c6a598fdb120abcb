package org.visweep.formula.runtime;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * What a formula with effects acts on.
 *
 * @param oracle null where it neither evaluates nor projects
 * @param random null where it does not draw
 */
public record EffectContext(@Nullable Oracle oracle, @Nullable Random random) {
  /** For a formula without effects. */
  public static final EffectContext NONE = new EffectContext(null, null);
}
