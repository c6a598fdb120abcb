package org.visweep.linalg;

import java.util.Arrays;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;

/** The {@code M} and {@code q} of one or more lanes, packed into panels when a tile needs them. */
final class LaneMatrix {
  private final DataMatrix matrix;
  private final double @Nullable [] offset;
  private final int rows;
  private final int columns;
  private final boolean isTransposed;
  private double @Nullable [] lanePanels;
  private double @Nullable [] rowPanels;

  LaneMatrix(
      DataMatrix matrix, double @Nullable [] offset, int rows, int columns, boolean isTransposed) {
    this.matrix = matrix;
    this.offset = offset;
    this.rows = rows;
    this.columns = columns;
    this.isTransposed = isTransposed;
  }

  @SuppressWarnings("ArrayEquals") // Only the very same data can be shared.
  boolean holds(DataMatrix otherMatrix, double @Nullable [] otherOffset) {
    return matrix.equals(otherMatrix) && offset == otherOffset;
  }

  boolean isSparse() {
    return matrix.isSparse();
  }

  /** {@code M x + q} for the first {@code count} plain vectors. */
  void multiplyAll(DenseVector[] xs, DenseVector[] results, int count) {
    matrix.packed(isTransposed).multiplyAll(xs, results, count);
    for (int k = 0; offset != null && k < count; k++) {
      VectorMath.addMultiple(1, offset, results[k].values());
    }
  }

  /** For a {@link LaneTile}. */
  double[] lanePanels() {
    if (lanePanels == null) {
      lanePanels = pack(LaneTile.HEIGHT);
    }
    return lanePanels;
  }

  /** For a {@link RowTile}. */
  double[] rowPanels() {
    if (rowPanels == null) {
      rowPanels = pack(RowTile.HEIGHT);
    }
    return rowPanels;
  }

  private double[] pack(int height) {
    double[] entries = matrix.entries();
    int places = (rows + height - 1) / height * height;
    double[] panels = new double[places * (columns + 1)];
    // Only this zero can be added to any number without changing it.
    Arrays.fill(panels, -0.0);
    for (int place = 0; place < places; place++) {
      int row = Math.min(place, rows - 1);
      int at = place / height * height * (columns + 1) + place % height;
      for (int j = 0; j < columns; j++, at += height) {
        panels[at] = entries[isTransposed ? row * columns + j : j * rows + row];
      }
      if (offset != null) {
        panels[at] = offset[row];
      }
    }
    return panels;
  }
}
