package org.visweep.input.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** The parts of an {@code .xlsx} file that fastexcel does not read. */
final class WorkbookArchive {
  private static final String BOOK = "xl/workbook.xml";
  private static final Pattern RECALCULATION = Pattern.compile("fullCalcOnLoad=.(1|true)");
  private static final String ISO_DATE = " t=\"d\"";
  private static final String TEXT = " t=\"str\"";

  private final byte[] bytes;
  private final boolean isUncalculated;

  private WorkbookArchive(byte[] bytes, boolean isUncalculated) {
    this.bytes = bytes;
    this.isUncalculated = isUncalculated;
  }

  /** The workbook with these {@code bytes}, whose archive has been verified. */
  static WorkbookArchive of(ZipArchive zip, byte[] bytes) throws IOException {
    return new WorkbookArchive(
        hasIsoDates(zip) ? withDatesAsText(zip) : bytes,
        zip.names().contains(BOOK) && RECALCULATION.matcher(text(zip, BOOK)).find());
  }

  ReadableWorkbook open() throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(bytes),
        new ReadingOptions(/* withCellFormat= */ true, /* cellInErrorIfParseError= */ false));
  }

  /** Whether its writer left the formulas for a spreadsheet to compute, as XlsxWriter does. */
  boolean isUncalculated() {
    return isUncalculated;
  }

  private static boolean hasIsoDates(ZipArchive zip) throws IOException {
    for (String member : zip.names()) {
      if (isSheet(member) && text(zip, member).contains(ISO_DATE)) {
        return true;
      }
    }
    return false;
  }

  /** fastexcel gives up on a sheet with a cell of that type. */
  private static byte[] withDatesAsText(ZipArchive zip) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(copy)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (String member : zip.names()) {
        out.putNextEntry(new ZipEntry(member));
        String text = text(zip, member);
        out.write((isSheet(member) ? text.replace(ISO_DATE, TEXT) : text).getBytes(ISO_8859_1));
      }
    }
    return copy.toByteArray();
  }

  private static boolean isSheet(String member) {
    return member.contains("worksheets/");
  }

  private static String text(ZipArchive zip, String member) throws IOException {
    return new String(zip.read(member), ISO_8859_1);
  }
}
