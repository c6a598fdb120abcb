package org.visweep.problem.builtin;

import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.linalg.DataMatrix;
import org.visweep.problem.Instance;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.Seeded;
import org.visweep.problem.Space;
import org.visweep.problem.keys.MatrixKeys;
import org.visweep.problem.keys.ProblemKeys;
import org.visweep.problem.keys.VectorKeys;
import org.visweep.set.ConvexSet;

/** {@code M x + q} from the user's data. */
public record Affine(
    Space space, DataMatrix matrix, Seeded<DenseVector> offset, Seeded<Instance> instances)
    implements ProblemGenerator {
  public static Affine read(ProblemKeys keys) {
    keys.mapping().require("M", "the matrix of F(x) = M x + q, as a file or as rows");
    DataMatrix matrix = MatrixKeys.read(keys, "M");
    int dim = keys.has("dim") ? keys.count("dim", 1, Space.MAX_DIM) : matrix.rows();
    if (matrix.rows() != dim || matrix.columns() != dim) {
      throw keys.node("M")
          .error(
              "M is %d by %d, but must be square%s; check the data"
                  .formatted(
                      matrix.rows(),
                      matrix.columns(),
                      keys.has("dim") ? " with dim = " + dim + " rows" : ""));
    }
    Space space = Space.of(dim);
    Seeded<DenseVector> offset = VectorKeys.read(keys, "q", space);
    return new Affine(
        space,
        matrix,
        offset,
        Seeded.from(
            seed -> AffineOperator.instance(dim, () -> matrix, () -> offset.at(seed)), offset));
  }

  @Override
  public Instance instance(long seed, ConvexSet set) {
    return instances.at(seed);
  }

  @Override
  public long bytes() {
    return ProblemGenerator.bytes(matrix.matrix());
  }

  @Override
  public boolean hasDoubtfulModulus() {
    return true;
  }

  @Override
  public Map<String, Matrix> data(long seed, ConvexSet set) {
    return Map.of("M", matrix.matrix(), "q", ProblemGenerator.column(offset.at(seed)));
  }
}
