package org.visweep.linalg;

import static org.visweep.linalg.Lanes.BUNDLE;

import java.util.Arrays;
import java.util.Objects;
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

  /** Once the matrices of a bundle have this many entries, they no longer fit the first cache. */
  private static final int CACHED_ENTRIES = 12_000;

  /** A {@link RowTile} then costs as much as this many lanes with a matrix each. */
  private static final double LANES_A_ROW_TILE = 2.2;

  private final int rows;
  private final int columns;
  private final boolean isTransposed;
  private final LaneMatrix[] factors;
  private final GatheredVectors gathered;

  /** The fewest lanes of a bundle for which a tile is faster than their own products. */
  private final int worthTiling;

  /** For each lane, the lanes that have the same factor. */
  private final long[] alike;

  /** For each bundle, the panels of all its lanes, once they are needed. */
  private final @Nullable AlignedBlock[] interleaved;

  /** Whether lanes that have one matrix gain from a {@link RowTile}, if enough of them do. */
  private final boolean isWorthRows;

  private final double[] rowSums;
  private boolean isByRows;
  private long interleavedLanes;
  private int lastLoaded;

  /** For matrices that have this size once they are, if they are to be, transposed. */
  public LaneProduct(int width, int rows, int columns, boolean isTransposed) {
    this.rows = rows;
    this.columns = columns;
    this.isTransposed = isTransposed;
    factors = new LaneMatrix[width];
    alike = new long[width];
    interleaved = new AlignedBlock[width / BUNDLE + 1];
    gathered = new GatheredVectors(width, columns, rows);
    double entries = (double) rows * columns;
    double alone = entries / 6 + 2 * (rows + columns) + 80;
    boolean isTiled = VectorModule.isUsable() && entries <= TILED_ENTRIES;
    worthTiling = isTiled ? (int) Math.ceil(entries / alone) : Integer.MAX_VALUE;
    isWorthRows = isTiled && BUNDLE * entries >= CACHED_ENTRIES;
    rowSums = isWorthRows ? RowTile.sums(rows) : new double[0];
  }

  /** Gives a {@code lane} its matrix, and its offset if it has one. */
  public void load(int lane, DataMatrix matrix, double @Nullable [] offset) {
    LaneMatrix last = factors[lastLoaded];
    boolean isSame = last != null && last.holds(matrix, offset);
    LaneMatrix factor = isSame ? last : new LaneMatrix(matrix, offset, rows, columns, isTransposed);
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
    isByRows = isWorthRows && !matrix.isSparse() && areShared();
  }

  /** Whether so many lanes share their matrices that {@link RowTile}s are faster. */
  private boolean areShared() {
    long loaded = Arrays.stream(alike).reduce(0, (some, others) -> some | others);
    int tiles = 0;
    for (long left = loaded; left != 0; left &= ~firstFourAlike(left)) {
      tiles++;
    }
    return Long.bitCount(loaded) > LANES_A_ROW_TILE * tiles;
  }

  private long firstFourAlike(long mask) {
    return RowTile.firstFour(mask & alike[Lanes.first(mask)]);
  }

  /**
   * Writes the products of the lanes of {@code mask}, and returns those that have a NaN. Other
   * {@code live} lanes may get their products too, and the rest anything.
   */
  public long multiply(double[] x, double[] y, long mask, long live) {
    long spoilt = 0;
    long byRows = 0;
    long untiled = 0;
    // On a grid all lanes mostly have one matrix, which then need not be looked up for each bundle.
    double[] shared =
        mask != 0 && areAlike(live) && worthTiling <= BUNDLE && canTile(live) ? panels(live) : null;
    for (long left = mask; left != 0; ) {
      int first = Lanes.first(left) & -BUNDLE;
      long bundle = Lanes.bundle(first);
      long wanted = left & bundle;
      left &= ~bundle;
      if (isByRows && !areAlike(live & bundle)) {
        byRows |= wanted;
      } else if (Long.bitCount(wanted) < worthTiling
          || (shared == null && !canTile(live & bundle))) {
        untiled |= wanted;
      } else if (!(shared != null
          ? LaneTile.shared(shared, rows, columns, x, y, first)
          : tile(x, y, live & bundle))) {
        spoilt |= Lanes.withNaN(y, rows, wanted);
      }
    }
    spoilt |= byRows == 0 ? 0 : multiplyByRows(x, y, byRows);
    return untiled == 0 ? spoilt : spoilt | multiplyGathered(x, y, untiled);
  }

  private boolean canTile(long lanes) {
    return !factors[Lanes.first(lanes)].isSparse()
        && (rows * columns <= INTERLEAVED_ENTRIES || areAlike(lanes));
  }

  /** Multiplies the bundle of these {@code lanes}, and returns false if a result may have a NaN. */
  private boolean tile(double[] x, double[] y, long lanes) {
    int first = Lanes.first(lanes) & -BUNDLE;
    if (areAlike(lanes)) {
      return LaneTile.shared(panels(lanes), rows, columns, x, y, first);
    }
    AlignedBlock panels = interleave(lanes);
    return LaneTile.interleaved(panels.values, panels.align(), rows, columns, x, y, first);
  }

  private boolean areAlike(long lanes) {
    return (lanes & ~alike[Lanes.first(lanes)]) == 0;
  }

  /** Those of the first of these {@code lanes}. */
  private double[] panels(long lanes) {
    return factors[Lanes.first(lanes)].lanePanels();
  }

  private long multiplyByRows(double[] x, double[] y, long mask) {
    long spoilt = 0;
    for (long left = mask; left != 0; ) {
      long lanes = firstFourAlike(left);
      double[] panels = factors[Lanes.first(lanes)].rowPanels();
      boolean isSound = RowTile.multiply(panels, columns, x, lanes, rowSums);
      RowTile.scatter(rowSums, rows, y, lanes);
      spoilt |= isSound ? 0 : Lanes.withNaN(y, rows, lanes);
      left &= ~lanes;
    }
    return spoilt;
  }

  private long multiplyGathered(double[] x, double[] y, long mask) {
    long spoilt = 0;
    for (long left = mask; left != 0; ) {
      long lanes = left & alike[Lanes.first(left)];
      factors[Lanes.first(left)].multiplyAll(
          gathered.gather(x, lanes), gathered.results(), Long.bitCount(lanes));
      spoilt |= gathered.scatter(y, lanes);
      left &= ~lanes;
    }
    return spoilt;
  }

  /** The panels of the bundle of these {@code lanes}, with each one's own factor in them. */
  private AlignedBlock interleave(long lanes) {
    int bundle = Lanes.first(lanes) / BUNDLE;
    for (long left = lanes & ~interleavedLanes; left != 0; left &= left - 1) {
      double[] panels = panels(left);
      if (interleaved[bundle] == null) {
        interleaved[bundle] = new AlignedBlock(BUNDLE * panels.length);
      }
      AlignedBlock block = Objects.requireNonNull(interleaved[bundle]);
      Lanes.scatterFrom(panels, block.values, block.align() + Lanes.first(left) % BUNDLE);
    }
    interleavedLanes |= lanes;
    return Objects.requireNonNull(interleaved[bundle]);
  }
}
