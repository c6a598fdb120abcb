package org.visweep.report.drawing;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * Paints a page of a PDF and an SVG at once, in points from the top left. What is painted for a
 * {@code method} can be hidden with it on the report's page.
 */
final class Canvas {
  private record Picture(GreyRaster raster, Rectangle2D frame) {}

  private final PDDocument document;
  private final PDRectangle size;
  private final PdfBoxGraphics2D pdf;
  private final Svg svg;
  private final List<Picture> pictures = new ArrayList<>();

  Canvas(PDDocument document, String title, double width, double height) throws IOException {
    this.document = document;
    size = new PDRectangle((float) width, (float) height);
    pdf = new PdfBoxGraphics2D(document, size);
    svg = new Svg(title, width, height);
    fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE, "");
  }

  /** Adds a point to a {@code path}, as the start of a new line if it {@code begins} one. */
  static void extend(Path2D path, boolean begins, double x, double y) {
    if (begins) {
      path.moveTo(x, y);
    } else {
      path.lineTo(x, y);
    }
  }

  void draw(Shape shape, Color color, BasicStroke stroke, String method) {
    pdf.setColor(color);
    pdf.setStroke(stroke);
    pdf.draw(shape);
    svg.path(shape, color, stroke, method);
  }

  void fill(Shape shape, Color color, String method) {
    pdf.setColor(color);
    pdf.fill(shape);
    svg.path(shape, color, null, method);
  }

  /** Writes a line of text, of which a {@code share} lies to the left of {@code x}. */
  void write(String text, double size, double x, double baseline, double share, Color color) {
    double left = x - share * Typeface.width(text, size);
    paint(text, size, AffineTransform.getTranslateInstance(left, baseline), color);
  }

  /** Writes a line that runs upwards, with its middle at {@code y}. */
  void writeUpwards(String text, double size, double baseline, double y) {
    AffineTransform place =
        AffineTransform.getTranslateInstance(baseline, y + Typeface.width(text, size) / 2);
    place.quadrantRotate(-1);
    paint(text, size, place, Color.BLACK);
  }

  private void paint(String text, double size, AffineTransform place, Color color) {
    if (!text.isBlank()) {
      fill(place.createTransformedShape(Typeface.outline(text, size)), color, "");
    }
  }

  void image(GreyRaster raster, Rectangle2D frame) throws IOException {
    svg.image(raster.png(), frame);
    pictures.add(new Picture(raster, frame));
  }

  /** Adds an invisible spot with a tooltip to the SVG. */
  void hint(double x, double y, String hint, String method) {
    svg.hint(x, y, hint, method);
  }

  /** Adds the page to the document, and returns the SVG. */
  String finish() throws IOException {
    pdf.dispose();
    PDPage page = new PDPage(size);
    document.addPage(page);
    try (PDPageContentStream content = new PDPageContentStream(document, page)) {
      content.drawForm(pdf.getXFormObject());
      for (Picture picture : pictures) {
        Rectangle2D frame = picture.frame();
        content.drawImage(
            picture.raster().in(document),
            (float) frame.getX(),
            (float) (size.getHeight() - frame.getMaxY()),
            (float) frame.getWidth(),
            (float) frame.getHeight());
      }
    }
    return svg.finish();
  }
}
