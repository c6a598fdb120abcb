package org.visweep.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.visweep.job.output.FigureSpec;
import org.visweep.job.output.FigureStyle;
import org.visweep.report.drawing.Marker;
import org.visweep.report.figure.Figures;
import org.visweep.report.figure.ImageGrid;
import org.visweep.report.figure.Palette;
import org.visweep.report.figure.Plot;
import org.visweep.report.figure.PlotAxis;
import org.visweep.report.figure.ReportFigure;
import org.visweep.report.figure.RichText;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.ScriptJson;

/** A figure's plots as the Python package reads them, to draw them with Matplotlib. */
public final class FigureJson {
  /** Sizes are in points; {@code notes} say what is not drawn. */
  private record Whole(
      @Nullable Double width,
      @Nullable Double height,
      @Nullable Double fontSize,
      FigureStyle.LegendPlace legend,
      List<Panel> panels,
      List<String> notes) {}

  /** A plot with its axes, or one picture. */
  private record Panel(
      RichText title,
      Axis x,
      Axis y,
      List<Curve> curves,
      List<Text> texts,
      @Nullable Picture picture) {}

  private record Axis(RichText title, boolean log, double min, double max, List<RichText> names) {}

  private record Curve(
      RichText name,
      Plot.Look look,
      String color,
      double width,
      List<Double> dashes,
      String marker,
      List<Integer> marks,
      List<Double> x,
      List<Double> y) {}

  private record Text(double x, double y, String text, String color) {}

  /** Its entries are column by column. */
  private record Picture(int rows, List<Double> entries, double black, double white) {}

  private FigureJson() {}

  /** The figure that a {@code spec} describes, which is one of the study's or any other. */
  public static String of(Study study, FigureSpec spec) {
    List<FigureSpec> specs = List.of(spec);
    Figures figures = Figures.of(new Summaries(study, study.tables(), specs), specs, true);
    FigureStyle style = spec.style();
    return ScriptJson.of(
        new Whole(
            style.width().orElse(null),
            style.height().orElse(null),
            style.fontSize().orElse(null),
            style.legend(),
            figures.placedFigures().stream().flatMap(one -> panels(one).stream()).toList(),
            figures.notes()));
  }

  private static List<Panel> panels(ReportFigure placed) {
    if (placed.figure().graphic() instanceof Plot plot) {
      return List.of(panel(plot.standalone()));
    }
    ImageGrid grid = (ImageGrid) placed.figure().graphic();
    return grid.tiles().stream()
        .map(
            tile ->
                new Panel(
                    RichText.of(tile.name()),
                    label(placed.style().xLabel()),
                    label(placed.style().yLabel()),
                    List.of(),
                    List.of(),
                    new Picture(
                        tile.matrix().numRows(),
                        Arrays.stream(tile.matrix().toArray()).boxed().toList(),
                        grid.black(),
                        grid.white())))
        .toList();
  }

  private static Axis label(Optional<String> text) {
    return new Axis(RichText.of(RichText.withoutCommands(text.orElse(""))), false, 0, 1, List.of());
  }

  private static Panel panel(Plot plot) {
    return new Panel(
        RichText.of(plot.title()),
        axis(plot.x()),
        axis(plot.y()),
        plot.series().stream().map(series -> curve(plot, series)).toList(),
        plot.labels().stream()
            .map(one -> new Text(one.x(), one.y(), one.text().strip(), Palette.hex(one.color())))
            .toList(),
        null);
  }

  private static Axis axis(PlotAxis axis) {
    return new Axis(
        RichText.of(axis.title()),
        axis.logarithmic(),
        axis.min(),
        axis.max(),
        axis.names().stream().map(RichText::of).toList());
  }

  private static Curve curve(Plot plot, Plot.Series series) {
    return new Curve(
        RichText.of(series.name()),
        series.look(),
        Palette.hex(series.color()),
        series.look().lineWidth(),
        Palette.dashes(series.dashes()),
        Marker.of(series).matplotlib(),
        plot.marks(series),
        series.points().stream().map(Plot.Point::x).toList(),
        series.points().stream().map(Plot.Point::y).toList());
  }
}
