package org.visweep.linalg.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.visweep.linalg.factor.Samples.entries;
import static org.visweep.linalg.factor.Samples.gaussian;
import static org.visweep.linalg.factor.Samples.solve;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.linalg.Allocation;

class DenseFactorsTest {
  private static DenseFactors factor(int rows, double... entries) {
    DenseFactors factors = new DenseFactors(rows, entries.length / rows);
    factors.factor(entries);
    return factors;
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,2", "7,7", "39,39", "5,1", "6,5", "61,35"})
  void solvesAsHipparchusDoesAndAllocatesNothing(int rows, int columns) {
    Random random = new Random(1);
    RealMatrix matrix = gaussian(random, rows, columns);
    double[] right = gaussian(random, rows);
    double[] entries = entries(matrix);
    double[] expected =
        new QRDecomposition(matrix).getSolver().solve(new ArrayRealVector(right)).toArray();
    DenseFactors factors = factor(rows, gaussian(random, rows * columns));
    double[] scratch = new double[factors.scratchSize()];

    assertThat(Allocation.of(() -> factors.factor(entries))).isZero();
    assertThat(solve(factors, columns, right)).containsExactly(expected, within(1e-11));
    assertThat(entries).isEqualTo(entries(matrix));
    assertThat(Allocation.of(() -> factors.solve(right, 0, right, 0, scratch))).isZero();
  }

  @Test
  void refusesEveryMatrixOfLowerRank() {
    assertThatThrownBy(() -> factor(3, 1, 4, 7, 2, 5, 8, 3, 6, 9))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("singular to working precision; check its entries");
    assertThatThrownBy(() -> factor(3, 0, 0, 0)).hasMessageContaining("columns of the matrix");
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      int columns = 2 + random.nextInt(trial < 20 ? 40 : 4);
      int rows = columns + random.nextInt(2) * 3;
      double[] entries = entries(Samples.ofRank(random, rows, columns, columns - 1));
      assertThatThrownBy(() -> factor(rows, entries)).isInstanceOf(ArithmeticException.class);
    }
  }

  @Test
  void solvesWhatIsOnlyBadlyScaled() {
    assertThat(solve(factor(2, 1e-20, 0, 0, 1), 2, 3e-20, 5))
        .containsExactly(new double[] {3, 5}, within(1e-15));
    // [2 1 0; 1 3 1; 0 1 4] * [1; 2; 3] = [4; 10; 14], with its rows and columns scaled.
    double[] rows = {1e100, 1, 1e-150};
    double[] columns = {1e-20, 1, 1e20};
    double[] entries = {2, 1, 0, 1, 3, 1, 0, 1, 4};
    Arrays.setAll(entries, at -> entries[at] * rows[at % 3] * columns[at / 3]);
    double[] x = solve(factor(3, entries), 3, 4e100, 10, 14e-150);
    Arrays.setAll(x, j -> x[j] * columns[j]);
    assertThat(x).containsExactly(new double[] {1, 2, 3}, within(1e-13));
    // The heavy last row demands x + y = 2, and the others are nearest at x - y = 3.
    assertThat(solve(factor(3, 1, 0, 1e20, 0, 1, 1e20), 2, 4, 1, 2e20))
        .containsExactly(new double[] {2.5, -0.5}, within(1e-14));
  }

  @Test
  void takesTheHilbertMatrixOfSize10ButNotThatOfSize13() {
    assertThat(solve(factor(10, hilbert(10)), 10, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0)[0])
        .isCloseTo(100, within(0.01));
    assertThatThrownBy(() -> factor(13, hilbert(13))).isInstanceOf(ArithmeticException.class);
  }

  private static double[] hilbert(int size) {
    double[] entries = new double[size * size];
    Arrays.setAll(entries, at -> 1.0 / (at % size + Math.floorDiv(at, size) + 1));
    return entries;
  }

  @Test
  void aMatrixThatIsNotFiniteGivesNaNUntilTheNextOne() {
    DenseFactors factors = factor(2, 1, 0, Double.POSITIVE_INFINITY, 1);
    assertThat(solve(factors, 2, 1, 1)).isEqualTo(new double[] {Double.NaN, Double.NaN});
    assertThat(solve(factor(2, 1, Double.NaN), 1, 1, 1)[0]).isNaN();

    factors.factor(new double[] {0, 2, 4, 0});

    assertThat(solve(factors, 2, 1, 1)).containsExactly(0.5, 0.25);
  }
}
