package org.visweep.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.visweep.set.Inequalities.draw;
import static org.visweep.set.Inequalities.filled;
import static org.visweep.set.Inequalities.project;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.ml.linalg.DenseVector;
import org.junit.jupiter.api.Test;
import org.visweep.linalg.Allocation;

class ColdStartTest {
  /** A plug-in whose copies for runs count their projections. */
  private static final class Counting implements ConvexSet {
    private int count;

    @Override
    public void project(DenseVector point, DenseVector result) {
      Arrays.fill(result.values(), ++count);
    }

    @Override
    public ConvexSet forRun() {
      return new Counting();
    }
  }

  @Test
  void everyProjectionHasTheBitsOfAFirstOne() {
    Random random = new Random(1);
    Inequalities rows = new Inequalities(5);
    for (int k = 0; k < 12; k++) {
      rows.add(0.3, draw(random, 5, 1));
    }
    ConvexSet inner = Sets.product(List.of(rows.polyhedron(), new Semidefinite(2)), List.of(5, 4));
    ConvexSet set = Sets.product(List.of(new L1Ball(filled(3, 1), 2), inner), List.of(3, 9));
    ConvexSet warm = set.forRun();
    ConvexSet cold = ColdStart.of(set);
    ConvexSet copy = cold.forRun();
    int changedByWarmStart = 0;
    for (int trial = 0; trial < 100; trial++) {
      double[] point = draw(random, 12, 4);
      double[] first = project(set.forRun(), point);

      assertThat(project(cold, point)).isEqualTo(first);
      assertThat(project(copy, point)).isEqualTo(first);
      changedByWarmStart += Arrays.equals(project(warm, point), first) ? 0 : 1;
    }
    assertThat(changedByWarmStart).isPositive();
    DenseVector point = new DenseVector(draw(random, 12, 4));
    DenseVector result = filled(12, 0);
    assertThat(Allocation.of(() -> cold.project(point, result))).isZero();
  }

  @Test
  void aPlugInIsCopiedForEachProjectionIfItHasCopies() {
    ConvexSet cold = ColdStart.of(new Counting());
    ConvexSet stateless = Sets.orthant();

    project(cold, 7);

    assertThat(project(cold, 7)).containsExactly(1);
    assertThat(ColdStart.of(stateless)).isSameAs(stateless);
  }
}
