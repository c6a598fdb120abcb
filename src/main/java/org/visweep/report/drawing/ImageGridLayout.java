package org.visweep.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.job.output.FigureStyle;
import org.visweep.report.figure.ImageGrid;
import org.visweep.report.figure.PlotAxis;
import org.visweep.report.figure.RichText;

/** Lays an {@link ImageGrid} out in rows, with its title above and its grey scale to the right. */
final class ImageGridLayout {
  private static final int MOST_ACROSS = 4;
  private static final int SHADES = 256;

  // In units of the font's size.
  private static final double FREE_SIDE = 14.5;
  private static final double SMALLEST_SIDE = 3;
  private static final double LEADING = 1.2;

  /** A flat picture still leaves this share of its side to the scale. */
  private static final double FLATTEST = 0.375;

  final double width;
  final double height;

  private final ImageGrid gallery;
  private final String xLabel;
  private final String yLabel;
  private final double em;
  private final PlotAxis scale;
  private final int across;
  private final double left;
  private final double top;
  private final double names;
  private final double side;
  private final double pictureHeight;

  private ImageGridLayout(ImageGrid gallery, FigureStyle style, double em) {
    this.gallery = gallery;
    this.em = em;
    xLabel = style.xLabel().map(RichText::withoutCommands).orElse("");
    yLabel = style.yLabel().map(RichText::withoutCommands).orElse("");
    scale = PlotAxis.linear("", DoubleStream.of(gallery.black(), gallery.white()));
    int count = gallery.tiles().size();
    int down = 1 + (count - 1) / MOST_ACROSS;
    across = 1 + (count - 1) / down;
    left = em * (yLabel.isBlank() ? 0.5 : 2);
    top = em * (gallery.title().isBlank() ? 0.8 : 2.6);
    names = em * (style.legend() == FigureStyle.LegendPlace.NONE ? 1 : 1 + 2 * LEADING);
    double ticks =
        scale.ticks().stream()
            .mapToDouble(tick -> Typeface.width(tick.label(), em))
            .max()
            .orElse(0);
    double beside = left + across * em + 2 * em + ticks;
    double around = top + down * names + (xLabel.isBlank() ? 0 : LEADING * em);
    double tallest =
        gallery.tiles().stream()
            .mapToDouble(tile -> tallness(tile.matrix()))
            .reduce(FLATTEST, Math::max);
    side =
        Stream.of(
                style.width().map(all -> (all - beside) / across),
                style.height().map(all -> (all - around) / (down * tallest)))
            .flatMap(Optional::stream)
            .reduce(Math::min)
            .orElse(FREE_SIDE * em);
    pictureHeight = side * tallest;
    width = style.width().orElse(beside + across * side);
    height = style.height().orElse(around + down * pictureHeight);
  }

  /**
   * The layout of a {@code gallery}. Its text shrinks only if it would leave the pictures no room.
   */
  static ImageGridLayout of(ImageGrid gallery, FigureStyle style) {
    ImageGridLayout layout = new ImageGridLayout(gallery, style, PlotLayout.fontSize(style));
    while (layout.side < SMALLEST_SIDE * layout.em) {
      layout = new ImageGridLayout(gallery, style, 0.92 * layout.em);
    }
    return layout;
  }

  void paint(Canvas canvas) throws IOException {
    Rectangle2D bar = new Rectangle2D.Double(left + across * (side + em), top, em, pictureHeight);
    Matrix ramp = new DenseMatrix(SHADES, 1, IntStream.range(0, SHADES).asDoubleStream().toArray());
    Path2D lines = new Path2D.Double(bar);
    for (int i = 0; i < gallery.tiles().size(); i++) {
      ImageGrid.Tile tile = gallery.tiles().get(i);
      canvas.image(new GreyRaster(tile.matrix(), gallery.black(), gallery.white()), frame(i));
      lines.append(frame(i), false);
      if (names > em) {
        writeName(canvas, tile.name(), frame(i));
      }
    }
    canvas.image(new GreyRaster(ramp, SHADES - 1, 0), bar);
    double free = Double.POSITIVE_INFINITY;
    for (PlotAxis.Tick tick : scale.ticks()) {
      double share = (tick.value() - gallery.black()) / (gallery.white() - gallery.black());
      double y = bar.getMaxY() - share * bar.getHeight();
      if (share >= 0 && share <= 1 && y <= free) {
        lines.append(new Line2D.Double(bar.getMaxX(), y, bar.getMaxX() + 0.3 * em, y), false);
        canvas.write(tick.label(), em, bar.getMaxX() + 0.55 * em, y + 0.35 * em, 0, Color.BLACK);
        free = y - LEADING * em;
      }
    }
    canvas.draw(lines, Color.BLACK, new BasicStroke((float) (em / PlotLayout.SCREEN_FONT)), "");
    centre(canvas, gallery.title(), width / 2, 1.6 * em, width - em);
    centre(canvas, xLabel, width / 2, height - 0.6 * em, width - em);
    canvas.writeUpwards(Typeface.fitted(yLabel, em, height), em, 1.25 * em, height / 2);
  }

  /** A name that is too wide is wrapped at a blank. */
  private void writeName(Canvas canvas, String name, Rectangle2D frame) {
    String first = Typeface.fitted(name, em, side);
    int blank = first.equals(name) ? -1 : first.lastIndexOf(' ');
    List<String> lines =
        blank < 0 ? List.of(name) : List.of(name.substring(0, blank), name.substring(blank + 1));
    for (int i = 0; i < lines.size(); i++) {
      double baseline = frame.getMaxY() + em * (0.2 + LEADING * (i + 1));
      centre(canvas, lines.get(i), frame.getCenterX(), baseline, side);
    }
  }

  private void centre(Canvas canvas, String text, double x, double baseline, double room) {
    canvas.write(Typeface.fitted(text, em, room), em, x, baseline, 0.5, Color.BLACK);
  }

  private Rectangle2D frame(int index) {
    Matrix matrix = gallery.tiles().get(index).matrix();
    double high = side * tallness(matrix);
    double wide = high * matrix.numCols() / matrix.numRows();
    int row = index / across;
    return new Rectangle2D.Double(
        left + (index % across) * (side + em) + (side - wide) / 2,
        top + row * (pictureHeight + names) + pictureHeight - high,
        wide,
        high);
  }

  /** A picture's height as a share of its longer side. */
  private static double tallness(Matrix matrix) {
    return (double) matrix.numRows() / Math.max(matrix.numRows(), matrix.numCols());
  }
}
