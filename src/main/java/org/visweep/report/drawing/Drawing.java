package org.visweep.report.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.visweep.job.output.FigureStyle;
import org.visweep.report.figure.Graphic;
import org.visweep.report.figure.ImageGrid;
import org.visweep.report.figure.Palette;
import org.visweep.report.figure.Plot;
import org.visweep.report.figure.PlotAxis;

/** A graphic as SVG and as PDF. Text is drawn as outlines, so neither file needs a font. */
public final class Drawing {
  private final String svg;
  private final byte[] pdf;

  private Drawing(String svg, byte[] pdf) {
    this.svg = svg;
    this.pdf = pdf;
  }

  /** Draws {@code graphic}, which is not empty; equal graphics give equal bytes. */
  public static synchronized Drawing of(Graphic graphic, FigureStyle style) {
    try (PDDocument document = new PDDocument()) {
      Canvas canvas;
      if (graphic instanceof Plot plot) {
        PlotLayout layout = PlotLayout.of(plot.standalone().clipped(), style);
        canvas = new Canvas(document, plot.title(), layout.width, layout.height);
        new PlotPainter(layout, canvas).paint();
      } else {
        ImageGrid gallery = (ImageGrid) graphic;
        ImageGridLayout layout = ImageGridLayout.of(gallery, style);
        canvas = new Canvas(document, gallery.title(), layout.width, layout.height);
        layout.paint(canvas);
      }
      String svg = canvas.finish();
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return new Drawing(svg, bytes.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Draws a small plot, which loads the libraries, and throws if this machine cannot draw. */
  public static void rehearse() {
    PlotAxis axis = PlotAxis.linear("x", DoubleStream.of(0, 1));
    List<Plot.Point> points = List.of(new Plot.Point(0, 0, ""), new Plot.Point(1, 1, ""));
    Plot.Series line = new Plot.Series("x", "", Plot.Look.LINE, Palette.line(0), 0, points);
    of(new Plot("x", axis, axis, List.of(line), List.of()), FigureStyle.FREE);
  }

  /** The SVG file, which can also stand inside HTML. */
  public String svg() {
    return svg;
  }

  /** The PDF file. */
  public byte[] pdf() {
    return pdf.clone();
  }
}
