package org.visweep.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.report.table.DisplayNames;

/** Lays an {@link ImageGrid} out in rows, with its title above and its grey scale to the right. */
final class ImageGridLayout {
  private static final int MOST_ACROSS = 4;
  private static final int SIDE = 160;
  private static final int GAP = 12;
  private static final int TITLE_ROOM = 32;
  private static final int NAME_LINES = 2;
  private static final int LEADING = 13;
  private static final int BAR_WIDTH = 10;
  private static final int LEAST_BAR_HEIGHT = 60;
  private static final int SHADES = 256;

  /** A raster and where it goes, in points from the top left. */
  record Placed(GreyRaster raster, Rectangle2D frame) {}

  private final ImageGrid gallery;
  private final int across;
  private final int down;
  private final double pictureHeight;
  private final PlotAxis scale;

  ImageGridLayout(ImageGrid gallery) {
    this.gallery = gallery;
    int count = gallery.tiles().size();
    down = 1 + (count - 1) / MOST_ACROSS;
    across = 1 + (count - 1) / down;
    pictureHeight =
        gallery.tiles().stream()
            .mapToDouble(tile -> height(tile.matrix()))
            .reduce(LEAST_BAR_HEIGHT, Math::max);
    scale = PlotAxis.linear("", DoubleStream.of(gallery.black(), gallery.white()));
  }

  int width() {
    double ticks = scale.ticks().stream().mapToDouble(AxisLabels::width).max().orElse(0);
    return (int) (bar().getMaxX() + 6 + ticks + GAP);
  }

  int height() {
    return (int) (TITLE_ROOM + down * rowHeight());
  }

  /** The pictures, and last the scale. */
  List<Placed> rasters() {
    List<Placed> placed = new ArrayList<>();
    for (int i = 0; i < gallery.tiles().size(); i++) {
      placed.add(
          new Placed(
              new GreyRaster(gallery.tiles().get(i).matrix(), gallery.black(), gallery.white()),
              frame(i)));
    }
    Matrix ramp = new DenseMatrix(SHADES, 1, IntStream.range(0, SHADES).asDoubleStream().toArray());
    placed.add(new Placed(new GreyRaster(ramp, SHADES - 1, 0), bar()));
    return placed;
  }

  /** Paints all but the rasters. */
  void paint(Graphics2D canvas) {
    canvas.setColor(Color.WHITE);
    canvas.fill(new Rectangle2D.Double(0, 0, width(), height()));
    Path2D lines = new Path2D.Double(bar());
    Path2D text = new Path2D.Double();
    centre(text, fitted(gallery.title(), 13, width() - GAP), 13, width() / 2.0, 20);
    for (int i = 0; i < gallery.tiles().size(); i++) {
      lines.append(frame(i), false);
      writeName(text, gallery.tiles().get(i).name(), frame(i));
    }
    for (PlotAxis.Tick tick : scale.ticks()) {
      double share = (tick.value() - gallery.black()) / (gallery.white() - gallery.black());
      if (share >= 0 && share <= 1) {
        double y = bar().getMaxY() - share * bar().getHeight();
        lines.append(new Line2D.Double(bar().getMaxX(), y, bar().getMaxX() + 3, y), false);
        AxisLabels.write(text, tick, bar().getMaxX() + 6, y + 4);
      }
    }
    canvas.setColor(Color.BLACK);
    canvas.setStroke(new BasicStroke(1));
    canvas.draw(lines);
    canvas.fill(text);
  }

  /** A name that is too wide is wrapped at a blank. */
  private static void writeName(Path2D text, String name, Rectangle2D frame) {
    String whole = DisplayNames.oneLine(name);
    String first = fitted(whole, AxisLabels.SIZE, SIDE);
    int blank = first.equals(whole) ? -1 : first.lastIndexOf(' ');
    List<String> lines =
        blank < 0
            ? List.of(first)
            : List.of(
                whole.substring(0, blank),
                fitted(whole.substring(blank + 1), AxisLabels.SIZE, SIDE));
    for (int i = 0; i < lines.size(); i++) {
      centre(
          text,
          lines.get(i),
          AxisLabels.SIZE,
          frame.getCenterX(),
          frame.getMaxY() + 2 + LEADING * (i + 1));
    }
  }

  private static String fitted(String text, float size, double room) {
    int length = SIDE;
    while (length > 2 && Typeface.width(DisplayNames.shortened(text, length), size) > room) {
      length--;
    }
    return DisplayNames.shortened(text, length);
  }

  private static void centre(Path2D text, String line, float size, double x, double baseline) {
    text.append(Typeface.outline(line, size, x - Typeface.width(line, size) / 2, -baseline), false);
  }

  private double rowHeight() {
    return pictureHeight + NAME_LINES * LEADING + GAP;
  }

  private Rectangle2D frame(int index) {
    Matrix matrix = gallery.tiles().get(index).matrix();
    double width = height(matrix) * matrix.numCols() / matrix.numRows();
    int row = index / across;
    return new Rectangle2D.Double(
        GAP + (index % across) * (SIDE + GAP) + (SIDE - width) / 2,
        TITLE_ROOM + row * rowHeight() + pictureHeight - height(matrix),
        width,
        height(matrix));
  }

  private static double height(Matrix matrix) {
    return (double) SIDE * matrix.numRows() / Math.max(matrix.numRows(), matrix.numCols());
  }

  private Rectangle2D bar() {
    return new Rectangle2D.Double(
        GAP + across * (SIDE + GAP), TITLE_ROOM, BAR_WIDTH, pictureHeight);
  }
}
