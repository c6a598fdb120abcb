package org.visweep.problem.spec;

import java.util.List;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.visweep.formula.Constants;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.Node;
import org.visweep.linalg.DataMatrix;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.SeededValue;

/** Reads a key whose value is a matrix: a file, rows written in place, or a formula. */
final class MatrixKeys {
  /** A matrix for each seed, all of one {@code type}. */
  record SeededMatrix(Type type, SeededValue<DataMatrix> matrices) {
    /** Roughly the memory of one. */
    public long bytes() {
      return type.isSparse()
          ? ProblemGenerator.bytes(matrices.at(0).matrix())
          : ProblemGenerator.denseBytes(type.rows(), type.columns());
    }
  }

  private MatrixKeys() {}

  /** The matrix under {@code key}, whose formula has the names of these {@code definitions}. */
  static SeededMatrix read(ProblemKeys keys, String key, CheckedDefinitions definitions) {
    Node node = keys.node(key);
    boolean isStored =
        node instanceof Node.Scalar name
            ? ProblemKeys.isFile(name) || name.text().matches(".*\\.\\p{Alpha}.*")
            : hasPlainNumbers(node, keys.names());
    if (isStored) {
      DataMatrix matrix = stored(keys, key);
      return new SeededMatrix(Type.of(matrix), SeededValue.fixed(matrix));
    }
    Formula formula = keys.formula(key, node instanceof Node.Sequence list ? rowsOf(list) : node);
    Term term =
        definitions
            .scope()
            .allowing(Effect.RANDOM)
            .checkOperand(formula)
            .asInMatlab(formula.syntax());
    if (!term.type().isArray() && node instanceof Node.Scalar) {
      throw node.error(
          "expected a matrix: a file's name, rows such as [[1, 2], [3, 4]], or a formula such as"
              + " eye(3)");
    }
    SeededValue<Datum> value = definitions.value(formula, term, keys.path(key));
    Type type = Type.matrix(term.type().rows(), term.type().columns(), term.type().isSparse());
    return new SeededMatrix(type, SeededValue.from(seed -> value.at(seed).matrix(), value));
  }

  /**
   * Whether the entries of these {@code rows} need neither {@code dim} nor a name of the problem's.
   */
  static boolean hasPlainNumbers(Node rows, UserDefinitions own) {
    return rows.items().stream()
        .flatMap(row -> row.items().stream())
        .allMatch(
            entry ->
                Formula.parse(entry).names().stream()
                    .allMatch(name -> Scope.isPlain(name) && !own.has(name)));
  }

  /** A file, or rows of plain numbers. */
  static DataMatrix stored(ProblemKeys keys, String key) {
    Node node = keys.node(key);
    if (node instanceof Node.Scalar) {
      return keys.matrixFile(key, node, false).matrix();
    }
    List<Node> rows = rowsOf(node).items();
    int columns = rows.get(0).items().size();
    for (Node row : rows) {
      if (row.items().size() != columns || columns == 0) {
        throw row.error(
            "this row has %d entries and the first has %d; a matrix needs full rows of one length"
                .formatted(row.items().size(), columns));
      }
    }
    double[] entries =
        rows.stream().flatMap(row -> row.items().stream()).mapToDouble(MatrixKeys::entry).toArray();
    keys.keep(key, new KeyValue.Rows(columns, entries));
    return new DataMatrix(new DenseMatrix(rows.size(), columns, entries, true));
  }

  /** A list of numbers is one row. */
  private static Node rowsOf(Node list) {
    return list.items().stream().allMatch(row -> row instanceof Node.Scalar)
        ? new Node.Sequence(List.of(list), list.place())
        : list;
  }

  private static double entry(Node node) {
    double value = Constants.number(Formula.parse(node));
    if (!Double.isFinite(value)) {
      throw node.error("a matrix's entries must be finite numbers");
    }
    return value;
  }
}
