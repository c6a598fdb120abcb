package org.visweep.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.junit.jupiter.api.Test;

class LinearMapTest {
  @Property(tries = 150, seed = "1")
  void everyKernelSumsInColumnOrder(
      @ForAll @IntRange(min = 1, max = 70) int rows,
      @ForAll @IntRange(min = 1, max = 12) int columns,
      @ForAll @IntRange(min = 1, max = 11) int count,
      @ForAll boolean transposed) {
    Random random = new Random(rows);
    DenseMatrix matrix =
        new DenseMatrix(
            rows, columns, random.doubles((long) rows * columns, -1, 1).toArray(), transposed);
    List<Kernel> kernels =
        new ArrayList<>(
            List.of(new PlainKernel(matrix), new PlainKernel(new PlainKernel(matrix).matrix())));
    if (rows >= VectorShape.REGISTER_LENGTH) {
      kernels.add(new VectorKernel(matrix));
    }
    DenseVector[] xs = vectors(random, count, columns);
    for (Kernel kernel : kernels) {
      DenseVector[] results = vectors(random, count + 1, rows);
      double[] spare = results[count].values().clone();
      kernel.multiplyAll(xs, results, count);
      for (int k = 0; k < count; k++) {
        assertThat(results[k].values()).isEqualTo(byDefinition(matrix, xs[k]));
      }
      assertThat(results[count].values()).isEqualTo(spare);
      kernel.multiply(xs[0].values(), spare);
      assertThat(spare).isEqualTo(results[0].values());
    }
  }

  /** With AVX-512, so many rows take eight vectors at a time. */
  @Property(tries = 40, seed = "5")
  void soDoesThatOfATallMatrixWithManyVectors(
      @ForAll @IntRange(min = 480, max = 530) int rows,
      @ForAll @IntRange(min = 1, max = 12) int columns,
      @ForAll @IntRange(min = 7, max = 27) int count) {
    everyKernelSumsInColumnOrder(rows, columns, count, false);
  }

  /** Entries this small give products that underflow, and zeros of either sign. */
  @Property(tries = 120, seed = "4")
  void skippingTheZerosOfVectorsChangesNoBit(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int columns,
      @ForAll @IntRange(min = 2, max = 40) int count) {
    Random random = new Random(seed);
    int rows = VectorKernel.ROWS_TO_SKIP_ZEROS + random.nextInt(30);
    double scale = random.nextInt(3) == 0 ? 1e-170 : 1;
    double[] entries = random.doubles((long) rows * columns, -scale, scale).toArray();
    if (random.nextInt(5) == 0) {
      entries[random.nextInt(entries.length)] = Double.POSITIVE_INFINITY;
    }
    DenseMatrix matrix = new DenseMatrix(rows, columns, entries, random.nextBoolean());
    double density = Math.pow(random.nextDouble(), 4);
    double[] zeros = {0.0, -0.0};
    DenseVector[] xs = vectors(random, count, columns);
    for (DenseVector x : xs) {
      Arrays.setAll(
          x.values(),
          j -> random.nextDouble() < density ? scale * x.apply(j) : zeros[random.nextInt(2)]);
    }
    if (random.nextInt(5) == 0) {
      xs[count - 1].values()[0] = Double.NaN;
    }
    DenseVector[] results = vectors(random, count, rows);

    new VectorKernel(matrix).multiplyAll(xs, results, count);

    for (int k = 0; k < count; k++) {
      assertThat(results[k].values()).isEqualTo(byDefinition(matrix, xs[k]));
    }
  }

  @Property(tries = 50, seed = "2")
  void sparseProductsHaveTheBitsOfDenseOnes(@ForAll long seed, @ForAll boolean byRows) {
    Random random = new Random(seed);
    DenseMatrix dense =
        new DenseMatrix(7, 9, random.doubles(63, -2, 1).map(v -> Math.max(v, 0)).toArray());
    LinearMap map = LinearMap.of(byRows ? dense.toSparseRowMajor() : dense.toSparseColMajor());
    DenseVector[] xs = vectors(random, 2, map.columns());
    DenseVector[] results = vectors(random, 2, map.rows());
    map.multiplyAll(xs, results, 2);
    assertThat(results[1].values()).isEqualTo(byDefinition(dense, xs[1]));
    assertThat(map.gainsFromBlocks()).isFalse();
  }

  @Test
  void onlyLargeMatricesGainFromBlocks() {
    assertThat(LinearMap.of(DenseMatrix.eye(10)).gainsFromBlocks()).isFalse();
    assertThat(LinearMap.of(DenseMatrix.eye(200)).gainsFromBlocks()).isTrue();
  }

  @Property(tries = 100, seed = "5")
  void aCombinationOfColumnsIsSummedInTheirOrder(
      @ForAll @IntRange(min = 1, max = 70) int rows, @ForAll @IntRange(max = 9) int count) {
    Random random = new Random(rows);
    double[][] columns = new double[count][];
    Arrays.setAll(columns, k -> random.doubles(rows, -1, 1).toArray());
    double[] factors = random.doubles(count, -1, 1).toArray();
    double[] sum = random.doubles(rows).toArray();
    double[] expected = sum.clone();
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < rows; i++) {
        expected[i] = Math.fma(columns[k][i], factors[k], expected[i]);
      }
    }
    assertThat(VectorShape.REGISTER_LENGTH).as("the Vector API is loaded").isPositive();

    VectorMath.addCombination(columns, factors, count, sum);

    assertThat(sum).isEqualTo(expected);
  }

  @Test
  void theBitsAreTheSameWithAndWithoutTheVectorModule() throws Exception {
    String digest = Products.digest();
    String asUnderSpark = "--add-opens=java.base/java.lang=ALL-UNNAMED";
    assertThat(ChildJvm.run(Products.class, List.of(asUnderSpark)).lines())
        .containsExactly(digest, "vectors: true");
    assertThat(ChildJvm.run(Products.class, List.of()).lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("warning: large dense products"),
            line -> assertThat(line).isEqualTo(digest),
            line -> assertThat(line).isEqualTo("vectors: false"));
  }

  @Test
  void gramIsTheMatrixTimesItsTranspose() {
    DenseMatrix b = new DenseMatrix(70, 5, new Random(3).doubles(350, -1, 1).toArray());
    DenseMatrix gram = MatrixMath.gram(b);
    for (int i = 0; i < 70; i++) {
      int row = i;
      double[] entries = IntStream.range(0, 5).mapToDouble(j -> b.apply(row, j)).toArray();
      assertThat(Arrays.copyOfRange(gram.values(), 70 * i, 70 * i + 70))
          .isEqualTo(byDefinition(b, new DenseVector(entries)));
    }
  }

  @Test
  void scalingKeepsTheLayout() {
    DenseMatrix dense = new DenseMatrix(2, 3, new double[] {1, 0, 2, 3, 4, 0}, true);
    assertThat(MatrixMath.scale(dense, 2).toArray()).containsExactly(2, 6, 0, 8, 4, 0);
    Matrix sparse = MatrixMath.scale(dense.toSparseRowMajor(), 2);
    assertThat(sparse).isInstanceOf(SparseMatrix.class);
    assertThat(sparse.toArray()).containsExactly(2, 6, 0, 8, 4, 0);
    assertThat(dense.apply(0, 0)).isEqualTo(1);
  }

  private static double[] byDefinition(Matrix matrix, DenseVector x) {
    double[] sums = new double[matrix.numRows()];
    for (int i = 0; i < sums.length; i++) {
      for (int j = 0; j < x.size(); j++) {
        sums[i] = Math.fma(matrix.apply(i, j), x.apply(j), sums[i]);
      }
    }
    return sums;
  }

  private static DenseVector[] vectors(Random random, int count, int length) {
    return Stream.generate(() -> new DenseVector(random.doubles(length, -1, 1).toArray()))
        .limit(count)
        .toArray(DenseVector[]::new);
  }

  /** Large products, and enough small ones that their matrix changes its kernel on the way. */
  static final class Products {
    public static void main(String[] arguments) {
      System.out.println(digest());
      System.out.println("vectors: " + VectorModule.isUsable());
    }

    static String digest() {
      return hash(50, 25_000) + " " + hash(401, 2) + " " + hash(402, 1);
    }

    private static long hash(int dim, int repeats) {
      Random random = new Random(dim);
      LinearMap map =
          LinearMap.of(
              new DenseMatrix(dim, dim, random.doubles((long) dim * dim, -1, 1).toArray()));
      DenseVector[] xs = vectors(random, 7, dim);
      DenseVector[] results = vectors(random, 7, dim);
      long hash = 0;
      for (int i = 0; i < repeats; i++) {
        map.multiplyAll(xs, results, 7);
        hash = 31 * hash + Arrays.hashCode(results[i % 7].values());
      }
      return hash;
    }

    private Products() {}
  }

  @Test
  void aVectorOfAnotherLengthIsRefused() {
    LinearMap map = LinearMap.of(DenseMatrix.eye(400));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> map.multiply(VectorMath.zeros(400), VectorMath.zeros(3)))
        .withMessage("a 400 by 400 matrix cannot take 400 entries to 3");
  }
}
