package org.visweep.report.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Liberation Sans, which PDFBox ships, so that figures look the same on every machine. */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Font FONT = load();

  private Typeface() {}

  static Font sized(float size) {
    return FONT.deriveFont(size);
  }

  /**
   * The outline of {@code text}, whose baseline starts at {@code (x, 0)}, raised by {@code rise}.
   */
  static Shape outline(String text, float size, double x, double rise) {
    return sized(size).createGlyphVector(CONTEXT, text).getOutline((float) x, (float) -rise);
  }

  static double width(String text, float size) {
    return sized(size).getStringBounds(text, CONTEXT).getWidth();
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
