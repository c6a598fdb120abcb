package org.visweep.linalg;

import static org.visweep.linalg.LaneTile.HEIGHT;
import static org.visweep.linalg.Lanes.BUNDLE;

import java.util.Arrays;
import java.util.Objects;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;

/**
 * {@code M x + q} in each lane, with the lane's own {@code M} and {@code q}, and with the bits of a
 * {@link org.visweep.linalg.LinearMap}. Not thread-safe.
 */
public final class LaneProduct {
  /** The most entries of a matrix of which each lane can keep its own in the cache. */
  private static final int INTERLEAVED_ENTRIES = 72 * 72;

  /** A larger matrix leaves the cache, and is better read once for all lanes. */
  private static final int TILED_ENTRIES = 256 * 256;

  private final class Factor {
    final DataMatrix matrix;
    final double @Nullable [] offset;
    private double @Nullable [] panels;

    Factor(DataMatrix matrix, double @Nullable [] offset) {
      this.matrix = matrix;
      this.offset = offset;
    }

    double[] panels() {
      if (panels == null) {
        panels = pack(matrix.entries(), offset);
      }
      return panels;
    }
  }

  private final int rows;
  private final int columns;
  private final boolean isTransposed;
  private final Factor[] factors;
  private final GatheredVectors gathered;

  /** The fewest lanes of a bundle for which a tile is faster than their own products. */
  private final int worthTiling;

  /** For each lane, the lanes that have the same factor. */
  private final long[] alike;

  /** For each bundle, the panels of all its lanes, once they are needed. */
  private final double[] @Nullable [] interleaved;

  private long interleavedLanes;
  private int lastLoaded;

  /** For matrices that have this size once they are, if they are to be, transposed. */
  public LaneProduct(int width, int rows, int columns, boolean isTransposed) {
    this.rows = rows;
    this.columns = columns;
    this.isTransposed = isTransposed;
    factors = new Factor[width];
    alike = new long[width];
    interleaved = new double[width / BUNDLE + 1][];
    gathered = new GatheredVectors(width, columns, rows);
    double entries = (double) rows * columns;
    double alone = entries / 6 + 2 * (rows + columns) + 80;
    boolean isTiled = VectorModule.isUsable() && entries <= TILED_ENTRIES;
    worthTiling = isTiled ? (int) Math.ceil(entries / alone) : Integer.MAX_VALUE;
  }

  /** Gives a {@code lane} its matrix, and its offset if it has one. */
  @SuppressWarnings("ArrayEquals") // Only the very same data can be shared.
  public void load(int lane, DataMatrix matrix, double @Nullable [] offset) {
    Factor last = factors[lastLoaded];
    boolean isSame = last != null && last.matrix.equals(matrix) && last.offset == offset;
    Factor factor = isSame ? last : new Factor(matrix, offset);
    lastLoaded = lane;
    if (factor.equals(factors[lane])) {
      return;
    }
    factors[lane] = factor;
    interleavedLanes &= ~(1L << lane);
    long same = 0;
    for (int other = 0; other < factors.length; other++) {
      same |= factor.equals(factors[other]) ? 1L << other : 0;
    }
    for (int other = 0; other < factors.length; other++) {
      alike[other] = (same >>> other & 1) != 0 ? same : alike[other] & ~same;
    }
  }

  /**
   * Writes the products of the lanes of {@code mask}, and returns those that have a NaN. Other
   * {@code live} lanes may get their products too, and the rest anything.
   */
  public long multiply(double[] x, double[] y, long mask, long live) {
    long spoilt = 0;
    long untiled = 0;
    // On a grid all lanes mostly have one matrix, which then need not be looked up for each bundle.
    double[] shared =
        mask != 0 && areAlike(live) && worthTiling <= BUNDLE && canTile(live) ? panels(live) : null;
    for (long left = mask; left != 0; ) {
      int first = Lanes.first(left) & -BUNDLE;
      long bundle = Lanes.bundle(first);
      long wanted = left & bundle;
      left &= ~bundle;
      if (Long.bitCount(wanted) < worthTiling || (shared == null && !canTile(live & bundle))) {
        untiled |= wanted;
      } else if (!(shared != null
          ? LaneTile.shared(shared, rows, columns, x, y, first)
          : tile(x, y, live & bundle))) {
        spoilt |= Lanes.withNaN(y, rows, wanted);
      }
    }
    return untiled == 0 ? spoilt : spoilt | multiplyGathered(x, y, untiled);
  }

  private boolean canTile(long lanes) {
    return !factors[Lanes.first(lanes)].matrix.isSparse()
        && (rows * columns <= INTERLEAVED_ENTRIES || areAlike(lanes));
  }

  /** Multiplies the bundle of these {@code lanes}, and returns false if a result may have a NaN. */
  private boolean tile(double[] x, double[] y, long lanes) {
    int first = Lanes.first(lanes) & -BUNDLE;
    return areAlike(lanes)
        ? LaneTile.shared(panels(lanes), rows, columns, x, y, first)
        : LaneTile.interleaved(interleave(lanes), rows, columns, x, y, first);
  }

  private boolean areAlike(long lanes) {
    return (lanes & ~alike[Lanes.first(lanes)]) == 0;
  }

  /** Those of the first of these {@code lanes}. */
  private double[] panels(long lanes) {
    return factors[Lanes.first(lanes)].panels();
  }

  private long multiplyGathered(double[] x, double[] y, long mask) {
    long spoilt = 0;
    for (long left = mask; left != 0; ) {
      Factor factor = factors[Lanes.first(left)];
      long lanes = left & alike[Lanes.first(left)];
      int count = Long.bitCount(lanes);
      DenseVector[] results = gathered.results();
      factor.matrix.packed(isTransposed).multiplyAll(gathered.gather(x, lanes), results, count);
      for (int k = 0; factor.offset != null && k < count; k++) {
        VectorMath.addMultiple(1, factor.offset, results[k].values());
      }
      spoilt |= gathered.scatter(y, lanes);
      left &= ~lanes;
    }
    return spoilt;
  }

  /** The panels of the bundle of these {@code lanes}, with each one's own factor in them. */
  private double[] interleave(long lanes) {
    int bundle = Lanes.first(lanes) / BUNDLE;
    for (long left = lanes & ~interleavedLanes; left != 0; left &= left - 1) {
      double[] panels = panels(left);
      if (interleaved[bundle] == null) {
        interleaved[bundle] = Lanes.block(BUNDLE, panels.length);
      }
      Lanes.scatter(panels, interleaved[bundle], Lanes.first(left) % BUNDLE);
    }
    interleavedLanes |= lanes;
    return Objects.requireNonNull(interleaved[bundle]);
  }

  private double[] pack(double[] entries, double @Nullable [] offset) {
    int height = (rows + HEIGHT - 1) / HEIGHT * HEIGHT;
    double[] panels = new double[height * (columns + 1)];
    // Only this zero can be added to any number without changing it.
    Arrays.fill(panels, -0.0);
    for (int place = 0; place < height; place++) {
      int row = Math.min(place, rows - 1);
      int at = place / HEIGHT * HEIGHT * (columns + 1) + place % HEIGHT;
      for (int j = 0; j < columns; j++, at += HEIGHT) {
        panels[at] = entries[isTransposed ? row * columns + j : j * rows + row];
      }
      if (offset != null) {
        panels[at] = offset[row];
      }
    }
    return panels;
  }
}
