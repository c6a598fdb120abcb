package org.visweep.report.drawing;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.visweep.report.figure.Plot;

/**
 * The marks on a curve. With five kinds of dashes, the seven give 35 curves a look of their own.
 */
public enum Marker {
  CIRCLE(0, 0, "mark=*", "o"),
  SQUARE(4, 45, "mark=square*", "s"),
  TRIANGLE(3, 0, "mark=triangle*", "^"),
  DIAMOND(4, 0, "mark=diamond*", "D"),
  TRIANGLE_DOWN(3, 180, "mark=triangle*, mark options/.append style={rotate=180}", "v"),
  TRIANGLE_LEFT(3, 90, "mark=triangle*, mark options/.append style={rotate=90}", "<"),
  TRIANGLE_RIGHT(3, 270, "mark=triangle*, mark options/.append style={rotate=270}", ">");

  private final int corners;
  private final double degrees;
  private final String pgfplots;
  private final String matplotlib;

  Marker(int corners, double degrees, String pgfplots, String matplotlib) {
    this.corners = corners;
    this.degrees = degrees;
    this.pgfplots = pgfplots;
    this.matplotlib = matplotlib;
  }

  public static Marker of(Plot.Series series) {
    return values()[series.dashes() % values().length];
  }

  /** Its name in Matplotlib. */
  public String matplotlib() {
    return matplotlib;
  }

  /** The options that choose it in pgfplots. */
  String pgfplots() {
    return pgfplots;
  }

  /** Its outline, with about the area of a circle of this {@code radius}. */
  Shape at(double x, double y, double radius) {
    if (corners == 0) {
      return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
    double reach = radius * (corners == 3 ? 1.4 : 1.25);
    Path2D polygon = new Path2D.Double();
    for (int k = 0; k < corners; k++) {
      double angle = Math.toRadians(degrees + 360.0 * k / corners);
      Canvas.extend(polygon, k == 0, x - reach * Math.sin(angle), y - reach * Math.cos(angle));
    }
    polygon.closePath();
    return polygon;
  }
}
