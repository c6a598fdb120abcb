package org.visweep.input.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.linalg.ChildJvm;

class PackedFilesTest {
  /** More than a third of the heap that the files are read in. */
  private static final int LARGE = 30_000_000;

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(String member, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(member));
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** The archive with a directory that gives its one member 100 bytes. */
  private static byte[] understated(byte[] zip) {
    int directory = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
    return ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 100).array();
  }

  /** A small matrix whose compressed element is blown up with zeros. */
  private static byte[] swollenMatlabFile() throws IOException {
    byte[] plain = Matrices.bytes("plain.mat");
    ByteBuffer element = ByteBuffer.allocate(LARGE).order(ByteOrder.LITTLE_ENDIAN);
    element.put(plain, 128, plain.length - 128).putInt(4, LARGE - 8);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(element.array());
    }
    ByteBuffer file = ByteBuffer.allocate(136 + packed.size()).order(ByteOrder.LITTLE_ENDIAN);
    return file.put(plain, 0, 128)
        .putInt(15)
        .putInt(packed.size())
        .put(packed.toByteArray())
        .array();
  }

  @Test
  void theLimitHoldsAfterUnpacking(@TempDir Path folder) throws Exception {
    byte[] zeros = new byte[LARGE];
    String sheet = "[Content_Types].xml";
    List<Path> files =
        List.of(
            Files.write(folder.resolve("a.csv.gz"), gzip(zeros)),
            Files.write(folder.resolve("b.npz"), zip("M.npy", zeros)),
            Files.write(folder.resolve("c.xlsx"), zip(sheet, zeros)),
            Files.write(folder.resolve("d.mat"), swollenMatlabFile()),
            Files.write(folder.resolve("e.npz"), understated(zip("M.npy", zeros))),
            Files.write(folder.resolve("f.xlsx"), understated(zip(sheet, zeros))));
    String larger = ": unpacked, this file is larger than";
    String damaged = ": this .xlsx or .npz file is damaged";
    assertThat(
            ChildJvm.run(
                MatrixFilesTest.Solve.class,
                List.of("-Xmx64m"),
                files.stream().map(Path::toString).toArray(String[]::new)))
        .containsSubsequence(
            "a.csv.gz" + larger,
            "b.npz" + larger,
            "c.xlsx" + larger,
            "d.mat" + larger,
            "e.npz" + damaged,
            "f.xlsx" + damaged);
  }

  @Test
  void otherArchivesAreRefusedWithAdvice() throws IOException {
    byte[] tar = gzip(("m.mtx" + "\0".repeat(252) + "ustar\0").getBytes(ISO_8859_1));
    assertThatThrownBy(() -> Matrices.matrix("m.tar.gz", tar)).hasMessageContaining("tar archive");
    byte[] ods = zip("content.xml", new byte[1]);
    assertThatThrownBy(() -> Matrices.matrix("m.ods", ods))
        .hasMessageContaining("save a sheet as .xlsx");
  }
}
