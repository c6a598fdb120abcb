package org.visweep.problem.builtin;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.Lazy;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.Instance;
import org.visweep.problem.Instances;
import org.visweep.problem.Operator;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.RandomStream;
import org.visweep.problem.Seeded;
import org.visweep.problem.Space;
import org.visweep.problem.keys.MatrixKeys;
import org.visweep.problem.keys.ProblemKeys;
import org.visweep.set.ConvexSet;
import org.visweep.set.Sets;

/** The zero-sum game of minimising {@code x' A y} in {@code x} and maximising it in {@code y}. */
public record MatrixGame(int rows, int columns, Seeded<DataMatrix> payoff)
    implements ProblemGenerator {
  public static MatrixGame read(ProblemKeys keys) {
    if (!keys.has("A")) {
      int half = keys.evenDim(2 * Space.MAX_DENSE_DIM) / 2;
      return new MatrixGame(
          half,
          half,
          new Seeded<>(
              true,
              seed ->
                  new DataMatrix(
                      new RandomStream(seed, keys.path("A")).uniform(-1, 1, half, half))));
    }
    DataMatrix payoff = MatrixKeys.read(keys, "A");
    int dim = payoff.rows() + payoff.columns();
    if (keys.has("dim") && keys.count("dim", 1, Space.MAX_DIM) != dim) {
      throw keys.node("dim").error("the rows and columns of A add up to " + dim + "; remove 'dim'");
    }
    return new MatrixGame(payoff.rows(), payoff.columns(), Seeded.fixed(payoff));
  }

  @Override
  public Space space() {
    return Space.of(rows + columns);
  }

  @Override
  public Instance instance(long seed, ConvexSet set) {
    Supplier<DataMatrix> matrix = Lazy.of(() -> payoff.at(seed));
    Instance game =
        Instances.lazy(rows + columns, () -> new Gradients(matrix.get()))
            .withSet(
                Sets.product(List.of(Sets.simplex(1), Sets.simplex(1)), List.of(rows, columns)));
    return Instances.withLazyLipschitz(game, () -> matrix.get().norm());
  }

  @Override
  public long bytes() {
    return payoff.isRandom()
        ? ProblemGenerator.denseBytes(rows, columns)
        : ProblemGenerator.bytes(payoff.at(0).matrix());
  }

  @Override
  public Map<String, Matrix> data(long seed, ConvexSet set) {
    return Map.of("A", payoff.at(seed).matrix());
  }

  /** {@code (A y, -A' x)}, through copies of the two halves of each point. */
  private static final class Gradients implements Operator {
    private final DataMatrix payoff;
    private final DenseVector[] onePoint = new DenseVector[1];
    private final DenseVector[] oneResult = new DenseVector[1];
    private DenseVector[] xs = {};
    private DenseVector[] ys = {};
    private DenseVector[] rowGains = {};
    private DenseVector[] columnGains = {};

    Gradients(DataMatrix payoff) {
      this.payoff = payoff;
    }

    @Override
    public void apply(DenseVector point, DenseVector result) {
      onePoint[0] = point;
      oneResult[0] = result;
      applyAll(onePoint, oneResult, 1);
    }

    @Override
    public boolean gainsFromBlocks() {
      return payoff.packed().gainsFromBlocks();
    }

    @Override
    public void applyAll(DenseVector[] points, DenseVector[] results, int count) {
      int rows = payoff.rows();
      int columns = payoff.columns();
      if (count > xs.length) {
        xs = zeros(count, rows);
        ys = zeros(count, columns);
        rowGains = zeros(count, rows);
        columnGains = zeros(count, columns);
      }
      for (int k = 0; k < count; k++) {
        System.arraycopy(points[k].values(), 0, xs[k].values(), 0, rows);
        System.arraycopy(points[k].values(), rows, ys[k].values(), 0, columns);
      }
      payoff.packed().multiplyAll(ys, rowGains, count);
      payoff.transpose().packed().multiplyAll(xs, columnGains, count);
      for (int k = 0; k < count; k++) {
        double[] image = results[k].values();
        System.arraycopy(rowGains[k].values(), 0, image, 0, rows);
        for (int j = 0; j < columns; j++) {
          image[rows + j] = -columnGains[k].apply(j);
        }
      }
    }

    @Override
    public Operator forThread() {
      return new Gradients(payoff);
    }

    private static DenseVector[] zeros(int count, int length) {
      return Stream.generate(() -> VectorMath.zeros(length))
          .limit(count)
          .toArray(DenseVector[]::new);
    }
  }
}
