package org.visweep.report.figure;

import java.awt.Color;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.visweep.report.summary.Trend;

/** Colours that colour-blind readers can tell apart, and dashes for print in grey. */
public final class Palette {
  /** The colour of the outline of what theory covers. */
  public static final Color THEORY = new Color(0xd55e00);

  /** How opaque a band is. */
  public static final double BAND_OPACITY = 0.16;

  /** The colour of reference lines and arrows. */
  public static final Color GUIDE = new Color(0x777777);

  /** The colour of a broad line, or of many thin ones, behind the others. */
  public static final Color BACKDROP = new Color(0xbbbbbb);

  /** Steps along the viridis scale, from light to dark. */
  public static final List<Color> SHADES =
      colors(0xfde725, 0xa0da39, 0x4ac16d, 0x1fa187, 0x277f8e, 0x365c8d, 0x46327e, 0x440154);

  // Okabe and Ito's set, without the yellow that is too pale for a line.
  private static final List<Color> LINES =
      colors(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

  private static final List<List<Double>> DASHES =
      List.of(
          List.of(),
          List.of(7.0, 3.0),
          List.of(1.6, 2.0),
          List.of(7.0, 2.0, 1.6, 2.0),
          List.of(3.5, 2.5));

  private Palette() {}

  /** The lengths of the dashes and gaps of line {@code index}, in points; none if it is solid. */
  public static List<Double> dashes(int index) {
    return DASHES.get(index % DASHES.size());
  }

  /** The colour of line {@code index}; where colours repeat, dashes differ. */
  public static Color line(int index) {
    return LINES.get(index % LINES.size());
  }

  /** The colour of a heat map's cells that show a {@code trend} and no value. */
  static Color of(Trend trend) {
    return new Color(
        switch (trend) {
          case CONVERGED -> 0x1fa187;
          case SLOW -> 0xdddddd;
          case CYCLING -> 0xf4c2d7;
          case FAILED -> 0x999999;
          case DIVERGING -> 0x7f1d2d;
        });
  }

  /** As CSS writes it, without its opacity. */
  public static String hex(Color color) {
    return "#" + HexFormat.of().toHexDigits(color.getRGB(), 6);
  }

  private static List<Color> colors(int... rgb) {
    return IntStream.of(rgb).mapToObj(Color::new).toList();
  }
}
