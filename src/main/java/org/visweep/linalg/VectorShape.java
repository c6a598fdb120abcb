package org.visweep.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** This processor's vector registers. Only for use where {@link VectorModule#isUsable}. */
public final class VectorShape {
  public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  /** How many numbers a register holds. */
  public static final int REGISTER_LENGTH = SPECIES.length();

  /**
   * The class of such vectors. The JIT compiler keeps a vector in a register only if it knows its
   * class. Without a cast to this class it relies on a type profile, which depends on what has run
   * before. A sum that a loop carries needs the cast in each trip.
   */
  public static final Class<? extends DoubleVector> EXACT = DoubleVector.zero(SPECIES).getClass();

  /** Likewise that of their bits. */
  public static final Class<?> EXACT_LONGS =
      DoubleVector.zero(SPECIES).reinterpretAsLongs().getClass();

  static {
    VectorApiWarmup.noteApiLoaded();
  }

  private VectorShape() {}
}
