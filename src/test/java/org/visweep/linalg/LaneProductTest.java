package org.visweep.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.spark.ml.linalg.DenseMatrix;

class LaneProductTest {
  /** Lanes get new matrices between the products, and a NaN now and then. */
  @Property(tries = 150, seed = "7")
  void eachLaneGetsItsOwnProductSummedInColumnOrder(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 23) int rows,
      @ForAll @IntRange(min = 1, max = 12) int columns,
      @ForAll @IntRange(min = 1, max = 64) int width,
      @ForAll boolean isTransposed) {
    check(seed, rows, columns, width, isTransposed);
  }

  /** At these sizes the lanes that have one matrix are multiplied four at a time. */
  @Property(tries = 40, seed = "8")
  void soDoLanesThatShareLargerMatrices(
      @ForAll long seed,
      @ForAll @IntRange(min = 39, max = 50) int rows,
      @ForAll @IntRange(min = 39, max = 45) int columns,
      @ForAll @IntRange(min = 16, max = 64) int width,
      @ForAll boolean isTransposed) {
    check(seed, rows, columns, width, isTransposed);
  }

  private static void check(long seed, int rows, int columns, int width, boolean isTransposed) {
    Random random = new Random(seed);
    LaneProduct product = new LaneProduct(width, rows, columns, isTransposed);
    DenseMatrix[] matrices = new DenseMatrix[width];
    double[][] offsets = new double[width][];
    long live = -1L >>> -width;
    for (int round = 0; round < 3; round++) {
      DataMatrix given = null;
      double[] offset = null;
      for (int lane = 0; lane < width; lane++) {
        if (given == null || random.nextInt(12) == 0) {
          double[] entries = random.doubles((long) rows * columns, -1, 1).toArray();
          given =
              new DataMatrix(
                  new DenseMatrix(
                      isTransposed ? columns : rows, isTransposed ? rows : columns, entries));
          offset = random.nextBoolean() ? null : random.doubles(rows).toArray();
        }
        if (round == 0 || random.nextInt(4) == 0) {
          product.load(lane, given, offset);
          matrices[lane] = (DenseMatrix) (isTransposed ? given.transpose() : given).matrix();
          offsets[lane] = offset;
        }
      }
      double[] x = random.doubles(Lanes.block(width, columns).length, -1, 1).toArray();
      int spoilt = random.nextInt(width);
      x[Lanes.start(spoilt, columns)] = Double.NaN;
      double[] y = Lanes.block(width, rows);
      long mask = live & (round == 0 ? -1 : random.nextLong());

      assertThat(product.multiply(x, y, mask, live)).isEqualTo(mask & (1L << spoilt));
      for (long left = mask; left != 0; left &= left - 1) {
        int lane = Lanes.first(left);
        assertThat(of(y, lane, rows))
            .isEqualTo(byDefinition(matrices[lane], of(x, lane, columns), offsets[lane]));
      }
    }
  }

  private static double[] of(double[] block, int lane, int length) {
    double[] vector = new double[length];
    Lanes.gather(block, lane, vector);
    return vector;
  }

  private static double[] byDefinition(DenseMatrix matrix, double[] x, double[] offset) {
    double[] y = new double[matrix.numRows()];
    for (int i = 0; i < y.length; i++) {
      for (int j = 0; j < x.length; j++) {
        y[i] = Math.fma(matrix.apply(i, j), x[j], y[i]);
      }
      y[i] = offset == null ? y[i] : y[i] + offset[i];
    }
    return y;
  }
}
