package org.visweep.problem.spec;

import java.util.Optional;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.term.Type;
import org.visweep.input.Node;
import org.visweep.linalg.DataMatrix;

/**
 * Data that is not a formula: a file, or rows of plain numbers.
 *
 * @param isRow whether it was one row, which is kept as a vector
 */
record StoredData(Type type, Datum datum, boolean isRow) {
  /** The datum {@code name} among the data of these {@code names}, if it is such. */
  static Optional<StoredData> read(UserDefinitions names, String name) {
    ProblemKeys data = names.data;
    Node value = data.node(name);
    boolean hasRows = value.items().stream().anyMatch(item -> !(item instanceof Node.Scalar));
    if (!ProblemKeys.isFile(value) && !(hasRows && MatrixKeys.hasPlainNumbers(value, names))) {
      return Optional.empty();
    }
    DataMatrix matrix = MatrixKeys.stored(data, name);
    if (matrix.rows() > 1 && matrix.columns() > 1) {
      return Optional.of(new StoredData(Type.of(matrix), Datum.of(matrix), false));
    }
    double[] entries = matrix.matrix().toArray();
    return Optional.of(
        new StoredData(
            Type.shaped(entries.length, 1, false), Datum.of(entries), matrix.rows() == 1));
  }
}
