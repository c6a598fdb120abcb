package org.visweep.linalg.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.MatrixMath;
import org.visweep.linalg.Triplets;

/**
 * Sparse LU factorisation with all pivots on the diagonal (Duff and Reid, 1983). Consecutive
 * columns of nearly one pattern are eliminated together in a dense front, whose Schur complement is
 * added to a later front. Rows and columns are numbered by their steps.
 */
final class MultifrontalLu {
  /** The share of a front's factors that may be zeros, for the sake of fewer and wider fronts. */
  private static final double PADDING = 0.1;

  /** The columns of L and the rows of U for a front's pivots, which are its first {@code steps}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Front(int[] steps, double[][] lower, double[][] upper) {}

  /** A Schur complement, which is the last rows of these {@code columns}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Update(int[] steps, double[][] columns) {}

  private final int[] order;
  private final SparseMatrix rows;
  private final SparseMatrix columns;
  private final List<Front> fronts = new ArrayList<>();

  /** The updates that wait for each step. */
  private final Map<Integer, List<Update>> pending = new HashMap<>();

  // The steps of the current front, and the position of each in it, or -1.
  private final int[] members;
  private final int[] positions;
  private int count;

  private MultifrontalLu(SparseMatrix matrix, int[] order) {
    this.order = order;
    int[] steps = EliminationTree.inverse(order);
    Triplets permuted = new Triplets(order.length, order.length, matrix.numActives());
    MatrixMath.forEachEntry(matrix, (i, j, value) -> permuted.add(steps[i], steps[j], value));
    rows = permuted.build();
    columns = MatrixMath.sparseRows(rows.transpose());
    members = new int[order.length];
    positions = new int[order.length];
    Arrays.fill(positions, -1);
  }

  /**
   * The factors, unless they pass {@code mostEntries}. An unknown whose pivot is 0 comes out as
   * nearly 0.
   *
   * @param order best a {@link EliminationTree#postorder}, in which few updates wait at once
   */
  static Optional<MultifrontalLu> of(SparseMatrix matrix, int[] order, long mostEntries) {
    MultifrontalLu factors = new MultifrontalLu(matrix, order);
    long entries = 0;
    for (int first = 0; first < order.length; ) {
      Deadline.check();
      int width = factors.gather(first);
      entries += (long) width * (2 * factors.count - width);
      if (entries > mostEntries || (long) factors.count * factors.count > mostEntries) {
        return Optional.empty();
      }
      factors.eliminate(first, width);
      first += width;
    }
    return Optional.of(factors);
  }

  /**
   * Finds the members of the front that begins at {@code first}, and returns its number of pivots.
   */
  private int gather(int first) {
    include(first);
    includeNeighbours(first);
    int width = 1;
    long zeros = 0;
    for (; first + width < order.length && positions[first + width] >= 0; width++) {
      int before = count;
      includeNeighbours(first + width);
      zeros += (long) (count - before) * width;
      if (zeros > PADDING * (width + 1) * count) {
        keepMembers(before);
        break;
      }
    }
    return width;
  }

  private void includeNeighbours(int step) {
    for (SparseMatrix lines : List.of(rows, columns)) {
      for (int at = lines.colPtrs()[step]; at < lines.colPtrs()[step + 1]; at++) {
        include(Math.max(lines.rowIndices()[at], step));
      }
    }
    for (Update update : pending.getOrDefault(step, List.of())) {
      for (int other : update.steps) {
        include(other);
      }
    }
  }

  private void include(int step) {
    if (positions[step] < 0) {
      positions[step] = count;
      members[count++] = step;
    }
  }

  private void keepMembers(int kept) {
    while (count > kept) {
      positions[members[--count]] = -1;
    }
  }

  private void eliminate(int first, int width) {
    int[] steps = Arrays.copyOf(members, count);
    Arrays.sort(steps);
    double[][] front = new double[count][count];
    for (int k = 0; k < count; k++) {
      positions[steps[k]] = k;
    }
    for (int step = first; step < first + width; step++) {
      assemble(step, front);
    }
    DenseLu.factorLeading(front, width);
    double[][] upper = new double[width][count];
    for (int j = 0; j < count; j++) {
      for (int k = 0; k < Math.min(j + 1, width); k++) {
        upper[k][j] = front[j][k];
      }
    }
    fronts.add(new Front(steps, Arrays.copyOf(front, width), upper));
    if (width < count) {
      pending
          .computeIfAbsent(steps[width], unused -> new ArrayList<>())
          .add(
              new Update(
                  Arrays.copyOfRange(steps, width, count),
                  Arrays.copyOfRange(front, width, count)));
    }
    keepMembers(0);
  }

  /** Adds a pivot's row and column to the {@code front}, and the updates that wait for it. */
  private void assemble(int step, double[][] front) {
    int pivot = positions[step];
    for (int at = rows.colPtrs()[step]; at < rows.colPtrs()[step + 1]; at++) {
      if (rows.rowIndices()[at] >= step) {
        front[positions[rows.rowIndices()[at]]][pivot] += rows.values()[at];
      }
    }
    for (int at = columns.colPtrs()[step]; at < columns.colPtrs()[step + 1]; at++) {
      if (columns.rowIndices()[at] > step) {
        front[pivot][positions[columns.rowIndices()[at]]] += columns.values()[at];
      }
    }
    pending.getOrDefault(step, List.of()).forEach(update -> add(update, front));
    pending.remove(step);
  }

  private void add(Update update, double[][] front) {
    int[] targets = new int[update.steps.length];
    Arrays.setAll(targets, k -> positions[update.steps[k]]);
    for (int j = 0; j < targets.length; j++) {
      double[] from = update.columns[j];
      double[] to = front[targets[j]];
      int skipped = from.length - targets.length;
      for (int i = 0; i < targets.length; i++) {
        to[targets[i]] += from[skipped + i];
      }
    }
  }

  /** The solution for a {@code right} side. */
  double[] solve(double[] right) {
    double[] x = new double[order.length];
    double[] part = new double[order.length];
    Arrays.setAll(x, step -> right[order[step]]);
    for (Front front : fronts) {
      int size = copyEntries(x, front.steps, part);
      for (int k = 0; k < front.lower.length; k++) {
        ColumnMath.add(-part[k], front.lower[k], part, k + 1, size);
      }
      for (int k = 0; k < size; k++) {
        x[front.steps[k]] = part[k];
      }
    }
    double[] solution = new double[order.length];
    for (int index = fronts.size() - 1; index >= 0; index--) {
      Front front = fronts.get(index);
      int size = copyEntries(x, front.steps, part);
      for (int k = front.upper.length - 1; k >= 0; k--) {
        part[k] = (part[k] - ColumnMath.dot(front.upper[k], part, k + 1, size)) / front.upper[k][k];
        x[front.steps[k]] = part[k];
        solution[order[front.steps[k]]] = part[k];
      }
    }
    return solution;
  }

  private static int copyEntries(double[] vector, int[] indices, double[] part) {
    for (int k = 0; k < indices.length; k++) {
      part[k] = vector[indices[k]];
    }
    return indices.length;
  }
}
