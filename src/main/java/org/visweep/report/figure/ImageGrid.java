package org.visweep.report.figure;

import java.util.List;
import org.apache.spark.ml.linalg.Matrix;

/** Matrices as pictures side by side, on one scale from {@code black} to {@code white}. */
public record ImageGrid(String title, List<Tile> tiles, double black, double white)
    implements Graphic {
  /** A picture with the name below it. Its first row is at the top. */
  public record Tile(String name, Matrix matrix) {}

  @Override
  public boolean isEmpty() {
    return tiles.isEmpty();
  }

  @Override
  public ImageGrid untitled() {
    return new ImageGrid("", tiles, black, white);
  }
}
