package org.visweep.report.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.visweep.report.figure.RichText;
import org.visweep.report.table.DisplayNames;

/** Liberation Sans, which PDFBox ships, so that figures look the same on every machine. */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Font FONT = load();
  private static final double SCRIPT = 0.73;
  private static final int LONGEST = 120;

  private Typeface() {}

  /** The outline of a {@link RichText}, whose baseline starts at the origin. */
  static Shape outline(String text, double size) {
    Path2D outline = new Path2D.Double();
    double x = 0;
    for (RichText.Span span : RichText.of(text).spans()) {
      double drop =
          switch (span.level()) {
            case BASE -> 0;
            case SUB -> 0.2 * size;
            case SUPER -> -0.4 * size;
          };
      GlyphVector glyphs = font(span, size).createGlyphVector(CONTEXT, printable(span));
      outline.append(glyphs.getOutline((float) x, (float) drop), false);
      x += width(span, size);
    }
    return outline;
  }

  static double width(String text, double size) {
    return RichText.of(text).spans().stream().mapToDouble(span -> width(span, size)).sum();
  }

  /** The {@code text}, shortened if it is wider than the {@code room}. */
  static String fitted(String text, double size, double room) {
    int length = LONGEST;
    while (length > 4 && width(DisplayNames.shortened(text, length), size) > room) {
      length = Math.min(length, text.length()) - 1;
    }
    return DisplayNames.shortened(text, Math.max(4, length));
  }

  private static double width(RichText.Span span, double size) {
    return font(span, size).getStringBounds(printable(span), CONTEXT).getWidth();
  }

  private static Font font(RichText.Span span, double size) {
    return FONT.deriveFont((float) (span.level() == RichText.Level.BASE ? size : SCRIPT * size));
  }

  /** The font lacks the sign of a norm. */
  private static String printable(RichText.Span span) {
    return span.text().replace("‖", "||");
  }

  private static Font load() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try (InputStream file = Objects.requireNonNull(Typeface.class.getResourceAsStream(FILE))) {
      // Where no font is installed, Java refuses to load any unless it is given a configuration.
      if (System.getProperty("os.name").equals("Linux")
          && System.getProperty("sun.awt.fontconfig") == null) {
        Path configuration = Files.createTempFile("visweep-fonts", ".properties");
        configuration.toFile().deleteOnExit();
        Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
        System.setProperty("sun.awt.fontconfig", configuration.toString());
      }
      return Font.createFont(Font.TRUETYPE_FONT, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (FontFormatException e) {
      throw new IllegalStateException(e);
    }
  }
}
