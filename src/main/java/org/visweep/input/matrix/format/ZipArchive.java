package org.visweep.input.matrix.format;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.visweep.input.InputException;
import org.visweep.input.file.Encodings;
import org.visweep.input.file.Unpacking;

/** A zip archive, whose members are held to the sizes and checksums that its directory gives. */
final class ZipArchive implements Closeable {
  private final String name;
  private final ZipFile zip;

  private ZipArchive(String name, ZipFile zip) {
    this.name = name;
    this.zip = zip;
  }

  static boolean recognises(byte[] bytes) {
    return Encodings.startsWith(bytes, "PK\3\4");
  }

  /** Java reads an archive's directory only from a file, so the bytes pass through one. */
  static ZipArchive open(String name, byte[] bytes) throws IOException {
    File copy = temporary(name, bytes);
    try {
      int mode = ZipFile.OPEN_READ | ZipFile.OPEN_DELETE;
      return new ZipArchive(name, new ZipFile(copy, mode, StandardCharsets.ISO_8859_1));
    } finally {
      copy.delete();
    }
  }

  private static File temporary(String name, byte[] bytes) {
    Path copy = null;
    try {
      copy = Files.createTempFile("visweep", ".zip");
      return Files.write(copy, bytes).toFile();
    } catch (IOException e) {
      if (copy != null) {
        copy.toFile().delete();
      }
      throw new InputException(
          "%s: it cannot be unpacked in %s (%s); make room there, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR"
              .formatted(name, System.getProperty("java.io.tmpdir"), e.getMessage()));
    }
  }

  List<String> names() {
    return zip.stream().map(ZipEntry::getName).toList();
  }

  byte[] read(String member) throws IOException {
    ZipEntry entry = zip.getEntry(member);
    if (entry == null) {
      throw new IOException(member + " is missing");
    }
    Unpacking.check(name, entry.getSize());
    try (CheckedInputStream stream = open(entry)) {
      byte[] content = stream.readNBytes((int) entry.getSize());
      requireWhole(entry, content.length, stream);
      return content;
    }
  }

  /** Checks all members, and that together they are within the limit. */
  void verify() throws IOException {
    Unpacking.check(name, zip.stream().mapToLong(ZipEntry::getSize).reduce(0, Math::addExact));
    for (ZipEntry entry : zip.stream().toList()) {
      try (CheckedInputStream stream = open(entry)) {
        requireWhole(entry, Unpacking.measure(stream, entry.getSize()), stream);
      }
    }
  }

  private CheckedInputStream open(ZipEntry entry) throws IOException {
    InputStream content = zip.getInputStream(entry);
    return new CheckedInputStream(content, new CRC32());
  }

  private static void requireWhole(ZipEntry entry, long size, CheckedInputStream read)
      throws IOException {
    if (size != entry.getSize() || read.getChecksum().getValue() != entry.getCrc()) {
      throw new IOException(entry.getName() + " is not what the directory says");
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
