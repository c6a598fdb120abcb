package org.visweep.job.output;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visweep.input.Node;

/**
 * How a job wants a figure printed. Lengths are in points of 1/72 inch, and what is empty is left
 * to the figure.
 */
public record FigureStyle(
    Optional<Double> width,
    Optional<Double> height,
    Optional<Double> fontSize,
    Optional<String> xLabel,
    Optional<String> yLabel,
    LegendPlace legend) {
  /** Says nothing. */
  public static final FigureStyle FREE =
      new FigureStyle(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          LegendPlace.AUTO);

  static final List<String> KEYS =
      List.of("width", "height", "font_size", "xlabel", "ylabel", "legend");

  private static final Pattern MEASURE =
      Pattern.compile("(\\d{1,6}(?:\\.\\d{0,20})?|\\.\\d{1,20})\\h*([a-z]*)");

  /** A {@code pt} is TeX's, in which journals give the width of a column. */
  private static final Map<String, Double> POINTS =
      Map.of("cm", 72 / 2.54, "mm", 72 / 25.4, "in", 72.0, "pt", 72 / 72.27);

  private static final double SHORTEST = 3 * 72 / 2.54;
  private static final double LONGEST = 100 * 72 / 2.54;

  /** Where the legend stands; the corners are those of the frame. */
  public enum LegendPlace {
    AUTO,
    RIGHT,
    BELOW,
    NONE,
    UPPER_LEFT,
    UPPER_RIGHT,
    LOWER_LEFT,
    LOWER_RIGHT
  }

  static FigureStyle read(Node.Mapping figure) {
    return new FigureStyle(
        figure.find("width").map(FigureStyle::length),
        figure.find("height").map(FigureStyle::length),
        figure.find("font_size").map(FigureStyle::fontSize),
        figure.find("xlabel").map(FigureStyle::label),
        figure.find("ylabel").map(FigureStyle::label),
        figure.find("legend").map(FigureStyle::legend).orElse(LegendPlace.AUTO));
  }

  private static Matcher measure(Node node) {
    return MEASURE.matcher(node.scalar("one size").text().strip().toLowerCase(Locale.ROOT));
  }

  private static double length(Node node) {
    Matcher written = measure(node);
    Double unit = written.matches() ? POINTS.get(written.group(2)) : null;
    if (unit == null) {
      throw node.error("expected a number with its unit, such as 8.5cm, 85mm, 3.3in or 240pt");
    }
    double length = Double.parseDouble(written.group(1)) * unit;
    if (length < SHORTEST - 1e-9 || length > LONGEST + 1e-9) {
      throw node.error("a figure's side is from 3cm to 100cm long; check the unit");
    }
    return length;
  }

  private static double fontSize(Node node) {
    Matcher written = measure(node);
    double size =
        written.matches() && written.group(2).matches("|pt")
            ? Double.parseDouble(written.group(1))
            : 0;
    if (size < 4 || size > 40) {
      throw node.error("expected a size in points from 4 to 40, such as 8");
    }
    return size;
  }

  private static String label(Node node) {
    return node.scalar("text; put it in quotes if it begins with a bracket").text();
  }

  /** Also in Matplotlib's spelling, such as {@code upper right}, and as true or false. */
  private static LegendPlace legend(Node node) {
    Node.Scalar place = node.scalar("a place, such as below (its names are the methods' labels)");
    String word = place.text().strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    return place
        .reworded(Map.of("true", "auto", "false", "none").getOrDefault(word, word))
        .choice("place of the legend", LegendPlace.class);
  }

  /** This with another width. */
  public FigureStyle withWidth(double points) {
    return new FigureStyle(Optional.of(points), height, fontSize, xLabel, yLabel, legend);
  }

  /** This for the same values against something else. */
  public FigureStyle withoutXLabel() {
    return new FigureStyle(width, height, fontSize, Optional.empty(), yLabel, legend);
  }
}
