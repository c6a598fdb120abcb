package org.visweep.problem.builtin;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.term.Type;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.Generated;
import org.visweep.problem.Instance;
import org.visweep.problem.Instances;
import org.visweep.problem.Operator;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.RandomStream;
import org.visweep.problem.Seeded;
import org.visweep.problem.Space;
import org.visweep.problem.keys.MatrixKeys;
import org.visweep.problem.keys.NumberKeys;
import org.visweep.problem.keys.ProblemKeys;
import org.visweep.set.ConvexSet;
import org.visweep.set.Sets;

/** The zero-sum game of minimising {@code x' A y} in {@code x} and maximising it in {@code y}. */
public record MatrixGame(MatrixKeys.SeededMatrix payoff) implements ProblemGenerator {
  public static MatrixGame read(ProblemKeys keys) {
    if (!keys.has("A")) {
      int half = NumberKeys.evenDim(keys, 2 * Space.MAX_DENSE_DIM) / 2;
      Seeded<DataMatrix> drawn =
          Seeded.of(
              true,
              seed ->
                  new DataMatrix(
                      new RandomStream(seed, keys.path("A")).uniform(-1, 1, half, half)));
      return new MatrixGame(new MatrixKeys.SeededMatrix(Type.matrix(half, half, false), drawn));
    }
    MatrixGame game = new MatrixGame(MatrixKeys.read(keys, "A", keys.names().withoutSpace()));
    int dim = game.space().dim();
    if (keys.has("dim") && NumberKeys.dim(keys, 1, Space.MAX_DIM) != dim) {
      throw keys.node("dim").error("the rows and columns of A add up to " + dim + "; remove 'dim'");
    }
    return game;
  }

  @Override
  public Space space() {
    return Space.of(payoff.type().rows() + payoff.type().columns());
  }

  @Override
  public Generated generate(long seed, ConvexSet set) {
    Supplier<DataMatrix> matrix = payoff.matrices().later(seed);
    List<Integer> sides = List.of(payoff.type().rows(), payoff.type().columns());
    Instance game =
        Instances.lazy(space().dim(), () -> new Gradients(matrix.get()))
            .withSet(Sets.product(List.of(Sets.simplex(1), Sets.simplex(1)), sides));
    return new Generated(
        Instances.withLazyLipschitz(game, () -> matrix.get().norm()),
        Map.of("A", () -> Datum.of(matrix.get())));
  }

  @Override
  public long bytes() {
    return payoff.bytes();
  }

  @Override
  public Map<String, Type> shown() {
    return Map.of("A", payoff.type());
  }

  @Override
  public int productsPerMatrix() {
    return 2;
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
