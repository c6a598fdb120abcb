package org.visweep.report.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/**
 * Paints into a PDF and an SVG at once. XChart draws a curve segment by segment, which would start
 * its dashes anew at each point, so segments are joined into one path first.
 */
final class Canvas extends PdfBoxGraphics2D {
  /**
   * A colour that carries its series, because the colour is all that XChart passes to the canvas.
   */
  static final class Ink extends Color {
    private static final long serialVersionUID = 1;
    private final String method;

    Ink(Color color, int alpha, String method) {
      super(color.getRed(), color.getGreen(), color.getBlue(), alpha);
      this.method = method;
    }

    @Override
    public boolean equals(Object other) {
      return super.equals(other) && other instanceof Ink ink && method.equals(ink.method);
    }

    @Override
    public int hashCode() {
      return 31 * super.hashCode() + method.hashCode();
    }
  }

  private record Curve(Path2D path, Ink ink, BasicStroke stroke) {}

  private final Svg svg;
  private @Nullable Curve curve;

  Canvas(PDDocument document, Svg svg, int width, int height) throws IOException {
    super(document, width, height);
    this.svg = svg;
  }

  @Override
  public void draw(Shape shape) {
    BasicStroke stroke = (BasicStroke) getStroke();
    if (shape instanceof Line2D line && getColor() instanceof Ink ink) {
      if (curve == null
          || !curve.ink.equals(ink)
          || !curve.stroke.equals(stroke)
          || !line.getP1().equals(curve.path.getCurrentPoint())) {
        finishCurve();
        curve = new Curve(new Path2D.Double(line), ink, stroke);
      } else {
        curve.path.lineTo(line.getX2(), line.getY2());
      }
    } else if (getColor().getAlpha() > 0) {
      finishCurve();
      super.draw(shape);
      copy(shape, stroke);
    }
  }

  @Override
  public void fill(Shape shape) {
    if (getColor().getAlpha() > 0) {
      // A curve's own markers do not interrupt it.
      if (!(getColor() instanceof Ink ink && curve != null && curve.ink.equals(ink))) {
        finishCurve();
      }
      super.fill(shape);
      copy(shape, null);
    }
  }

  /** Nothing is clipped, as all data is kept within the axes, and a frame is then drawn whole. */
  @Override
  public void setClip(@Nullable Shape clip) {}

  @Override
  public void dispose() {
    finishCurve();
    super.dispose();
  }

  private void finishCurve() {
    Curve finished = curve;
    curve = null;
    if (finished != null) {
      Color color = getColor();
      Stroke stroke = getStroke();
      AffineTransform transform = getTransform();
      setTransform(new AffineTransform());
      setColor(finished.ink);
      setStroke(finished.stroke);
      draw(finished.path);
      setColor(color);
      setStroke(stroke);
      setTransform(transform);
    }
  }

  private void copy(Shape shape, @Nullable BasicStroke stroke) {
    String method = getColor() instanceof Ink ink ? ink.method : "";
    svg.path(getTransform().createTransformedShape(shape), getColor(), stroke, method);
  }
}
