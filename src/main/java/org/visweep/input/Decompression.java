package org.visweep.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Limits decompressed data to the size that a plain file may have. */
public final class Decompression {
  static final String ADVICE =
      "give Java more memory, as with VISWEEP_MEMORY=8g; a file can have 2 GB";

  private static final int BUFFER = 1 << 16;

  private Decompression() {}

  /** The most bytes that a data file may have, before and after it is unpacked. */
  public static int limit() {
    return (int) Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / 3);
  }

  /** Refuses the file {@code name} if it unpacks to a {@code size} past the limit. */
  public static void check(String name, long size) {
    if (size < 0 || size > limit()) {
      throw new InputException(
          "%s: unpacked, this file is larger than %d MB; %s"
              .formatted(name, limit() / 1_000_000, ADVICE));
    }
  }

  /** The content of a file that gzip has compressed; any other file is returned as it is. */
  public static byte[] gunzip(String name, byte[] bytes) {
    if (!FileSignatures.startsWith(bytes, "\37\213")) {
      return bytes;
    }
    try (InputStream first = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER);
        InputStream second = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER)) {
      // The format does not give a size that can be trusted, so a first pass measures it.
      long size = measure(first, limit());
      check(name, size);
      byte[] content = new byte[(int) size];
      second.readNBytes(content, 0, content.length);
      return content;
    } catch (IOException damage) {
      throw new InputException(
          name + ": this gzip file is damaged or cut short; compress or copy it again");
    }
  }

  /** Reads a stream to its end or until it passes {@code most} bytes, and returns their count. */
  public static long measure(InputStream stream, long most) throws IOException {
    byte[] buffer = new byte[BUFFER];
    long size = 0;
    for (int read = 0; read >= 0 && size <= most; read = stream.read(buffer)) {
      size += read;
    }
    return size;
  }
}
