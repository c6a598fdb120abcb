package org.visweep.input.matrix;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.visweep.input.Decompression;
import org.visweep.input.FileSignatures;

/**
 * A zip archive, whose members are checked against the sizes and checksums that its directory
 * gives.
 */
final class ZipArchive implements Closeable {
  private final String name;
  private final ZipFile zip;

  private ZipArchive(String name, ZipFile zip) {
    this.name = name;
    this.zip = zip;
  }

  static boolean recognises(byte[] bytes) {
    return FileSignatures.startsWith(bytes, "PK\3\4");
  }

  @SuppressWarnings("deprecation") // Spark 3.5 has a Commons Compress without the builder.
  static ZipArchive open(String name, byte[] bytes) throws IOException {
    return new ZipArchive(name, new ZipFile(new SeekableInMemoryByteChannel(bytes)));
  }

  private List<ZipArchiveEntry> entries() {
    return Collections.list(zip.getEntries());
  }

  List<String> names() {
    return entries().stream().map(ZipArchiveEntry::getName).toList();
  }

  byte[] read(String member) throws IOException {
    ZipArchiveEntry entry = zip.getEntry(member);
    if (entry == null) {
      throw new IOException(member + " is missing");
    }
    Decompression.check(name, entry.getSize());
    try (CheckedInputStream stream = open(entry)) {
      byte[] content = stream.readNBytes((int) entry.getSize());
      requireWhole(entry, content.length, stream);
      return content;
    }
  }

  /** Checks all members, and that together they are within the limit. */
  void verify() throws IOException {
    Decompression.check(
        name, entries().stream().mapToLong(ZipArchiveEntry::getSize).reduce(0, Math::addExact));
    for (ZipArchiveEntry entry : entries()) {
      try (CheckedInputStream stream = open(entry)) {
        requireWhole(entry, Decompression.measure(stream, entry.getSize()), stream);
      }
    }
  }

  private CheckedInputStream open(ZipArchiveEntry entry) throws IOException {
    InputStream content = zip.getInputStream(entry);
    return new CheckedInputStream(content, new CRC32());
  }

  private static void requireWhole(ZipArchiveEntry entry, long size, CheckedInputStream read)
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
