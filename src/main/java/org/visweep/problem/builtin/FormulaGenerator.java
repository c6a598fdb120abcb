package org.visweep.problem.builtin;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.formula.VectorFunction;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.scalar.CompiledProcedure;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.Node;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.Lazy;
import org.visweep.problem.Instance;
import org.visweep.problem.Instances;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.Seeded;
import org.visweep.problem.Space;
import org.visweep.problem.keys.DrawnVectors;
import org.visweep.problem.keys.KeyValue;
import org.visweep.problem.keys.MatrixKeys;
import org.visweep.problem.keys.ProblemKeys;
import org.visweep.set.ConvexSet;

/** A problem whose operator is a formula of {@code x} and of named data. */
public final class FormulaGenerator implements ProblemGenerator {
  private final Map<String, DataMatrix> matrices = new LinkedHashMap<>();
  private final Map<String, Seeded<DenseVector>> vectors = new LinkedHashMap<>();

  /** The vectors that were given as one row, and whether each was written as a matrix. */
  private final Map<String, Boolean> rows = new HashMap<>();

  private final Space space;
  private final Scope scope;
  private final Seeded<Instance> instances;

  public FormulaGenerator(ProblemKeys keys) {
    ProblemKeys data = keys.within("data", keys.mapping().section("data"));
    data.mapping().entries().forEach((name, entry) -> readStored(data, name, entry));
    space = keys.has("functions") ? Space.ofFunctions(dim(keys)) : Space.of(dim(keys));
    if (space.isFunctions()) {
      keys.keep("functions", new KeyValue.Text(""));
    }
    data.mapping().entries().keySet().stream()
        .filter(name -> !matrices.containsKey(name) && !vectors.containsKey(name))
        .forEach(name -> vectors.put(name, drawn(data, name)));
    scope = names();
    Formula formula = keys.formula("operator", keys.node("operator"));
    Term operator = scope.with("x", scope.vector()).check(formula, scope.vector());
    Supplier<CompiledProcedure> compiled = Lazy.of(() -> VectorFunction.compile(operator));
    instances =
        Seeded.from(
            seed ->
                Instances.lazy(
                    space.dim(),
                    () -> new FormulaOperator(compiled.get(), space.dim(), values(seed))),
            vectors.values().toArray(Seeded<?>[]::new));
  }

  /**
   * Reads a file or rows. Formulas come later, as they may need the {@code dim} that these give.
   */
  private void readStored(ProblemKeys data, String name, Node.Entry entry) {
    if (!Formula.isName(name) || Scope.isReserved(name) || name.equals("x")) {
      throw entry
          .key()
          .error("'" + name + "' cannot name data; choose a name that is free, like A or c");
    }
    Node value = entry.value();
    if (!ProblemKeys.isFile(value)
        && value.items().stream().allMatch(item -> item instanceof Node.Scalar)) {
      if (value instanceof Node.Sequence list && list.isRow()) {
        rows.put(name, false);
      }
      return;
    }
    DataMatrix matrix = MatrixKeys.read(data, name);
    if (matrix.rows() == 1) {
      rows.put(name, !ProblemKeys.isFile(value));
    }
    if (matrix.rows() > 1 && matrix.columns() > 1) {
      matrices.put(name, matrix);
    } else {
      vectors.put(name, Seeded.fixed(new DenseVector(matrix.matrix().toArray())));
    }
  }

  private Seeded<DenseVector> drawn(ProblemKeys data, String name) {
    return DrawnVectors.of(data.formula(name, data.node(name)), data.path(name), space);
  }

  private int dim(ProblemKeys keys) {
    if (keys.has("dim")) {
      return keys.count("dim", 1, Space.MAX_DIM);
    }
    Set<Integer> sizes = new HashSet<>();
    if (keys.node("operator") instanceof Node.Sequence components) {
      sizes.add(components.items().size());
    } else {
      matrices.values().forEach(matrix -> sizes.addAll(List.of(matrix.rows(), matrix.columns())));
      vectors.values().forEach(vector -> sizes.add(vector.at(0).size()));
    }
    if (sizes.size() != 1) {
      throw keys.mapping().error("'dim' is missing; give the number of entries of x");
    }
    return sizes.iterator().next();
  }

  private Scope names() {
    Scope names = space.vectors();
    for (Map.Entry<String, DataMatrix> matrix : matrices.entrySet()) {
      String name = matrix.getKey();
      names = names.withMatrix(name, new Term.Name(key(name), Type.of(matrix.getValue())));
    }
    for (Map.Entry<String, Seeded<DenseVector>> vector : vectors.entrySet()) {
      int length = vector.getValue().at(0).size();
      Type type = length == 1 ? Type.NUMBER : Type.vector(length);
      String name = vector.getKey();
      Term value = new Term.Name(key(name), type);
      Boolean isMatrix = rows.get(name);
      names = isMatrix == null ? names.with(name, value) : names.withRow(name, value, isMatrix);
    }
    return names;
  }

  /** Maps are compiled into methods, whose variables may have the same names as the data. */
  private static String key(String name) {
    return "data." + name;
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Instance instance(long seed, ConvexSet set) {
    return instances.at(seed);
  }

  @Override
  public long bytes() {
    return matrices.values().stream()
        .mapToLong(matrix -> ProblemGenerator.bytes(matrix.matrix()))
        .sum();
  }

  @Override
  public Scope scope() {
    return scope;
  }

  @Override
  public void addMatrices(Values values) {
    matrices.forEach((name, matrix) -> values.put(key(name), matrix));
  }

  @Override
  public Values values(long seed) {
    Values values = space.values();
    addMatrices(values);
    vectors.forEach(
        (name, vector) -> {
          double[] entries = vector.at(seed).values();
          values.put(key(name), entries);
          values.put(key(name), entries[0]);
        });
    return values;
  }

  @Override
  public Map<String, Matrix> data(long seed, ConvexSet set) {
    Map<String, Matrix> data = new LinkedHashMap<>();
    matrices.forEach((name, matrix) -> data.put(name, matrix.matrix()));
    vectors.forEach((name, vector) -> data.put(name, ProblemGenerator.column(vector.at(seed))));
    return data;
  }
}
