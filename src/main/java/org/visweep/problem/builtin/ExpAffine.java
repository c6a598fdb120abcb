package org.visweep.problem.builtin;

import java.util.Map;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.Node;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.MatrixMath;
import org.visweep.problem.Instance;
import org.visweep.problem.Instances;
import org.visweep.problem.Operator;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.RandomStream;
import org.visweep.problem.Space;
import org.visweep.problem.keys.ProblemKeys;
import org.visweep.set.ConvexSet;

/** A positive multiple of a monotone operator: pseudo-monotone, but not monotone. */
public record ExpAffine(Space space, double floor) implements ProblemGenerator {
  private static final Formula OPERATOR =
      Formula.parse(Node.Scalar.of("exp-affine", "(exp(-dot(x, Q * x)) + floor) * (M * x + q)"));

  public static ExpAffine read(ProblemKeys keys) {
    Space space = Space.of(keys.count("dim", 1, Space.MAX_DENSE_DIM));
    return new ExpAffine(space, keys.notNegative("floor", space));
  }

  @Override
  public Instance instance(long seed, ConvexSet set) {
    return Instances.lazy(space.dim(), () -> operator(seed));
  }

  private Operator operator(long seed) {
    Values values = new Values();
    values.put("q", offset(seed).values());
    values.put("Q", new DataMatrix(definite(seed, "G", space.dim())));
    values.put("M", new DataMatrix(definite(seed, "H", 1)));
    Type square = Type.matrix(space.dim(), space.dim(), false);
    Term term =
        space
            .vectors()
            .with("x", space.vectors().vector())
            .with("q", space.vectors().vector())
            .with("floor", Term.Constant.of(floor))
            .withMatrix("Q", new Term.Name("Q", square))
            .withMatrix("M", new Term.Name("M", square))
            .check(OPERATOR);
    return FormulaOperator.of(term, values);
  }

  @Override
  public long bytes() {
    return 2 * ProblemGenerator.denseBytes(space.dim(), space.dim());
  }

  @Override
  public Map<String, Matrix> data(long seed, ConvexSet set) {
    return Map.of(
        "Q",
        definite(seed, "G", space.dim()),
        "M",
        definite(seed, "H", 1),
        "q",
        ProblemGenerator.column(offset(seed)));
  }

  private DenseVector offset(long seed) {
    return new DenseVector(new RandomStream(seed, "q").uniform(-1, 1, space.dim()));
  }

  /** {@code R R' / divisor + I} for a random {@code R}. */
  private Matrix definite(long seed, String part, double divisor) {
    int dim = space.dim();
    double[] entries =
        MatrixMath.gram(new RandomStream(seed, part).uniform(-1, 1, dim, dim)).values();
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entries[i] / divisor + (i % (dim + 1) == 0 ? 1 : 0);
    }
    return new DenseMatrix(dim, dim, entries);
  }
}
