package org.visweep.input.matrix.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.visweep.input.InputException;
import org.visweep.input.Spelling;
import org.visweep.input.file.Unpacking;
import org.visweep.input.matrix.Line;
import org.visweep.input.matrix.MatrixLimits;
import org.visweep.input.matrix.table.TableWords;
import org.visweep.input.matrix.table.TextTableFile;

/**
 * A sheet of an {@code .xlsx} file, which is read as the lines of CSV that it would be saved as.
 */
final class Workbook {
  private static final String EMPTY_ROW = "\"\"";

  private final String place;
  private final List<Line> lines = new ArrayList<>();
  private long characters;
  private int lastRow;
  private boolean hasNumbers;

  private Workbook(String place) {
    this.place = place;
  }

  /** The first of the {@code words} may name the sheet. The archive must have been verified. */
  static MatrixFiles.Content read(String name, byte[] bytes, List<String> words)
      throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      Optional<Sheet> named = words.stream().findFirst().flatMap(book::findSheet);
      if (named.isEmpty() && !words.isEmpty() && !TableWords.ALL.contains(words.get(0))) {
        List<String> sheets = book.getSheets().map(Sheet::getName).toList();
        throw new InputException(name + ": " + Spelling.unknown("sheet", words.get(0), sheets));
      }
      Sheet sheet = named.isPresent() ? named.get() : only(name, book);
      Workbook table = new Workbook(name + "#" + sheet.getName());
      try (Stream<Row> rows = sheet.openStream()) {
        rows.forEach(table::add);
      }
      List<String> layout = words.subList(named.isPresent() ? 1 : 0, words.size());
      return new MatrixFiles.Content(
          sheet.getName(),
          TextTableFile.readCommas(table.place, table.lines, TableWords.of(name, layout)));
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
    Unpacking.check(place, characters);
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
    if (cell.getValue() instanceof BigDecimal || cell.getValue() instanceof Boolean) {
      hasNumbers = true;
      return raw(cell);
    }
    if (raw(cell).isEmpty()) {
      throw new InputException(
          "%s: the formula in %s has no result stored; open the workbook in a spreadsheet and save it, or write the number"
              .formatted(place, cell.getAddress()));
    }
    return '"' + raw(cell).replace('"', '\'').replaceAll("[\\p{Cc}\\h]", " ") + '"';
  }
}
