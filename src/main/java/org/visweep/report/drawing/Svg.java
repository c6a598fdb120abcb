package org.visweep.report.drawing;

import com.samskivert.mustache.Escapers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.visweep.report.figure.Palette;
import org.visweep.report.table.DisplayNames;

/** An SVG image of paths and rasters that has no ids, so that many can stand in one page. */
final class Svg {
  // Coordinates are whole twentieths of a point, which is finer than print and short to write.
  private static final int SCALE = 20;
  // The command and the number of points of each of PathIterator's kinds of segment.
  private static final String COMMANDS = "mlqcz";
  private static final int[] POINTS = {1, 1, 2, 3, 0};

  private final StringBuilder text = new StringBuilder();

  Svg(String title, double width, double height) {
    text.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.2fpt\" height=\"%.2fpt\""
                + " viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">\n",
            width,
            height,
            scaled(width),
            scaled(height),
            escape(title)));
  }

  /** Adds {@code shape}, filled if {@code stroke} is null. */
  void path(Shape shape, Color color, @Nullable BasicStroke stroke, String method) {
    String paint = '"' + Palette.hex(color) + '"';
    text.append("<path ").append(stroke == null ? "fill=" : "fill=\"none\" stroke=").append(paint);
    if (color.getAlpha() < 255) {
      text.append(" opacity=\"").append(Math.round(color.getAlpha() / 2.55) / 100.0).append('"');
    }
    if (stroke != null) {
      text.append(" stroke-linejoin=\"round\" stroke-width=\"");
      text.append(scaled(stroke.getLineWidth())).append('"');
      text.append(stroke.getEndCap() == BasicStroke.CAP_SQUARE ? " stroke-linecap=\"square\"" : "");
      if (stroke.getDashArray() != null) {
        text.append(" stroke-dasharray=\"");
        for (float dash : stroke.getDashArray()) {
          text.append(scaled(dash)).append(' ');
        }
        text.append('"');
      }
    }
    text.append(owner(method)).append(" d=\"");
    appendSegments(shape);
    text.append("\"/>\n");
  }

  /** Adds a raster that fills {@code frame}, with sharp pixels. */
  void image(byte[] png, Rectangle2D frame) {
    text.append("<image x=\"")
        .append(scaled(frame.getX()))
        .append("\" y=\"")
        .append(scaled(frame.getY()));
    text.append("\" width=\"")
        .append(scaled(frame.getWidth()))
        .append("\" height=\"")
        .append(scaled(frame.getHeight()));
    text.append("\" preserveAspectRatio=\"none\" image-rendering=\"pixelated\"");
    text.append(" href=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(png))
        .append("\"/>\n");
  }

  /** Adds an invisible spot with the tooltip {@code hint}. */
  void hint(double x, double y, String hint, String method) {
    text.append("<circle cx=\"").append(scaled(x)).append("\" cy=\"").append(scaled(y));
    text.append("\" r=\"").append(6 * SCALE).append("\" fill-opacity=\"0\"").append(owner(method));
    text.append("><title>").append(escape(hint)).append("</title></circle>\n");
  }

  String finish() {
    return text + "</svg>\n";
  }

  private void appendSegments(Shape shape) {
    double[] points = new double[6];
    long[] pen = new long[2];
    long[] start = new long[2];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(points);
      text.append(COMMANDS.charAt(kind));
      for (int i = 0; i < 2 * POINTS[kind]; i++) {
        long offset = scaled(points[i]) - pen[i % 2];
        text.append(i > 0 && offset >= 0 ? " " : "").append(offset);
      }
      int last = 2 * POINTS[kind] - 2;
      pen = last < 0 ? start : new long[] {scaled(points[last]), scaled(points[last + 1])};
      start = kind == PathIterator.SEG_MOVETO ? pen : start;
    }
  }

  private static String owner(String method) {
    return method.isEmpty() ? "" : " data-method=\"" + escape(method) + '"';
  }

  private static long scaled(double coordinate) {
    return Math.round(coordinate * SCALE);
  }

  private static String escape(String text) {
    return Escapers.HTML.escape(DisplayNames.oneLine(text));
  }
}
