package org.visweep.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * MATLAB's {@code conv2(image, kernel, 'same')} for matrices stored by columns. It keeps scratch
 * space, so each thread needs its own.
 *
 * <p>The image is copied into one long array, with zeros between its columns and at both ends.
 * There each entry of the kernel, a tap, is a fixed shift, so the loops know nothing of edges or
 * shapes. Every sum takes the taps in the same order, with or without the Vector API.
 */
public final class Convolution {
  /** Fewer multiply-adds a call seldom earn back the time that the Vector API takes to load. */
  private static final long LEAST_VECTOR_WORK = 20_000;

  /** The plain loops take this many sums at a time, which stay in the nearest cache. */
  private static final int CHUNK = 512;

  private final int rows;
  private final int columns;
  private final int stride;
  private final int origin;

  /** How many columns of the image the kernel reaches to the right. */
  private final int right;

  private final boolean vectorised;
  private final @Nullable ConvolutionPairTile pairs;
  private final double[] padded;
  private final double[] sums;

  // For each tap that can meet the image: its place in the kernel, its shift and its value.
  private final int[] places;
  private final int[] shifts;
  private final double[] weights;

  private final double[][] shifted;
  private final double[] factors = new double[4];
  private final double[] chunk;

  /** A convolution of images and kernels of these sizes, each 1 or more. */
  public Convolution(int rows, int columns, int kernelRows, int kernelColumns) {
    this(
        rows,
        columns,
        kernelRows,
        kernelColumns,
        (double) rows * columns * kernelRows * kernelColumns >= LEAST_VECTOR_WORK
            && VectorModule.isUsable());
  }

  Convolution(int rows, int columns, int kernelRows, int kernelColumns, boolean vectorised) {
    this.rows = rows;
    this.columns = columns;
    this.vectorised = vectorised;
    int below = Math.min(kernelRows / 2, rows - 1);
    int above = Math.min((kernelRows - 1) / 2, rows - 1);
    right = Math.min(kernelColumns / 2, columns - 1);
    int left = Math.min((kernelColumns - 1) / 2, columns - 1);
    boolean paired = vectorised && left + right > 0 && rows >= 2 * ConvolutionPairTile.HEIGHT;
    stride = paired ? spread(rows + below) : rows + below;
    origin = Math.multiplyExact(left, stride) + above;
    places = new int[(above + 1 + below) * (left + 1 + right)];
    shifts = new int[places.length];
    weights = new double[places.length];
    int tap = 0;
    for (int j = -left; j <= right; j++) {
      for (int i = -above; i <= below; i++) {
        places[tap] = (kernelColumns / 2 - j) * kernelRows + kernelRows / 2 - i;
        shifts[tap++] = origin + j * stride + i;
      }
    }
    int length = Math.multiplyExact(stride, columns);
    int step = vectorised ? ConvolutionTile.LENGTH : Math.min(CHUNK, length);
    int covered = Math.addExact(length, step - 1) / step * step;
    sums = new double[paired ? 0 : covered];
    padded = new double[Math.addExact(covered, shifts[tap - 1])];
    chunk = new double[vectorised ? 0 : step];
    shifted = new double[4][chunk.length];
    pairs =
        paired ? new ConvolutionPairTile(shifts, weights, above + 1 + below, rows, stride) : null;
  }

  /** Columns that lie close to a multiple of 4 KB apart would compete for one set of the cache. */
  private static int spread(int stride) {
    return stride < 256 ? stride : stride + Math.floorMod(40 - stride, 64);
  }

  /** Writes the convolution, which has the size of the image, into {@code result}. */
  public void apply(double[] image, double[] kernel, double[] result) {
    for (int tap = 0; tap < places.length; tap++) {
      weights[tap] = kernel[places[tap]];
    }
    if (pairs != null) {
      applyInPairs(pairs, image, result);
      return;
    }
    copyColumns(image, 0, rows, padded, origin, stride);
    if (vectorised) {
      ConvolutionTile.sumAll(padded, shifts, weights, sums);
    } else {
      for (int first = 0; first < sums.length; first += chunk.length) {
        sumChunk(first);
      }
    }
    copyColumns(sums, 0, stride, result, 0, rows);
  }

  /** Each column is copied just before it is needed, so that it is still in the cache. */
  private void applyInPairs(ConvolutionPairTile tile, double[] image, double[] result) {
    int copied = 0;
    for (int j = 0; j < columns; j += 2) {
      for (; copied < Math.min(j + 2 + right, columns); copied++) {
        System.arraycopy(image, copied * rows, padded, origin + copied * stride, rows);
      }
      tile.sumColumns(padded, Math.min(j, columns - 2), result);
    }
  }

  private void copyColumns(double[] from, int start, int step, double[] to, int at, int toStep) {
    if (step == toStep) {
      System.arraycopy(from, start, to, at, rows * columns);
      return;
    }
    for (int j = 0; j < columns; j++) {
      System.arraycopy(from, start + j * step, to, at + j * toStep, rows);
    }
  }

  /** The compiler vectorises a loop only if its arrays share an index, hence the copies. */
  private void sumChunk(int first) {
    Arrays.fill(chunk, 0);
    int tap = 0;
    for (; tap + 4 <= shifts.length; tap += 4) {
      for (int k = 0; k < 4; k++) {
        System.arraycopy(padded, first + shifts[tap + k], shifted[k], 0, chunk.length);
        factors[k] = weights[tap + k];
      }
      VectorMath.addFour(shifted, factors, 0, chunk);
    }
    for (; tap < shifts.length; tap++) {
      System.arraycopy(padded, first + shifts[tap], shifted[0], 0, chunk.length);
      VectorMath.addMultiple(weights[tap], shifted[0], chunk);
    }
    System.arraycopy(chunk, 0, sums, first, chunk.length);
  }
}
