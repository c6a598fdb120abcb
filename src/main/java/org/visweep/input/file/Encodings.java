package org.visweep.input.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.visweep.input.InputException;
import org.visweep.input.Source;

/** Turns the bytes of a text file into text, whichever way an editor or a spreadsheet saved it. */
public final class Encodings {
  /** The first bytes of a kind of file that is not plain text, as ISO 8859-1. */
  private record Signature(String start, String kind) {}

  private static final List<Signature> NOT_TEXT =
      List.of(
          new Signature("PK\3\4", "a zip archive, such as .xlsx, .docx, .ods or .npz"),
          new Signature("\320\317\21\340", "an Office document, such as .xls or .doc"),
          new Signature("{\\rtf", "rich text (RTF)"),
          new Signature("%PDF-", "a PDF document"),
          new Signature("\37\213", "compressed with gzip"));

  private static final Pattern LINE_END = Pattern.compile("\r{1,2}\n|[\r\u0085\u2028\u2029]");
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final int SAMPLE = 4096;

  private Encodings() {}

  /**
   * The text of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Any other
   * byte is read as Windows-1252, which gets the numbers and names of every legacy code page right.
   */
  public static Source decode(String name, byte[] bytes) {
    byte[] narrow = narrow(name, bytes);
    String text = text(narrow, 0, narrow.length);
    return new Source(name, LINE_END.matcher(text).replaceAll("\n"));
  }

  /** The file in an encoding that extends ASCII: itself, unless it is in UTF-16 or UTF-32. */
  public static byte[] narrow(String name, byte[] bytes) {
    for (Signature signature : NOT_TEXT) {
      if (startsWith(bytes, signature.start)) {
        throw new InputException(
            name
                + ": this file is "
                + signature.kind
                + ", not plain text; save or unpack it as plain text (a sheet as CSV)");
      }
    }
    Charset wide = wideCharset(bytes);
    byte[] narrow = bytes;
    if (wide != null) {
      try {
        narrow = wide.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().getBytes(UTF_8);
      } catch (CharacterCodingException broken) {
        throw notText(name);
      }
    }
    for (byte entry : narrow) {
      if (entry == 0) {
        throw notText(name);
      }
    }
    return narrow;
  }

  /** A stretch of {@link #narrow} bytes, without a byte-order mark or the end mark of DOS. */
  public static String text(byte[] bytes, int from, int to) {
    int start = from;
    while (to - start >= 3
        && bytes[start] == (byte) 0xEF
        && bytes[start + 1] == (byte) 0xBB
        && bytes[start + 2] == (byte) 0xBF) {
      start += 3;
    }
    int length = (to > start && bytes[to - 1] == 0x1A ? to - 1 : to) - start;
    String text = new String(bytes, start, length, UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : mixed(ByteBuffer.wrap(bytes, start, length));
  }

  /** UTF-8 wherever it is valid, so that one stray byte does not garble the other letters. */
  private static String mixed(ByteBuffer bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    while (decoder.decode(bytes, text, true).isError()) {
      text.put(new String(new byte[] {bytes.get()}, LEGACY));
    }
    return text.flip().toString();
  }

  /** Whether the file begins with {@code start}, whose characters stand for bytes. */
  public static boolean startsWith(byte[] bytes, String start) {
    return startsWith(bytes, 0, start);
  }

  /** The same for the part of the file from {@code offset} on. */
  public static boolean startsWith(byte[] bytes, int offset, String start) {
    return bytes.length >= offset + start.length()
        && new String(bytes, offset, start.length(), ISO_8859_1).equals(start);
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, "\377\376\0\0") || startsWith(bytes, "\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    // Without a mark, UTF-16 shows in the zero byte of each ASCII character.
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, "\377\376") || zeros[1] > length / 8 + 4 * zeros[0]) {
      return UTF_16LE;
    }
    return startsWith(bytes, "\376\377") || zeros[0] > length / 8 + 4 * zeros[1] ? UTF_16BE : null;
  }

  private static InputException notText(String name) {
    return new InputException(
        name + ": this file is binary or damaged, not plain text; save it again as text in UTF-8");
  }
}
