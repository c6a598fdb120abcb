package org.visweep.input.matrix;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.visweep.input.Decompression;
import org.visweep.input.InputException;
import org.visweep.input.Suggestions;

/**
 * A sheet of an {@code .xlsx} file, which is read as the lines of CSV that it would be saved as.
 */
final class Workbook {
  private static final String EMPTY_ROW = "\"\"";

  /** What a number format shows as it stands, or only uses for colour, padding or the locale. */
  private static final Pattern FORMAT_LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");

  /** The built-in formats of dates and times, which a workbook names by their number alone. */
  private static final Pattern DATE_FORMAT_ID =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  private final String place;
  private final boolean isUncalculated;
  private final List<Line> lines = new ArrayList<>();
  private long characters;
  private int lastRow;
  private boolean hasNumbers;

  private Workbook(String place, boolean isUncalculated) {
    this.place = place;
    this.isUncalculated = isUncalculated;
  }

  /** The first of the {@code words} may name the sheet. */
  static MatrixFiles.Content read(String name, WorkbookArchive archive, List<String> words)
      throws IOException {
    try (ReadableWorkbook book = archive.open()) {
      Optional<Sheet> named = words.stream().findFirst().flatMap(book::findSheet);
      if (named.isEmpty() && !words.isEmpty() && !TableOptions.knows(words.get(0))) {
        List<String> sheets = book.getSheets().map(Sheet::getName).toList();
        throw new InputException(name + ": " + Suggestions.unknown("sheet", words.get(0), sheets));
      }
      Sheet sheet = named.isPresent() ? named.get() : only(name, book);
      Workbook table = new Workbook(name + "#" + sheet.getName(), archive.isUncalculated());
      try (Stream<Row> rows = sheet.openStream()) {
        rows.forEach(table::add);
      }
      List<String> layout = words.subList(named.isPresent() ? 1 : 0, words.size());
      return new MatrixFiles.Content(
          sheet.getName(),
          TextTableFile.readCommas(table.place, table.lines, TableOptions.of(name, layout)));
    }
  }

  /** The one sheet that is neither hidden nor empty. */
  private static Sheet only(String name, ReadableWorkbook book) throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : book.getSheets().toList()) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.anyMatch(row -> width(row) > 0)) {
          filled.add(sheet);
        }
      }
    }
    if (filled.size() > 1) {
      throw new InputException(
          "%s: the workbook has %s sheets (%s); choose one, as in %s#%s"
              .formatted(
                  name,
                  filled.size(),
                  filled.stream().limit(20).map(Sheet::getName).collect(Collectors.joining(", ")),
                  name,
                  filled.get(0).getName()));
    }
    return filled.isEmpty() ? book.getFirstSheet() : filled.get(0);
  }

  private void add(Row row) {
    int width = width(row);
    // A row without a number of its own is counted from 0.
    int number = Math.max(row.getRowNum(), lastRow + 1);
    if (width == 0) {
      return;
    }
    MatrixLimits.checkLines(place, number);
    if (hasNumbers && number > lastRow + 1) {
      lines.add(new Line(place, lastRow + 1, EMPTY_ROW));
    }
    String text = row.stream().limit(width).map(this::text).collect(Collectors.joining(","));
    characters += text.length();
    Decompression.check(place, characters);
    lines.add(new Line(place, number, text));
    lastRow = number;
  }

  /** The number of cells up to the last that is not empty. */
  private static int width(Row row) {
    int width = row.getCellCount();
    while (width > 0 && isEmpty(row.getCell(width - 1))) {
      width--;
    }
    return width;
  }

  private static boolean isEmpty(@Nullable Cell cell) {
    return cell == null || (cell.getFormula() == null && raw(cell).isBlank());
  }

  private static String raw(Cell cell) {
    return Objects.requireNonNullElse(cell.getRawValue(), "");
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || isEmpty(cell)) {
      return "";
    }
    String raw = raw(cell);
    // XlsxWriter stores 0 for a result that it does not know.
    if (cell.getFormula() != null && (raw.isEmpty() || (isUncalculated && raw.equals("0")))) {
      throw new InputException(
          "%s: the formula in %s has no result stored; open the workbook in a spreadsheet, recalculate it and save it, or write the number"
              .formatted(place, cell.getAddress()));
    }
    if (cell.getValue() instanceof BigDecimal && isDate(cell)) {
      return "a date";
    }
    if (cell.getValue() instanceof BigDecimal || cell.getValue() instanceof Boolean) {
      hasNumbers = true;
      // With a fourth decimal, the point cannot pass for a mark between thousands.
      return raw.matches("-?\\d++\\.\\d{3}") ? raw + "0" : raw;
    }
    if (raw.strip().matches(".?[1-9]\\d{0,2},\\d{3}")) {
      throw new InputException(
          "%s: %s holds the text '%s', whose comma may be a decimal mark or group thousands; make the cell a number"
              .formatted(place, cell.getAddress(), raw));
    }
    return '"' + raw.replace('"', '\'').replaceAll("[\\p{Cc}\\h]", " ") + '"';
  }

  private static boolean isDate(Cell cell) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    return DATE_FORMAT_ID.matcher(String.valueOf(cell.getDataFormatId())).matches()
        || FORMAT_LITERAL.matcher(format).replaceAll("").matches("(?i)[^0#?]*[dmyhs].*");
  }
}
