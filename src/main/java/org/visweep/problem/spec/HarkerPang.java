package org.visweep.problem.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.term.Type;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.Lazy;
import org.visweep.linalg.MatrixMath;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.AffineOperator;
import org.visweep.problem.GeneratedInstance;
import org.visweep.problem.Instance;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.RandomStream;
import org.visweep.problem.SeededValue;
import org.visweep.problem.Space;
import org.visweep.set.ConvexSet;

/**
 * Harker and Pang's (1990) {@code M x + q} with {@code M = B B' + S + D}.
 *
 * @param vector {@code q}, or the point whose projection is planted as the solution
 */
record HarkerPang(
    Space space, double spread, double diagonal, SeededValue<DenseVector> vector, boolean isPlanted)
    implements ProblemGenerator {
  static HarkerPang read(ProblemKeys keys) {
    Space space = Space.of(NumberKeys.dim(keys, 1, Space.MAX_DENSE_DIM));
    boolean isPlanted = keys.has("planted");
    if (isPlanted && keys.has("q")) {
      throw keys.node("planted").error("'planted' decides q; give one of the two");
    }
    return new HarkerPang(
        space,
        NumberKeys.fixed(keys, "spread", space, NumberKeys.Allowed.NOT_NEGATIVE),
        NumberKeys.fixed(keys, "diagonal", space, NumberKeys.Allowed.NOT_NEGATIVE),
        VectorKeys.read(keys, isPlanted ? "planted" : "q", space),
        isPlanted);
  }

  @Override
  public GeneratedInstance generate(long seed, ConvexSet set) {
    Supplier<DataMatrix> matrix = Lazy.of(() -> matrix(seed));
    DenseVector drawn = vector.at(seed);
    GeneratedInstance affine =
        AffineOperator.generate(space.dim(), matrix, Lazy.of(() -> offset(drawn, set, matrix)));
    Instance instance = affine.instance().withSet(set);
    boolean originSolves = isZero(drawn) && isZero(nearest(set, space.filled(0)));
    return new GeneratedInstance(
        isPlanted || originSolves ? instance.withSolutions(List.of(nearest(set, drawn))) : instance,
        affine.data());
  }

  @Override
  public long bytes() {
    return ProblemGenerator.denseBytes(space.dim(), space.dim());
  }

  @Override
  public Map<String, Type> shown() {
    return AffineOperator.shown(space.dim());
  }

  private DataMatrix matrix(long seed) {
    int dim = space.dim();
    double[] m =
        MatrixMath.gram(new RandomStream(seed, "B").uniform(-spread, spread, dim, dim)).values();
    RandomStream skew = new RandomStream(seed, "S");
    RandomStream diagonals = new RandomStream(seed, "D");
    for (int column = 0; column < dim; column++) {
      addSkew(m, column, skew);
      m[column * dim + column] += diagonals.uniform(0, diagonal);
    }
    return new DataMatrix(new DenseMatrix(dim, dim, m));
  }

  /**
   * Draws the entries of {@code S} above the diagonal in one {@code column}. As a loop in its
   * caller, it would make the JIT compiler optimise all of that.
   */
  private void addSkew(double[] m, int column, RandomStream skew) {
    int dim = space.dim();
    for (int row = 0; row < column; row++) {
      double entry = skew.uniform(-spread, spread);
      m[column * dim + row] += entry;
      m[row * dim + column] -= entry;
    }
  }

  private DenseVector offset(DenseVector drawn, ConvexSet set, Supplier<DataMatrix> matrix) {
    if (!isPlanted) {
      return drawn;
    }
    DenseVector image = VectorMath.zeros(space.dim());
    matrix.get().packed().multiply(nearest(set, drawn), image);
    return new DenseVector(Arrays.stream(image.values()).map(entry -> -entry).toArray());
  }

  private static DenseVector nearest(ConvexSet set, DenseVector point) {
    DenseVector result = VectorMath.zeros(point.size());
    set.forRun().project(point, result);
    return result;
  }

  private static boolean isZero(DenseVector vector) {
    return vector.numNonzeros() == 0;
  }
}
