package org.visweep.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/** Decodes text files. They are UTF-8, unless a byte-order mark says UTF-16 or UTF-32. */
public final class Encodings {
  /** What a byte that is not UTF-8 is read as. It does no harm in a comment or a table's header. */
  public static final char UNKNOWN = '\uFFFD';

  public static final String ADVICE = "save the file again as UTF-8";

  private static final Pattern LINE_END = Pattern.compile("\r{1,2}\n|[\r\u0085\u2028\u2029]");

  private Encodings() {}

  /** The text of a file, with {@code \n} at the end of each line. */
  public static Source decode(String name, byte[] bytes) {
    byte[] utf8 = toUtf8(name, bytes);
    return new Source(name, LINE_END.matcher(text(utf8, 0, utf8.length)).replaceAll("\n"));
  }

  /** The file in UTF-8; the same array if it is that already. */
  public static byte[] toUtf8(String name, byte[] bytes) {
    FileSignatures.requirePlainText(name, bytes);
    Charset charset = charset(bytes);
    byte[] utf8 = charset.equals(UTF_8) ? bytes : new String(bytes, charset).getBytes(UTF_8);
    if (ArrayUtils.contains(utf8, (byte) 0)) {
      throw new InputException(
          name + ": this file is binary, damaged, or UTF-16 without a byte-order mark; " + ADVICE);
    }
    return utf8;
  }

  /** A part of a file in UTF-8, without byte-order marks or the end-of-file mark of DOS. */
  public static String text(byte[] utf8, int from, int to) {
    return StringUtils.strip(new String(utf8, from, to - from, UTF_8), "\uFEFF\u001A");
  }

  private static Charset charset(byte[] bytes) {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setByteArray(bytes)
            .setByteOrderMarks(UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
            .get()) {
      return in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : UTF_8;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
