package org.visweep.formula.kernel;

import java.util.List;
import java.util.OptionalInt;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Type;
import org.visweep.linalg.DataMatrix;

/**
 * Some rows and columns of an array of the type {@code whole}. The kernels take the arguments of
 * both kinds of indices, and then the array to read, or the entries to write.
 */
public record Submatrix(Type whole, Indices rows, Indices columns) {
  private static final int ROWS = 0;
  private static final int COLUMNS = 1;
  private static final int ARRAY = 2;

  /** A kernel whose arguments are the rows, the columns and an array. */
  private interface Access extends FunctionKernel {
    @Override
    default List<Integer> risks() {
      return List.of(ROWS, COLUMNS);
    }

    @Override
    default boolean moves(int position) {
      return position == ARRAY;
    }
  }

  /** Reads a {@code part} into a result of this {@code type}. */
  public record Reading(Submatrix part, Type type) implements Access {
    @Override
    public Code forRun(Values inputs) {
      return part.whole.isSparse() ? new SparseSubmatrix(part, type)::read : part::read;
    }
  }

  /** Writes a {@code part} of its result, from a dense array of the part's size. */
  public record Writing(Submatrix part) implements Access {
    @Override
    public Code forRun(Values inputs) {
      return part.whole.isSparse() ? new SparseSubmatrix(part, part.whole)::write : part::write;
    }
  }

  /**
   * Where it begins among the entries of the whole, given its first {@code row} and {@code column};
   * empty unless it is in range and its entries follow each other.
   */
  public OptionalInt start(double row, double column) {
    boolean isUnbroken = columns.count() == 1 || rows.count() == whole.rows();
    return isUnbroken && rows.areNeighboursFrom(row) && columns.areNeighboursFrom(column)
        ? OptionalInt.of(((int) column - 1) * whole.rows() + (int) row - 1)
        : OptionalInt.empty();
  }

  void check(KernelArguments arguments) {
    rows.check(arguments, ROWS);
    columns.check(arguments, COLUMNS);
  }

  int row(KernelArguments arguments, int k) {
    return rows.index(arguments, ROWS, k);
  }

  int column(KernelArguments arguments, int k) {
    return columns.index(arguments, COLUMNS, k);
  }

  VectorBuffer array(KernelArguments arguments) {
    return arguments.buffer(ARRAY);
  }

  private void read(KernelArguments arguments, VectorBuffer result) {
    check(arguments);
    DataMatrix fixed = array(arguments).matrix();
    double[] to = result.values();
    if (fixed != null && rows.count() == 1 && columns.step() == 1) {
      // In the transpose, a row's entries lie side by side.
      int from = row(arguments, 0) * whole.columns() + column(arguments, 0);
      System.arraycopy(fixed.transpose().entries(), from, to, 0, to.length);
      return;
    }
    double[] from = array(arguments).values();
    for (int j = 0, at = 0; j < columns.count(); j++, at += rows.count()) {
      int top = column(arguments, j) * whole.rows();
      if (rows.step() == 1 && rows.count() > 1) {
        System.arraycopy(from, top + row(arguments, 0), to, at, rows.count());
      } else {
        for (int i = 0; i < rows.count(); i++) {
          to[at + i] = from[top + row(arguments, i)];
        }
      }
    }
  }

  private void write(KernelArguments arguments, VectorBuffer result) {
    check(arguments);
    double[] from = array(arguments).values();
    double[] to = result.values();
    for (int j = 0, at = 0; j < columns.count(); j++, at += rows.count()) {
      int top = column(arguments, j) * whole.rows();
      if (rows.step() == 1 && rows.count() > 1) {
        System.arraycopy(from, at, to, top + row(arguments, 0), rows.count());
      } else {
        for (int i = 0; i < rows.count(); i++) {
          to[top + row(arguments, i)] = from[at + i];
        }
      }
    }
  }
}
