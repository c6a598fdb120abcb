package org.visweep.formula.kernel;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Type;
import org.visweep.linalg.DataMatrix;

/** Reads or writes a {@link Submatrix} of a sparse matrix, for one run. */
final class SparseSubmatrix {
  private final Submatrix part;
  private final MatrixBuilder builder;

  /** Whether it goes along the selected columns and not the rows, as they are fewer. */
  private final boolean isByColumns;

  /** For each index across the lines, where the part first has it, counted from 1; or 0. */
  private final int[] first;

  /** For each such place, the next one with the same index, likewise. */
  private final int[] next;

  /** Where a row of the part is a vector, its entries go down the one column of the result. */
  private final boolean standsUp;

  SparseSubmatrix(Submatrix part, Type result) {
    this.part = part;
    this.builder = new MatrixBuilder(result);
    isByColumns = part.columns().count() < part.rows().count();
    first = new int[isByColumns ? part.whole().rows() : part.whole().columns()];
    next = new int[(isByColumns ? part.rows() : part.columns()).count()];
    standsUp = result.columns() < part.columns().count();
  }

  void read(KernelArguments arguments, VectorBuffer result) {
    part.check(arguments);
    DataMatrix matrix = Objects.requireNonNull(part.array(arguments).matrix());
    SparseMatrix lines = (isByColumns ? matrix.transpose() : matrix).byRows();
    for (int k = 0; k < next.length; k++) {
      next[k] = first[across(arguments, k)];
      first[across(arguments, k)] = k + 1;
    }
    try {
      builder.begin(result, result.values().length > 0 ? 0 : visit(arguments, lines, false));
      visit(arguments, lines, true);
      builder.finish(result);
    } finally {
      for (int k = 0; k < next.length; k++) {
        first[across(arguments, k)] = 0;
      }
    }
  }

  private int across(KernelArguments arguments, int k) {
    return isByColumns ? part.row(arguments, k) : part.column(arguments, k);
  }

  /** Counts the stored entries of the part, and if it {@code copies}, hands them to the builder. */
  private double visit(KernelArguments arguments, SparseMatrix lines, boolean copies) {
    double count = 0;
    for (int a = 0; a < (isByColumns ? part.columns() : part.rows()).count(); a++) {
      int line = isByColumns ? part.column(arguments, a) : part.row(arguments, a);
      for (int entry = lines.colPtrs()[line]; entry < lines.colPtrs()[line + 1]; entry++) {
        for (int b = first[lines.rowIndices()[entry]] - 1; b >= 0; b = next[b] - 1, count++) {
          if (copies) {
            boolean swaps = isByColumns || standsUp;
            builder.accept(swaps ? b : a, swaps ? a : b, lines.values()[entry]);
          }
        }
      }
    }
    return count;
  }

  /** Makes the whole matrix anew. Where an index is repeated, its last value counts. */
  void write(KernelArguments arguments, VectorBuffer result) {
    part.check(arguments);
    Map<Integer, Integer> rows = new HashMap<>();
    Map<Integer, Integer> columns = new HashMap<>();
    IntStream.range(0, part.rows().count()).forEach(i -> rows.put(part.row(arguments, i), i));
    IntStream.range(0, part.columns().count())
        .forEach(j -> columns.put(part.column(arguments, j), j));
    double[] entries = part.array(arguments).values();
    builder.begin(result, MatrixBuilder.count(result) + entries.length);
    MatrixBuilder.forEachEntry(
        result,
        part.whole(),
        (row, column, value) -> {
          if (!rows.containsKey(row) || !columns.containsKey(column)) {
            builder.accept(row, column, value);
          }
        });
    columns.forEach(
        (column, j) ->
            rows.forEach(
                (row, i) -> builder.accept(row, column, entries[j * part.rows().count() + i])));
    builder.finish(result);
  }
}
