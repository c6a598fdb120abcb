package org.visweep.linalg.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.visweep.linalg.MatrixMath;
import org.visweep.linalg.Triplets;

class MultifrontalLuTest {
  /** Its diagonal dominates, and its pattern is not symmetric. */
  private static SparseMatrix sample(Random random, int size) {
    int others = random.nextInt(5 * size);
    Triplets entries = new Triplets(size, size);
    IntStream.range(0, size)
        .forEach(i -> entries.add(i, i, random.nextBoolean() ? 1 + others : -1 - others));
    IntStream.range(0, others)
        .forEach(
            k -> entries.add(random.nextInt(size), random.nextInt(size), random.nextDouble(-1, 1)));
    return entries.build();
  }

  private static void assertRecovers(SparseMatrix matrix, UnaryOperator<double[]> solver) {
    double[] x = new Random(1).doubles(matrix.numRows(), -1, 1).toArray();

    assertThat(solver.apply(MatrixMath.times(matrix, x))).containsExactly(x, within(1e-10));
  }

  @Test
  void anyOrderRecoversAKnownSolution() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      int size = 1 + random.nextInt(120);
      SparseMatrix matrix = sample(random, size);
      int[] order = random.ints(0, size).distinct().limit(size).toArray();

      assertRecovers(matrix, MultifrontalLu.of(matrix, order, Long.MAX_VALUE).orElseThrow()::solve);
    }
  }

  @Test
  void aPlanFactorsAGridAndAnArrow() {
    for (SparseMatrix matrix :
        List.of(
            SparseFactorsTest.grid(60, 50, 4, -1.5, -0.5), SparseFactorsTest.arrow(3000, 1e4, 5))) {
      assertRecovers(matrix, FactorPlan.of(matrix).orElseThrow().factor(matrix, 0).orElseThrow());
    }
  }

  /** The second row repeats the first, so its pivot is 0 and any split of their sum solves. */
  @Test
  void aRepeatedEquationIsLeftOut() {
    Triplets entries = new Triplets(3, 3);
    double[][] rows = {{1, 1, 0}, {1, 1, 0}, {0, 1, 2}};
    IntStream.range(0, 9).forEach(k -> entries.add(k / 3, k % 3, rows[k / 3][k % 3]));
    MultifrontalLu factors =
        MultifrontalLu.of(entries.build(), new int[] {0, 1, 2}, 99).orElseThrow();

    assertThat(factors.solve(new double[] {3, 3, 4}))
        .containsExactly(new double[] {3, 0, 2}, within(1e-15));
  }

  /** The two chains 0, 2, 4 and 1, 3 of this matrix do not touch. */
  @Test
  void aPostorderKeepsEachSubtreeTogether() {
    Triplets chains = new Triplets(5, 5);
    for (int k = 0; k < 3; k++) {
      chains.add(k, k + 2, 1);
      chains.add(k + 2, k, 1);
    }

    assertThat(EliminationTree.postorder(chains.build(), new int[] {0, 1, 2, 3, 4}))
        .containsExactly(1, 3, 0, 2, 4);
  }

  @Test
  void factorsPastTheirLimitAreGivenUp() {
    assertThat(
            MultifrontalLu.of(
                SparseFactorsTest.arrow(100, 1e4, 5), IntStream.range(0, 100).toArray(), 5000))
        .isEmpty();
  }
}
