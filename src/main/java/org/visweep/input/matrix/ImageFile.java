package org.visweep.input.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.visweep.input.FileSignatures;
import org.visweep.input.InputException;

/**
 * A PNG or JPEG image as a matrix of greys from 0 to 1, as from MATLAB's {@code
 * im2double(rgb2gray(imread(file)))}. It takes the stored samples, as Java's colours would go
 * through a gamma curve.
 */
final class ImageFile {
  private static final String PNG = "\211PNG\r\n\32\n";
  private static final String JPEG = "\377\330\377";

  /** What Java's decoder says of a JPEG file that is valid, but of a kind that it cannot read. */
  private static final Pattern UNSUPPORTED_JPEG =
      Pattern.compile("Unsupported (Image Type|JPEG)|arithmetic");

  /** A grey, and at most four samples of 16 bits behind it. */
  private static final int BYTES_A_PIXEL = 16;

  // The luma of ITU-R BT.601, to the digits that rgb2gray uses.
  private static final double RED = 0.298936021293775;
  private static final double GREEN = 0.587043074451121;
  private static final double BLUE = 0.114020904255103;

  static {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private ImageFile() {}

  /** Whether the file is an image, or is named like one. */
  static boolean recognises(String name, byte[] bytes) {
    return FileSignatures.startsWith(bytes, PNG)
        || FileSignatures.startsWith(bytes, JPEG)
        || name.matches("(?is).*\\.(png|jpe?g|gif|bmp|tiff?|webp)");
  }

  static DenseMatrix read(String name, byte[] bytes) {
    boolean png = FileSignatures.startsWith(bytes, PNG);
    if (!png && !FileSignatures.startsWith(bytes, JPEG)) {
      throw new InputException(
          name
              + ": what this file holds is neither a PNG nor a JPEG image; open it in an image"
              + " editor and save it as PNG, as renaming it is not enough");
    }
    String format = png ? "PNG" : "JPEG";
    try {
      if (png) {
        verifyChunks(bytes);
      }
      return greys(decode(name, format, png ? bytes : withoutProfile(bytes)));
    } catch (InputException clear) {
      throw clear;
    } catch (IOException | RuntimeException damage) {
      if (UNSUPPORTED_JPEG.matcher("" + damage.getMessage()).find()) {
        throw unsupported(name);
      }
      throw damage.getCause() instanceof OutOfMemoryError
          ? tooLarge(name)
          : new InputException(
              "%s: this %s file is damaged or cut short; save or copy it again"
                  .formatted(name, format));
    } catch (OutOfMemoryError full) {
      throw tooLarge(name);
    } catch (LinkageError missing) {
      throw new InputException(
          "%s: this Java lacks its libraries for images (%s); install a full Java, or save the greys as .csv or .npy"
              .formatted(name, missing.getMessage()));
    }
  }

  /** Java's decoder tests no checksum, and so would take a damaged PNG for another picture. */
  private static void verifyChunks(byte[] png) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(png);
    int at = PNG.length();
    while (!FileSignatures.startsWith(png, at + 4, "IEND")) {
      int length = buffer.getInt(at);
      CRC32 sum = new CRC32();
      sum.update(png, at + 4, length + 4);
      if (length < 0 || buffer.getInt(at + 8 + length) != (int) sum.getValue()) {
        throw new IOException("a checksum is wrong");
      }
      at += length + 12;
    }
  }

  private static InputException unsupported(String name) {
    return new InputException(
        name
            + ": this JPEG file is CMYK, lossless, arithmetic-coded or not of 8 bits, which cannot"
            + " be read; save it as PNG");
  }

  private static void requireFits(String name, long rows, long columns) {
    MatrixLimits.check(name, rows, columns, 0);
    if (rows * columns * BYTES_A_PIXEL > Runtime.getRuntime().maxMemory()) {
      throw tooLarge(name);
    }
    MatrixLimits.check(name, rows, columns, rows * columns);
  }

  private static InputException tooLarge(String name) {
    return new InputException(
        "%s: the image does not fit in Java's %s MB of memory; allow more with VISWEEP_MEMORY, or scale it down"
            .formatted(name, Runtime.getRuntime().maxMemory() >> 20));
  }

  /** The JPEG decoder only warns where data are missing, and paints the rest grey. */
  private static BufferedImage decode(String name, String format, byte[] bytes) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      requireFits(name, reader.getHeight(0), reader.getWidth(0));
      BufferedImage image = reader.read(0);
      if (image.getColorModel().getNumColorComponents() > 3) {
        throw unsupported(name);
      }
      warnings.removeIf(warning -> warning.contains("JFIF") || warning.endsWith("marker 0xd9"));

      if (format.equals("JPEG") && !warnings.isEmpty()) {
        throw new IOException(warnings.get(0));
      }
      return image;
    } finally {
      reader.dispose();
    }
  }

  /** Java's decoder would convert the pixels by a colour profile, unless that has another name. */
  private static byte[] withoutProfile(byte[] jpeg) {
    return new String(jpeg, ISO_8859_1)
        .replace("ICC_PROFILE\0", "OLD_PROFILE\0")
        .getBytes(ISO_8859_1);
  }

  private static DenseMatrix greys(BufferedImage image) {
    Raster raster = image.getRaster();
    int rows = raster.getHeight();
    int columns = raster.getWidth();
    int bands = raster.getNumBands();
    IndexColorModel palette = image.getColorModel() instanceof IndexColorModel model ? model : null;
    double white = palette != null ? 255 : (1 << raster.getSampleModel().getSampleSize(0)) - 1;
    double[] values = new double[rows * columns];
    int[] samples = new int[columns * bands];
    for (int i = 0; i < rows; i++) {
      raster.getPixels(0, i, columns, 1, samples);
      for (int j = 0; j < columns; j++) {
        int first = samples[j * bands];
        double grey = first;
        if (palette != null) {
          grey = luma(palette.getRed(first), palette.getGreen(first), palette.getBlue(first));
        } else if (bands >= 3) {
          grey = luma(first, samples[j * bands + 1], samples[j * bands + 2]);
        }
        values[j * rows + i] = grey / white;
      }
    }
    return new DenseMatrix(rows, columns, values);
  }

  private static double luma(int red, int green, int blue) {
    return Math.floor(RED * red + GREEN * green + BLUE * blue + 0.5);
  }
}
