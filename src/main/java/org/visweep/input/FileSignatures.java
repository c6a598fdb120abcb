package org.visweep.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;

/** Recognises kinds of file by their first bytes. */
public final class FileSignatures {
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\3\4", "a zip archive, such as .xlsx, .docx, .ods or .npz",
          "\320\317\21\340", "an Office document, such as .xls or .doc",
          "{\\rtf", "rich text (RTF)",
          "%PDF-", "a PDF document",
          "\37\213", "compressed with gzip");

  private FileSignatures() {}

  /** Whether the file begins with {@code start}, whose characters stand for bytes. */
  public static boolean startsWith(byte[] bytes, String start) {
    return startsWith(bytes, 0, start);
  }

  /** The same for the part of the file from {@code offset} on. */
  public static boolean startsWith(byte[] bytes, int offset, String start) {
    return bytes.length >= offset + start.length()
        && new String(bytes, offset, start.length(), ISO_8859_1).equals(start);
  }

  /** Refuses a document or an archive where plain text is expected. */
  static void requirePlainText(String name, byte[] bytes) {
    NOT_TEXT.forEach(
        (start, kind) -> {
          if (startsWith(bytes, start)) {
            throw new InputException(
                "%s: this file is %s, not plain text; save or unpack it as plain text (a sheet as CSV)"
                    .formatted(name, kind));
          }
        });
  }
}
