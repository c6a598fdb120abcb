package org.visweep.linalg;

import static org.visweep.linalg.PanelTiles.HEIGHT;
import static org.visweep.linalg.PanelTiles.STRIPS;
import static org.visweep.linalg.VectorShape.REGISTER_LENGTH;

import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;

/**
 * Products on the Vector API. Each element of a register holds a different row, so the register's
 * width does not affect the sums.
 *
 * <p>The matrix is cut into strips that are one register high. Three strips make a panel, which is
 * stored column by column. A strip that would pass the last row is moved up to end there. Some rows
 * are then computed twice, but no loop needs a mask.
 */
final class VectorKernel implements Kernel {
  /** With fewer rows, looking for the zeros of vectors costs too much. */
  static final int ROWS_TO_SKIP_ZEROS = 256;

  private final int lastRow;
  private final boolean skipsZeros;
  private final double[][] panels;

  VectorKernel(DenseMatrix matrix) {
    int rows = matrix.numRows();
    int columns = matrix.numCols();
    lastRow = rows - REGISTER_LENGTH;
    skipsZeros = rows >= ROWS_TO_SKIP_ZEROS && VectorMath.isFinite(matrix.values());
    panels = new double[(rows + HEIGHT - 1) / HEIGHT][columns * HEIGHT];
    for (int panel = 0; panel < panels.length; panel++) {
      for (int j = 0; j < columns; j++) {
        for (int strip = 0; strip < STRIPS; strip++) {
          int top = Math.min(panel * HEIGHT + strip * REGISTER_LENGTH, lastRow);
          MatrixMath.copyColumn(
              matrix, j, top, REGISTER_LENGTH, panels[panel], j * HEIGHT + strip * REGISTER_LENGTH);
        }
      }
    }
  }

  @Override
  public void multiply(double[] x, double[] result) {
    multiply(0, panels.length, x, result);
  }

  /**
   * The panels {@code from} one up {@code to} another, of which none is taken alone if it can be
   * helped.
   */
  private void multiply(int from, int to, double[] x, double[] y) {
    for (int p = from; p < to; ) {
      int row = p * HEIGHT;
      if (to - p == 1) {
        PanelTiles.oneByOne(panels[p++], row, lastRow, x, y);
      } else if (to - p == 2 || to - p == 4) {
        PanelTiles.twoByOne(panels[p++], panels[p++], row, lastRow, x, y);
      } else {
        PanelTiles.threeByOne(panels[p++], panels[p++], panels[p++], row, lastRow, x, y);
      }
    }
  }

  @Override
  public void multiplyAll(DenseVector[] xs, DenseVector[] results, int count) {
    if (count == 1) {
      multiply(xs[0].values(), results[0].values());
    } else if (skipsZeros && SparseTile.multiplyAll(panels, lastRow, xs, results, count)) {
      redoNegativeZeros(xs, results, count);
    } else {
      int done = WideTile.multiplyAll(panels, lastRow, xs, results, count);
      // Each pair of panels meets all other vectors while it is in the cache.
      for (int from = 0; from < panels.length; from += 2) {
        multiplyAll(from, Math.min(from + 2, panels.length), xs, results, done, count);
      }
    }
  }

  /** The vectors after those that are {@code done}, which are a multiple of four. */
  private void multiplyAll(
      int from, int to, DenseVector[] xs, DenseVector[] ys, int done, int count) {
    int left = count % 4;
    boolean endsInPair = left == 2 && to - from == 2;
    int byFours = left == 1 || endsInPair ? count - left : count;
    for (int p = from; p < to; p++) {
      for (int k = done; k < byFours; k += 4) {
        byFour(p, xs, ys, k, byFours - 1);
      }
    }
    if (left == 1) {
      multiply(from, to, xs[byFours].values(), ys[byFours].values());
    } else if (endsInPair) {
      PanelTiles.twoByTwo(
          panels[from],
          panels[from + 1],
          from * HEIGHT,
          lastRow,
          xs[byFours].values(),
          xs[byFours + 1].values(),
          ys[byFours].values(),
          ys[byFours + 1].values());
    }
  }

  /** The vectors from {@code k} on; the {@code last} stands in for those past it. */
  private void byFour(int panel, DenseVector[] xs, DenseVector[] ys, int k, int last) {
    int third = Math.min(k + 2, last);
    int fourth = Math.min(k + 3, last);
    PanelTiles.oneByFour(
        panels[panel],
        panel * HEIGHT,
        lastRow,
        xs[k].values(),
        xs[k + 1].values(),
        xs[third].values(),
        xs[fourth].values(),
        ys[k].values(),
        ys[k + 1].values(),
        ys[third].values(),
        ys[fourth].values());
  }

  /** Adding a zero changes no sum but one that has underflowed to -0. */
  private void redoNegativeZeros(DenseVector[] xs, DenseVector[] results, int count) {
    for (int k = 0; k < count; k++) {
      if (hasNegativeZero(results[k].values())) {
        multiply(xs[k].values(), results[k].values());
      }
    }
  }

  private static boolean hasNegativeZero(double[] values) {
    for (double value : values) {
      if (Double.doubleToRawLongBits(value) == Long.MIN_VALUE) {
        return true;
      }
    }
    return false;
  }
}
