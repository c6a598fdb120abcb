package org.visweep.input.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.apache.spark.ml.linalg.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.input.FileReference;
import org.visweep.input.InputException;

/** The PNG files are put together here, so that Java's encoder has no part in them. */
class ImageFileTest {
  private static final int GREY = 0;
  private static final int COLOUR = 2;
  private static final int PALETTE = 3;
  private static final int ALPHA = 4;
  private static final byte[] GAMMA = chunk("gAMA", 0, 1, 0x86, 0xA0);

  /** An image of two rows and three columns. */
  private static byte[] png(int type, int bits, byte[] extra, int... samples) throws IOException {
    int length = samples.length / 2;
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(data)) {
      for (int row = 0; row < 2; row++) {
        byte[] line = new byte[1 + (length * bits + 7) / 8];
        for (int bit = 0; bit < length * bits; bit++) {
          int set = (samples[row * length + bit / bits] >> (bits - 1 - bit % bits)) & 1;
          line[1 + bit / 8] |= (byte) (set << (7 - bit % 8));
        }
        out.write(line);
      }
    }
    return join(
        "\211PNG\r\n\32\n".getBytes(ISO_8859_1),
        chunk("IHDR", 0, 0, 0, 3, 0, 0, 0, 2, bits, type, 0, 0, 0),
        extra,
        chunk("IDAT", data.toString(ISO_8859_1).chars().toArray()),
        chunk("IEND"));
  }

  private static byte[] chunk(String type, int... data) {
    ByteBuffer buffer = ByteBuffer.allocate(data.length + 12);
    buffer.putInt(data.length).put(type.getBytes(ISO_8859_1));
    Arrays.stream(data).forEach(value -> buffer.put((byte) value));
    CRC32 sum = new CRC32();
    sum.update(buffer.array(), 4, data.length + 4);
    return buffer.putInt((int) sum.getValue()).array();
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static void assertGreys(byte[] file, double white, int... byRows) {
    Matrix matrix = Matrices.matrix("i.png", file);
    assertThat(matrix.numRows()).isEqualTo(2);
    assertThat(matrix.transpose().toArray())
        .containsExactly(Arrays.stream(byRows).mapToDouble(grey -> grey / white).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16})
  void greysAreTakenAsTheyAreStored(int bits) throws IOException {
    int white = (1 << bits) - 1;
    int[] greys = {0, 1, white, white / 2, white - 1, white};

    assertGreys(png(GREY, bits, GAMMA, greys), white, greys);
    assertGreys(png(GREY, bits, chunk("tRNS", 0, 1), greys), white, greys);
  }

  @Test
  void coloursAreWeighedAndRoundedAndAlphaIsIgnored() throws IOException {
    int[] colours = {255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255, 10, 20, 200, 7, 7, 7};
    int[] greys = {76, 150, 29, 255, 38, 7};
    int[] clear = new int[24];
    Arrays.setAll(clear, k -> k % 4 == 3 ? k - 3 : 257 * colours[k - k / 4]);
    byte[] palette = join(chunk("PLTE", colours), chunk("tRNS", 0, 9));

    assertGreys(png(COLOUR, 8, GAMMA, colours), 255, greys);
    assertGreys(png(COLOUR, 8, chunk("tRNS", 0, 7, 0, 7, 0, 7), colours), 255, greys);
    assertGreys(png(PALETTE, 4, palette, 0, 1, 2, 3, 4, 5), 255, greys);
    assertGreys(
        png(COLOUR + ALPHA, 16, GAMMA, clear), 65535, 19591, 38472, 7472, 65535, 9646, 1799);
    assertGreys(
        png(GREY + ALPHA, 8, GAMMA, 1, 0, 2, 9, 3, 0, 4, 255, 5, 0, 99, 1), 255, 1, 2, 3, 4, 5, 99);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grey.jpg", "progressive.jpg", "profile.jpg", "rgb-profile.jpg"})
  void aJpegGivesTheGreysThatPillowFinds(String file) throws IOException {
    Matrix expected = Matrices.matrix(file + ".csv");

    Matrix matrix = Matrices.matrix("misnamed.png", Matrices.bytes(file));

    assertThat(matrix.numRows()).isEqualTo(expected.numRows());
    assertThat(Arrays.stream(matrix.toArray()).map(grey -> 255 * grey).toArray())
        .containsExactly(expected.toArray(), within(1.01));
  }

  @Test
  void aFileThatIsCutShortOrChangedIsRefused() throws IOException {
    byte[] png = png(GREY, 8, GAMMA, 1, 2, 3, 4, 5, 6);
    for (byte[] file :
        List.of(png, Matrices.bytes("grey.jpg"), Matrices.bytes("progressive.jpg"))) {
      for (int length = 8; length < file.length - 4; length += 7) {
        assertRefused("i.png", Arrays.copyOf(file, length), "file is damaged or cut short");
      }
    }
    png[png.length - 22]++;
    assertRefused("i.png", png, "this PNG file is damaged");
  }

  @Test
  void whatCannotBeReadIsExplained() throws IOException {
    byte[] png = png(GREY, 8, GAMMA, 1, 2, 3, 4, 5, 6);
    byte[] huge = chunk("IHDR", 0, 9, 0, 0, 0, 9, 0, 0, 8, GREY, 0, 0, 0);

    assertRefused("i.png#X", png, "remove '#X'");
    assertRefused("i.jpg", Matrices.bytes("cmyk.jpg"), "CMYK");
    assertRefused("i.png", "1,2\n3,4".getBytes(ISO_8859_1), "neither a PNG nor a JPEG");
    assertRefused("i.gif", "GIF89a".getBytes(ISO_8859_1), "save it as PNG");
    assertRefused("i.png", join(Arrays.copyOf(png, 8), huge, chunk("IEND")), "scale it down");
    assertThat(List.of("a.png", "b.JPG", "c.jpeg", "d.tif")).allMatch(FileReference::isDataFile);
  }

  private static void assertRefused(String reference, byte[] file, String message) {
    assertThatThrownBy(() -> Matrices.matrix(reference, file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(FileReference.of(reference).path() + ": ")
        .hasMessageContaining(message);
  }
}
