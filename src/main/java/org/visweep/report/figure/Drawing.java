package org.visweep.report.figure;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.knowm.xchart.XYChart;

/** A graphic as SVG and as PDF. Text is drawn as outlines, so neither file needs a font. */
public final class Drawing {
  private static final int MOST_HINTS = 600;

  private final String svg;
  private final byte[] pdf;

  private Drawing(String svg, byte[] pdf) {
    this.svg = svg;
    this.pdf = pdf;
  }

  /** Draws {@code graphic}, which is not empty; equal graphics give equal bytes. */
  public static synchronized Drawing of(Graphic graphic) {
    try (PDDocument document = new PDDocument()) {
      Svg svg =
          graphic instanceof Plot plot
              ? draw(plot.printed(), document)
              : draw((ImageGrid) graphic, document);
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return new Drawing(svg.finish(), bytes.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Svg draw(Plot plot, PDDocument document) throws IOException {
    XYChart chart = Charts.of(plot);
    Svg svg = new Svg(plot.title(), chart.getWidth(), chart.getHeight());
    Canvas canvas = new Canvas(document, svg, chart.getWidth(), chart.getHeight());
    chart.paint(canvas, chart.getWidth(), chart.getHeight());
    DoubleUnaryOperator across = x -> chart.getScreenXFromChart(Charts.share(plot.x(), x));
    DoubleUnaryOperator down = y -> chart.getScreenYFromChart(Charts.share(plot.y(), y));
    new AxisLabels(plot, across, down).paint(canvas);
    canvas.dispose();
    addHints(plot, svg, across, down);
    try (PDPageContentStream content = newPage(document, chart.getWidth(), chart.getHeight())) {
      content.drawForm(canvas.getXFormObject());
    }
    return svg;
  }

  private static Svg draw(ImageGrid gallery, PDDocument document) throws IOException {
    ImageGridLayout sheet = new ImageGridLayout(gallery);
    Svg svg = new Svg(gallery.title(), sheet.width(), sheet.height());
    Canvas canvas = new Canvas(document, svg, sheet.width(), sheet.height());
    sheet.paint(canvas);
    canvas.dispose();
    try (PDPageContentStream content = newPage(document, sheet.width(), sheet.height())) {
      content.drawForm(canvas.getXFormObject());
      for (ImageGridLayout.Placed placed : sheet.rasters()) {
        Rectangle2D frame = placed.frame();
        svg.image(placed.raster().png(), frame);
        content.drawImage(
            placed.raster().in(document),
            (float) frame.getX(),
            (float) (sheet.height() - frame.getMaxY()),
            (float) frame.getWidth(),
            (float) frame.getHeight());
      }
    }
    return svg;
  }

  private static PDPageContentStream newPage(PDDocument document, int width, int height)
      throws IOException {
    PDPage page = new PDPage(new PDRectangle(width, height));
    document.addPage(page);
    return new PDPageContentStream(document, page);
  }

  /** Draws a small plot, which loads the libraries, and throws if this machine cannot draw. */
  public static void rehearse() {
    PlotAxis axis = PlotAxis.linear("x", DoubleStream.of(0, 1));
    List<Plot.Point> points = List.of(new Plot.Point(0, 0, ""), new Plot.Point(1, 1, ""));
    Plot.Series line = new Plot.Series("x", "", Plot.Look.LINE, Palette.line(0), 0, points);
    of(new Plot("x", axis, axis, List.of(line), List.of()));
  }

  /** The SVG file, which can also stand inside HTML. */
  public String svg() {
    return svg;
  }

  /** The PDF file. */
  public byte[] pdf() {
    return pdf.clone();
  }

  /** Tooltips are placed a few points apart, and always on a series' last point. */
  private static void addHints(
      Plot plot, Svg svg, DoubleUnaryOperator across, DoubleUnaryOperator down) {
    for (Plot.Series series : plot.series()) {
      double previous = Double.POSITIVE_INFINITY;
      for (int i = series.points().size() - 1; i >= 0; i--) {
        Plot.Point point = series.points().get(i);
        double x = across.applyAsDouble(point.x());
        if (!point.hint().isEmpty() && !Double.isNaN(point.y()) && previous - x >= 12) {
          svg.hint(
              x,
              down.applyAsDouble(point.y()),
              series.name() + ": " + point.hint(),
              series.method());
          previous = x;
        }
      }
    }
    if (plot.labels().size() <= MOST_HINTS) {
      for (Plot.Label label : plot.labels()) {
        svg.hint(across.applyAsDouble(label.x()), down.applyAsDouble(label.y()), label.hint(), "");
      }
    }
  }
}
