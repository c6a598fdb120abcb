package org.visweep.report.drawing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.spark.ml.linalg.Matrix;

/** A matrix as a byte for each entry, which PDF and SVG hold compressed. */
final class GreyRaster {
  private final int rows;
  private final int columns;
  private final byte[] greys;

  /** Entries beyond {@code black} and {@code white} take those colours, and NaN is black. */
  GreyRaster(Matrix matrix, double black, double white) {
    rows = matrix.numRows();
    columns = matrix.numCols();
    greys = new byte[rows * columns];
    for (int i = 0; i < greys.length; i++) {
      double share = (matrix.apply(i / columns, i % columns) - black) / (white - black);
      greys[i] = (byte) Math.round(255 * Math.max(0, Math.min(1, share)));
    }
  }

  byte[] png() throws IOException {
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setDataElements(0, 0, columns, rows, greys);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  /** Made from the bytes, because PDFBox would brighten the greys of a {@link BufferedImage}. */
  PDImageXObject in(PDDocument document) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(greys);
    }
    return new PDImageXObject(
        document,
        new ByteArrayInputStream(bytes.toByteArray()),
        COSName.FLATE_DECODE,
        columns,
        rows,
        Byte.SIZE,
        PDDeviceGray.INSTANCE);
  }
}
