package org.visweep.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.visweep.input.InputException;
import org.visweep.input.matrix.MatrixFiles;
import org.visweep.input.matrix.MatrixReading;

/**
 * Reads any bytes as a matrix and as a vector. Anything but a clear refusal is a finding.
 *
 * <p>A first line such as {@code @Problem.A} gives the words after the file's name. Checksums would
 * keep all changes out of an archive, so one is packed here: from members that each start with
 * {@code ====NAME} and a line end, or from all that follows {@code gzip:}.
 */
public final class MatrixFuzzer {
  private static final String MEMBER = "====";
  private static final String GZIP = "gzip:";

  private MatrixFuzzer() {}

  /** Has the libraries instrumented first, which Jazzer might otherwise take for a hang. */
  public static void fuzzerInitialize() throws IOException {
    for (String seed : List.of("v73-sparse", "sheet-members")) {
      fuzzerTestOneInput(Files.readAllBytes(Path.of("src/test/resources/fuzz/matrix", seed)));
    }
  }

  /** The entry point that Jazzer calls. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    String text = new String(bytes, ISO_8859_1);
    int start = text.startsWith("@") ? text.indexOf('\n') + 1 : 0;
    List<String> words =
        start == 0 ? List.of() : List.of(text.substring(1, start - 1).split("#", -1));
    byte[] file = pack(text.substring(start));
    for (boolean vector : List.of(false, true)) {
      try {
        for (MatrixReading reading : MatrixFiles.read("m.dat", file, words, vector).readings()) {
          if (reading.matrix().numRows() < 1 || reading.matrix().numCols() < 1) {
            throw new AssertionError("an empty matrix was accepted: " + reading.description());
          }
          if (vector) {
            reading.vector("m.dat");
          }
        }
      } catch (InputException refusal) {
        if (!refusal.getMessage().startsWith("m.dat")) {
          throw new AssertionError("the message does not name the file", refusal);
        }
      }
    }
  }

  /** The file that {@code text} stands for. */
  static byte[] pack(String text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    if (text.startsWith(GZIP)) {
      try (OutputStream out = new GZIPOutputStream(file)) {
        out.write(text.substring(GZIP.length()).getBytes(ISO_8859_1));
      }
    } else if (text.startsWith(MEMBER)) {
      zip(text.substring(MEMBER.length()).split(MEMBER, -1), file);
    } else {
      file.write(text.getBytes(ISO_8859_1));
    }
    return file.toByteArray();
  }

  private static void zip(String[] members, OutputStream file) throws IOException {
    Set<String> names = new HashSet<>();
    try (ZipOutputStream out = new ZipOutputStream(file)) {
      for (String member : members) {
        String[] parts = member.split("\n", 2);
        if (parts.length == 2 && parts[0].length() < 100 && names.add(parts[0])) {
          out.putNextEntry(new ZipEntry(parts[0]));
          out.write(parts[1].getBytes(ISO_8859_1));
        }
      }
    }
  }
}
