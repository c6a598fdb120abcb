package org.visweep.formula.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Type;

/**
 * An element-wise operation on the entries that are stored in any of its sparse arguments. The
 * result is 0 elsewhere. Other arguments are numbers, dense matrices of the same size, or rows and
 * columns that are broadcast.
 */
public record SparsePointwise(Operation operation, List<Type> operands, Type type)
    implements FunctionKernel {
  @Override
  public Code forRun(Values inputs) {
    return this::apply;
  }

  private void apply(KernelArguments arguments, VectorBuffer result) {
    int[] sparse =
        IntStream.range(0, operands.size()).filter(k -> operands.get(k).isSparse()).toArray();
    SparseMatrix[] byRows =
        Arrays.stream(sparse)
            .mapToObj(k -> arguments.sparse(k).byRows())
            .toArray(SparseMatrix[]::new);
    int[] next = new int[sparse.length];
    double[] entries = new double[3];
    MatrixBuilder builder = new MatrixBuilder(type);
    builder.begin(
        result, Arrays.stream(byRows).mapToDouble(matrix -> matrix.values().length).sum());
    for (int row = 0; row < type.rows(); row++) {
      for (int column; (column = nextColumn(byRows, next, row)) < type.columns(); ) {
        readOthers(arguments, row, column, entries);
        for (int s = 0; s < sparse.length; s++) {
          boolean isStored = columnAt(byRows[s], next[s], row) == column;
          entries[sparse[s]] = isStored ? byRows[s].values()[next[s]++] : 0;
        }
        builder.accept(row, column, operation.rule().apply(entries[0], entries[1], entries[2]));
      }
    }
    builder.finish(result);
  }

  private void readOthers(KernelArguments arguments, int row, int column, double[] entries) {
    for (int k = 0; k < operands.size(); k++) {
      if (operands.get(k).isScalar()) {
        entries[k] = arguments.number(k);
      } else if (!operands.get(k).isSparse()) {
        Type dense = operands.get(k);
        int top = dense.columns() == 1 ? 0 : column * dense.rows();
        entries[k] = arguments.entries(k)[dense.rows() == 1 ? top : top + row];
      }
    }
  }

  private static int nextColumn(SparseMatrix[] byRows, int[] next, int row) {
    int column = Integer.MAX_VALUE;
    for (int s = 0; s < byRows.length; s++) {
      column = Math.min(column, columnAt(byRows[s], next[s], row));
    }
    return column;
  }

  private static int columnAt(SparseMatrix byRows, int entry, int row) {
    return entry < byRows.colPtrs()[row + 1] ? byRows.rowIndices()[entry] : Integer.MAX_VALUE;
  }
}
