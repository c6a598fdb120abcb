package org.visweep.problem.keys;

import java.util.List;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.linalg.DataMatrix;

/** Reads a key whose value is a matrix: a file, or rows written in place. */
public final class MatrixKeys {
  private MatrixKeys() {}

  public static DataMatrix read(ProblemKeys keys, String key) {
    Node node = keys.node(key);
    if (node instanceof Node.Scalar name) {
      if (!ProblemKeys.isFile(name) && !name.text().matches(".*\\.\\p{Alpha}.*")) {
        throw node.error("expected a matrix: a file's name, or rows such as [[1, 2], [3, 4]]");
      }
      return keys.matrixFile(key, node, false).matrix();
    }
    List<Node> rows = node.items();
    if (rows.isEmpty() || rows.stream().allMatch(row -> row instanceof Node.Scalar)) {
      rows = List.of(node);
    }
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

  private static double entry(Node node) {
    double value = Constants.number(Formula.parse(node));
    if (!Double.isFinite(value)) {
      throw node.error("a matrix's entries must be finite numbers");
    }
    return value;
  }
}
