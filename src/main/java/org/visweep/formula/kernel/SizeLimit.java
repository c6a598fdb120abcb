package org.visweep.formula.kernel;

import java.util.Locale;
import java.util.Optional;
import org.visweep.formula.term.Type;

/** The limit on the size of one value, so that a mistake is refused before it fills the memory. */
public final class SizeLimit {
  /** The most entries of one value; of a sparse matrix, the most stored ones. */
  public static final int MOST_ENTRIES = 250_000_000;

  /** A sparse matrix is sorted by way of two more copies, and each entry has an index. */
  private static final int SPARSE_BYTES = 3 * (Double.BYTES + Integer.BYTES);

  /** The share of the heap that one array can have; the collector needs the rest. */
  private static final double USABLE = 0.7;

  private SizeLimit() {}

  /** Why a value of this {@code type} cannot be made, if it is dense and too large. */
  public static Optional<String> lackFor(Type type) {
    String wayOut =
        type.isMatrix() ? "keep it sparse, as from speye or sparse(i, j, v, m, n)" : "shorten it";
    return type.isSparse()
        ? Optional.empty()
        : lack(type.toString(), (double) type.size(), Double.BYTES, wayOut);
  }

  /** Fails unless a sparse matrix with this many stored {@code entries} can be made. */
  static int requireSparse(double entries) {
    Optional<String> lack =
        lack("this sparse matrix", entries, SPARSE_BYTES, "make it smaller or sparser");
    if (lack.isPresent()) {
      throw new ArithmeticException(lack.get());
    }
    return (int) entries;
  }

  private static Optional<String> lack(String what, double entries, int bytesEach, String wayOut) {
    if (entries > MOST_ENTRIES) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "%s has %,.0f entries, and the limit is %,d; %s",
              what,
              entries,
              MOST_ENTRIES,
              wayOut));
    }
    long heap = Runtime.getRuntime().maxMemory();
    return entries * bytesEach <= USABLE * (double) heap
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s needs %,.0f MB, too much of the %,.0f MB that Java has; raise VISWEEP_MEMORY,"
                    + " or %s",
                what,
                entries * bytesEach / 1e6,
                heap / 1e6,
                wayOut));
  }
}
