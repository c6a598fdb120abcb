package org.visweep.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** This processor's vector registers. Only for use where {@link VectorModule#isUsable}. */
public final class VectorShape {
  public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  /** How many numbers a register holds. */
  public static final int LANES = SPECIES.length();

  /**
   * The class of such vectors. The JIT compiler keeps a vector in a register only if it knows its
   * class. Without a cast to this it goes by a profile, and so by how much has run before. A sum
   * that a loop carries needs the cast in each turn.
   */
  public static final Class<? extends DoubleVector> EXACT = DoubleVector.zero(SPECIES).getClass();

  /** Likewise that of their bits. */
  public static final Class<?> EXACT_LONGS =
      DoubleVector.zero(SPECIES).reinterpretAsLongs().getClass();

  static {
    Patience.noteApiLoaded();
  }

  private VectorShape() {}
}
