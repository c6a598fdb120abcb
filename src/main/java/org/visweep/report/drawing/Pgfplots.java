package org.visweep.report.drawing;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.visweep.job.output.FigureStyle;
import org.visweep.job.output.FigureStyle.LegendPlace;
import org.visweep.report.figure.Palette;
import org.visweep.report.figure.Plot;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.figure.PlotAxis;
import org.visweep.report.figure.PlotAxis.Tick;
import org.visweep.report.figure.ReportFigure;
import org.visweep.report.figure.RichText;
import org.visweep.report.table.Latex;
import org.visweep.report.table.Numbers;

/** Writes a figure as LaTeX, to be read with {@code \input} from beside its other files. */
public final class Pgfplots {
  /** 12 cm, which fits the line of the article class. */
  private static final double USUAL_WIDTH = 340;

  /** The layout measures another font than the document's, so it gets this share of the width. */
  private static final double SAFETY = 0.94;

  private static final String FOLDER = "\\ifx\\CurrentFilePath\\empty\\else\\CurrentFilePath/\\fi ";

  /** The tables of pgfplots cannot hold a name with a comma. */
  private static final String READER =
      """
      %% \\readpoints{first line}{last line}{x}{y} sets \\points. Columns count from the right.
      \\edef\\datafile{%s%s.csv}
      \\ExplSyntaxOn
      \\cs_set_protected:Npn \\readpoints #1#2#3#4 {
        \\tl_set:Nn \\points {} \\int_zero:N \\l_tmpa_int \\ior_open:Nn \\g_tmpa_ior {\\datafile}
        \\ior_str_map_inline:Nn \\g_tmpa_ior {
          \\int_incr:N \\l_tmpa_int
          \\int_compare:nT {#1 <= \\l_tmpa_int <= #2} {
            \\seq_set_split:Nnn \\l_tmpa_seq {,} {##1}
            \\tl_put_right:Nx \\points {(\\seq_item:Nn \\l_tmpa_seq {#3}, \\seq_item:Nn \\l_tmpa_seq {#4})} } }
        \\ior_close:N \\g_tmpa_ior }
      \\ExplSyntaxOff
      """;

  private final PlotLayout layout;
  private final Plot plot;
  private final CsvPoints csv;
  private final StringBuilder text = new StringBuilder();

  private Pgfplots(PlotLayout layout, CsvPoints csv) {
    this.layout = layout;
    this.csv = csv;
    plot = layout.plot;
  }

  /** The text of the file. Pictures have more pixels than TeX can hold, so their PDF stands in. */
  public static String of(ReportFigure placed) {
    FigureStyle style = placed.style();
    if (!(placed.figure().graphic() instanceof Plot plot)) {
      return "%% Needs \\usepackage{graphicx}.\n\\includegraphics[width=%s]{%s%s.pdf}%%\n"
          .formatted(
              style.width().map(Pgfplots::length).orElse("\\linewidth"), FOLDER, placed.name());
    }
    FigureStyle narrower = style.withWidth(SAFETY * style.width().orElse(USUAL_WIDTH));
    return new Pgfplots(
            PlotLayout.of(plot.standalone().clipped(), narrower),
            new CsvPoints(placed.figure().numbers()))
        .write(placed.name());
  }

  private String write(String name) {
    text.append("% Needs \\usepackage{pgfplots}, and " + name + ".csv beside this file.\n");
    text.append("\\begin{tikzpicture}\n").append(READER.formatted(FOLDER, name));
    text.append("\\pgfplotsset{compat=1.16}\n");
    text.append(
        "\\fontsize{%s}{%s}\\selectfont\n"
            .formatted(decimal(layout.fontSize), decimal(1.2 * layout.fontSize)));
    text.append(
        axisOptions().stream().collect(Collectors.joining(",\n  ", "\\begin{axis}[\n  ", "]\n")));
    plot.series().forEach(this::add);
    for (Plot.Label label : layout.labels()) {
      text.append(
          "\\node[align=center, text=%s] at (%s, %s) {%s};\n"
              .formatted(
                  color(label.color()),
                  Numbers.exact(label.x()),
                  Numbers.exact(label.y()),
                  label.text().lines().map(Pgfplots::latex).collect(Collectors.joining("\\\\"))));
    }
    return text + "\\end{axis}\n\\end{tikzpicture}%\n";
  }

  private List<String> axisOptions() {
    List<String> options = new ArrayList<>();
    options.add(
        "scale only axis, width=%s, height=%s"
            .formatted(length(layout.frame.getWidth()), length(layout.frame.getHeight())));
    options.add("title={" + latex(layout.title()) + "}, title style={yshift=-0.6em}");
    options.addAll(axis("x", plot.x(), layout.xLabel(), layout.xTicks()));
    options.addAll(axis("y", plot.y(), layout.yLabel(), layout.yTicks()));
    options.add(
        "label style={inner sep=0.15em}, tick label style={inner sep=0.25em}, scaled ticks=false");
    options.add(
        "tick pos=left, tick align=outside, major tick length=0.36em, minor tick length=0.18em");
    options.add(plot.has(Look.CELLS) ? "axis on top" : "grid=major, grid style={black!9}");
    options.add(
        "unbounded coords=jump, every axis plot/.style={line join=round, mark options={solid}}");
    options.add("legend cell align=left, legend columns=" + layout.legend.columns());
    options.add(
        "legend style={draw=none, fill opacity=0.85, text opacity=1, inner sep=0.1em, nodes={inner"
            + " sep=0.15em}}");
    options.add("legend style={" + legendPlace() + "}");
    return options;
  }

  private static List<String> axis(String xy, PlotAxis axis, String label, List<Tick> ticks) {
    List<Tick> minor = axis.ticks().stream().filter(tick -> !ticks.contains(tick)).toList();
    Function<Tick, String> value = tick -> Numbers.exact(tick.value());
    return List.of(
        "%slabel={%s}".formatted(xy, latex(label)),
        "%1$smode=%2$s, %1$smin=%3$s, %1$smax=%4$s"
            .formatted(
                xy,
                axis.logarithmic() ? "log" : "normal",
                Numbers.exact(axis.min()),
                Numbers.exact(axis.max())),
        xy + "tick=" + list(ticks, value),
        xy + "ticklabels=" + list(ticks, tick -> "{" + latex(tick.label()) + "}"),
        "minor " + xy + (minor.isEmpty() ? " tick num=0" : "tick=" + list(minor, value)));
  }

  private static String list(List<Tick> ticks, Function<Tick, String> text) {
    return ticks.isEmpty()
        ? "\\empty"
        : ticks.stream().map(text).collect(Collectors.joining(",", "{", "}"));
  }

  private String legendPlace() {
    return switch (layout.place) {
      case BELOW ->
          "at={(%s, 0)}, anchor=north, yshift=-3.2em"
              .formatted(
                  decimal((layout.width / 2 - layout.frame.getX()) / layout.frame.getWidth()));
      case UPPER_LEFT -> "at={(0.02, 0.98)}, anchor=north west";
      case UPPER_RIGHT -> "at={(0.98, 0.98)}, anchor=north east";
      case LOWER_LEFT -> "at={(0.02, 0.02)}, anchor=south west";
      case LOWER_RIGHT -> "at={(0.98, 0.02)}, anchor=south east";
      default -> "at={(1, 1)}, anchor=north west, xshift=0.5em";
    };
  }

  /** A curve that the frame has cut, and all that is no curve, has its coordinates written out. */
  private void add(Series series) {
    List<Point> points = series.points();
    if (points.stream().allMatch(Point::isBreak)) {
      return;
    }
    Optional<CsvPoints.Range> rows =
        points.size() < 2 || series.look().isArea() ? Optional.empty() : csv.find(points);
    rows.ifPresent(
        found ->
            text.append(
                "\\readpoints{%s}{%s}{%s}{%s}\n"
                    .formatted(
                        found.firstLine(), found.lastLine(), found.xColumn(), found.yColumn())));
    text.append("\\addplot[" + String.join(", ", options(series)) + "] coordinates {");
    text.append(rows.isPresent() ? "\\points" : coordinates(points)).append("};\n");
    if (series.look() != Look.BAND && layout.place != LegendPlace.NONE) {
      String name = layout.legend.names().get(layout.legend.series().indexOf(series));
      text.append("\\addlegendentry{" + latex(name) + "}\n");
    }
  }

  private static String coordinates(List<Point> points) {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      String y = point.isBreak() ? "nan" : Numbers.exact(point.y());
      all.append(i % 4 == 0 ? "\n  (" : " (").append(Numbers.exact(point.x()) + ", " + y + ")");
    }
    return all.toString();
  }

  private List<String> options(Series series) {
    String color = color(series.color());
    if (series.look().isArea()) {
      return List.of(
          "draw=none, fill=" + color,
          series.look() == Look.BAND
              ? "fill opacity=" + Palette.BAND_OPACITY + ", forget plot"
              : "area legend");
    }
    List<String> options = new ArrayList<>(List.of("color=" + color));
    options.add(
        series.look() == Look.DOTS
            ? "only marks"
            : "line width=" + length(series.look().lineWidth() * layout.scale()));
    List<Double> dashes = Palette.dashes(series.dashes());
    StringBuilder pattern = new StringBuilder("dash pattern=");
    for (int i = 0; i < dashes.size(); i++) {
      pattern.append(i % 2 == 0 ? " on " : " off ").append(length(dashes.get(i) * layout.scale()));
    }
    options.add(dashes.isEmpty() ? "solid" : pattern.toString());
    if (series.look() == Look.STEPS || series.look() == Look.OUTLINE) {
      options.add(series.look() == Look.STEPS ? "const plot" : "line cap=rect");
    }
    options.addAll(marks(series));
    return options;
  }

  /** pgfplots counts the points from 1, and without the gaps. */
  private List<String> marks(Series series) {
    List<Integer> marks = plot.marks(series);
    List<Point> points = series.points();
    if (marks.isEmpty()) {
      return List.of();
    }
    List<String> options = new ArrayList<>(List.of(Marker.of(series).pgfplots()));
    options.add("mark size=" + length(0.8 * layout.markerRadius(series)));
    if (marks.size() < points.stream().filter(point -> !point.isBreak()).count()) {
      options.add(
          marks.stream()
              .map(i -> "" + points.subList(0, i + 1).stream().filter(p -> !p.isBreak()).count())
              .collect(Collectors.joining(",", "mark indices={", "}")));
      options.add("legend image post style={mark indices={2}}");
    }
    return options;
  }

  private static String latex(String text) {
    StringBuilder latex = new StringBuilder();
    for (RichText.Span span : RichText.of(text).spans()) {
      String plain = Latex.text(span.text());
      latex.append(
          switch (span.level()) {
            case BASE -> plain;
            case SUB -> "\\textsubscript{" + plain + "}";
            case SUPER -> "\\textsuperscript{" + plain + "}";
          });
    }
    return latex.toString();
  }

  private static String color(Color color) {
    return "{rgb,255:red,%s;green,%s;blue,%s}"
        .formatted(color.getRed(), color.getGreen(), color.getBlue());
  }

  /** Rounded down, so that a figure of a column's width is no wider. */
  private static String length(double points) {
    return decimal(Math.floor(100 * points) / 100) + "bp";
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
