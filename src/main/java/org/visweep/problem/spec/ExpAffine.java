package org.visweep.problem.spec;

import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.formula.PointFormula;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.Node;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.Lazy;
import org.visweep.linalg.MatrixMath;
import org.visweep.problem.GeneratedInstance;
import org.visweep.problem.Instances;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.RandomStream;
import org.visweep.problem.Space;
import org.visweep.set.ConvexSet;

/** A positive multiple of a monotone operator: pseudo-monotone, but not monotone. */
record ExpAffine(Space space, PointFormula operator) implements ProblemGenerator {
  private static final Formula OPERATOR =
      Formula.parse(Node.Scalar.of("exp-affine", "(exp(-dot(x, Q * x)) + floor) * (M * x + q)"));

  static ExpAffine read(ProblemKeys keys) {
    Space space = Space.of(NumberKeys.dim(keys, 1, Space.MAX_DENSE_DIM));
    double floor = NumberKeys.fixed(keys, "floor", space, NumberKeys.Allowed.NOT_NEGATIVE);
    Scope scope = Scope.of(space.dim(), 1).with("floor", Term.Constant.of(floor));
    for (Map.Entry<String, Type> datum : types(space.dim()).entrySet()) {
      scope = scope.with(datum.getKey(), datum.getValue());
    }
    return new ExpAffine(space, PointFormula.ofX(OPERATOR, scope, scope.vector()));
  }

  @Override
  public GeneratedInstance generate(long seed, ConvexSet set) {
    Map<String, Supplier<Datum>> data =
        Map.of(
            "Q", Lazy.of(() -> Datum.of(new DataMatrix(definite(seed, "G", space.dim())))),
            "M", Lazy.of(() -> Datum.of(new DataMatrix(definite(seed, "H", 1)))),
            "q", Lazy.of(() -> Datum.of(offset(seed).values())));
    Values values = new Values();
    data.forEach(values::putShared);
    return new GeneratedInstance(
        Instances.lazy(space.dim(), () -> new FormulaOperator(operator, values)), data);
  }

  @Override
  public long bytes() {
    return 2 * ProblemGenerator.denseBytes(space.dim(), space.dim());
  }

  @Override
  public Map<String, Type> shown() {
    return types(space.dim());
  }

  private static Map<String, Type> types(int dim) {
    return Map.of(
        "Q",
        Type.matrix(dim, dim, false),
        "M",
        Type.matrix(dim, dim, false),
        "q",
        Type.vector(dim));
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
