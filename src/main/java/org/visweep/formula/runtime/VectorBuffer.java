package org.visweep.formula.runtime;

import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.Lanes;
import org.visweep.linalg.VectorMath;

/**
 * A vector with a cache of its image under {@code F}; or such a vector for each of several runs,
 * interleaved as {@link Lanes} describes. A dense matrix is the vector of its columns. A sparse
 * matrix has no entries here, but a {@link #matrix}.
 *
 * <p>{@code F} is counted once for all copies of a vector. Variables that are copies in all lanes
 * share a buffer. If they are copies in only some lanes, those lanes share a {@link Receipt}.
 */
public final class VectorBuffer {
  /** The mask of a buffer that holds one run. */
  private static final long ALONE = 1;

  private static final Receipt[] NO_RECEIPTS = {};

  private static final class Receipt {
    boolean isPaid;

    /** That for {@code F} of the image. */
    @Nullable Receipt ofImage;
  }

  private final DenseVector vector;
  private final double[] values;
  private @Nullable VectorBuffer image;
  private @Nullable VectorBuffer alias;
  private @Nullable DataMatrix matrix;

  /** For each lane, its sparse matrix. */
  private DataMatrix @Nullable [] matrices;

  /** Where noise has been added to the image, the image without it. */
  private double @Nullable [] exactImage;

  /** The lanes whose image is up to date. */
  private long known;

  /**
   * The lanes in which the image has been counted. The stop rule may have computed it earlier,
   * without counting.
   */
  private long paid;

  private long withReceipt;
  private Receipt[] receipts = NO_RECEIPTS;

  /** How many slots hold this buffer. */
  int holders = 1;

  /** The next buffer in its pool's list of spare ones. */
  @Nullable VectorBuffer nextSpare;

  /** A buffer around {@code values}, which are not copied. */
  public VectorBuffer(double[] values) {
    this.vector = new DenseVector(values);
    this.values = values;
  }

  /** The vector. */
  public DenseVector vector() {
    return vector;
  }

  /** The entries, to be read. */
  public double[] values() {
    return values;
  }

  /** The entries, to be written: the image no longer holds. */
  public double[] overwrite() {
    known = 0;
    paid = 0;
    withReceipt = 0;
    return values;
  }

  /** The same for some {@code lanes}. */
  public double[] overwrite(long lanes) {
    known &= ~lanes;
    paid &= ~lanes;
    withReceipt &= ~lanes;
    return values;
  }

  /** The buffer that holds, or will hold, {@code F} of this one. */
  public VectorBuffer image() {
    if (image == null) {
      image = new VectorBuffer(new double[values.length]);
    }
    return image;
  }

  /** A buffer with the same entries, for another machine, which keeps its own cache and counts. */
  public VectorBuffer alias() {
    if (alias == null) {
      alias = new VectorBuffer(values);
    }
    return alias;
  }

  /** {@code F} of this, without any noise that the method has met. */
  public double[] exactImage() {
    return exactImage != null && paid != 0 ? exactImage : image().values();
  }

  /** Sets the image aside as the exact one, before noise is added to it. */
  void keepExactImage() {
    if (exactImage == null) {
      exactImage = new double[values.length];
    }
    VectorMath.copy(image().values(), exactImage);
  }

  /** The matrix that this stands for, if it is sparse or never changes. */
  public @Nullable DataMatrix matrix() {
    return matrix;
  }

  /** Makes this stand for {@code matrix}. */
  public void hold(DataMatrix matrix) {
    this.matrix = matrix;
  }

  /** Whether several slots hold it, so that none of them may write it. */
  public boolean isShared() {
    return holders > 1;
  }

  /** The lanes whose image is up to date. */
  public long known() {
    return known;
  }

  /** Marks the image in these {@code lanes} as known, and returns it for the caller to write. */
  public DenseVector fillImage(long lanes) {
    VectorBuffer target = image();
    target.overwrite(lanes);
    known |= lanes;
    target.withReceipt |= lanes & withReceipt;
    for (long left = lanes & withReceipt; left != 0; left &= left - 1) {
      Receipt receipt = receipts[Lanes.first(left)];
      if (receipt.ofImage == null) {
        receipt.ofImage = new Receipt();
      }
      target.receipts()[Lanes.first(left)] = receipt.ofImage;
    }
    return target.vector;
  }

  /** The same for a buffer that holds one run. */
  public DenseVector fillImage() {
    VectorBuffer target = image();
    target.overwrite();
    known = ALONE;
    return target.vector;
  }

  /** Marks the image of a single run as paid for. */
  void pay() {
    paid = ALONE;
  }

  boolean isPaid() {
    return paid != 0;
  }

  /** Marks the images in some {@code lanes} as counted, and returns those that were not. */
  public long pay(long lanes) {
    long due = lanes & ~paid;
    paid |= lanes;
    for (long left = due & withReceipt; left != 0; left &= left - 1) {
      Receipt receipt = receipts[Lanes.first(left)];
      due &= receipt.isPaid ? ~Long.lowestOneBit(left) : -1;
      receipt.isPaid = true;
    }
    return due;
  }

  /** Copies one {@code lane} into the buffer of a single run, and returns that. */
  public VectorBuffer gather(int lane, VectorBuffer single) {
    Lanes.gather(values, lane, single.overwrite());
    single.matrix = matrices == null ? null : matrices[lane];
    return single;
  }

  /** Sets one {@code lane} to the buffer of a {@code single} run. */
  public void scatter(VectorBuffer single, int lane) {
    Lanes.scatter(single.values, values, lane);
    if (single.matrix != null && single.matrix.isSparse()) {
      matrices()[lane] = single.matrix;
    }
  }

  /**
   * Copies some {@code lanes} from the {@code source}, whose vectors have this {@code length}, and
   * preserves the {@code kept} lanes.
   */
  public void copy(VectorBuffer source, int length, long lanes, long kept) {
    Lanes.copy(source.values, overwrite(lanes), length, lanes, kept);
    if ((source.known & lanes) != 0) {
      image().copy(source.image(), length, source.known & lanes, kept);
      known |= source.known & lanes;
    }
    for (long left = length == 0 ? lanes : 0; left != 0; left &= left - 1) {
      matrices()[Lanes.first(left)] = source.matrices()[Lanes.first(left)];
    }
    link(source, lanes);
  }

  /** Lets some {@code lanes} share one count of {@code F} with those of {@code source}. */
  public void link(VectorBuffer source, long lanes) {
    paid |= source.paid & lanes;
    long open = lanes & ~source.paid;
    for (long left = open; left != 0; left &= left - 1) {
      int lane = Lanes.first(left);
      if ((source.withReceipt >>> lane & 1) == 0) {
        source.receipts()[lane] = new Receipt();
      }
      receipts()[lane] = source.receipts[lane];
    }
    source.withReceipt |= open;
    withReceipt |= open;
  }

  private Receipt[] receipts() {
    if (receipts.length == 0) {
      receipts = new Receipt[Lanes.MOST];
    }
    return receipts;
  }

  private DataMatrix[] matrices() {
    if (matrices == null) {
      matrices = new DataMatrix[Lanes.MOST];
    }
    return matrices;
  }
}
