package org.visweep.input.matrix;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.visweep.input.InputException;
import org.visweep.input.Numerals;
import org.visweep.input.matrix.Line.Cell;

/** Finds the titles, the header row and the index columns that a table marks as such by words. */
final class TableHeading {
  private static final Pattern INDEX_NAME =
      Pattern.compile("(?i)|index|idx|id|row|unnamed: 0|#|n[or]\\.");
  private static final Pattern UNIT = Pattern.compile("|\\(.*\\)|\\[.*]");

  private final TableRows rows;

  /** Where the last row with numbers has them. It stands for all rows of data. */
  private NumberSpan numbers = new NumberSpan(0, 0);

  private int slots;

  TableHeading(TableRows rows) {
    this.rows = rows;
    for (int row = rows.size() - 1; row >= 0 && numbers.isEmpty(); row--) {
      numbers = NumberSpan.of(rows.get(row));
      slots = rows.slots(row);
    }
  }

  /** The first row that is neither a title nor a header of words. */
  int firstRow() {
    int first = 0;
    while (first < rows.size() - 1 && isTitle(rows.get(first))) {
      first++;
    }
    return first;
  }

  private boolean isTitle(List<Cell> row) {
    List<Cell> entries = filled(numbers.in(row));
    if (entries.stream().anyMatch(CellKinds::isNumber)) {
      return isTitleWithNumber(row);
    }
    if (row.size() < numbers.end() || (isProse() && row.size() > slots)) {
      return entries.isEmpty() || !entries.stream().allMatch(CellKinds::isMissing);
    }
    return entries.isEmpty()
        || (CellKinds.areNames(entries) && entries.stream().noneMatch(CellKinds::isMissing));
  }

  /** As in "Costs in 2024". With a cell for each column, it is rather a row with a mistake. */
  private boolean isTitleWithNumber(List<Cell> row) {
    List<Cell> filled = filled(row);
    boolean hasWords = filled.stream().filter(CellKinds::isName).count() > 1;
    boolean isShort = row.size() < numbers.end();
    return CellKinds.isName(filled.get(0))
        && (numbers.isLabelled()
            ? hasWords && isShort
            : isShort || (isProse() && (hasWords || row.size() > slots)));
  }

  /** If blanks separate the cells, a title has a cell for each word. */
  private boolean isProse() {
    return rows.separator() == Line.BLANKS;
  }

  private static List<Cell> filled(List<Cell> cells) {
    return cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
  }

  /**
   * Refuses a row above the row {@code first} that may be data without its numbers: one between a
   * header and the numbers, or a lone name above rows that have names.
   */
  void requireNoData(int first, BitSet blanks) {
    for (int row = first - 1; row > 0 && !isSetApart(row, first, blanks); row--) {
      if (hasShapeOfRow(row - 1) && !hasOnlyUnits(row)) {
        throw mayBeData(row, rows.line(hasShapeOfRow(first - 1) ? first - 2 : first - 1));
      }
    }
    if (first > 0
        && numbers.isLabelled()
        && rows.above(first).size() <= numbers.start()
        && rows.slots(first - 1) >= numbers.end()
        && !isSetApart(first, first, blanks)) {
      throw mayBeData(first - 1, rows.line(first - 1));
    }
  }

  /** Whether an empty line stands above this row, but none below the row {@code first}. */
  private boolean isSetApart(int row, int first, BitSet blanks) {
    return blanks.get(rows.line(row).number() - 1) && !blanks.get(rows.line(first).number() + 1);
  }

  private boolean hasShapeOfRow(int row) {
    int size = rows.get(row).size();
    return size >= numbers.end() && (size <= slots || (!isProse() && slots > 1));
  }

  private boolean hasOnlyUnits(int row) {
    List<Cell> cells = rows.get(row);
    List<Cell> entries = numbers.in(cells);
    return !entries.isEmpty()
        && ((numbers.isLabelled() && cells.get(0).text().isEmpty())
            || entries.stream().allMatch(cell -> UNIT.matcher(cell.text()).matches()));
  }

  private InputException mayBeData(int row, Line lastTitle) {
    List<Cell> entries = filled(numbers.in(rows.get(row)));
    Line line = rows.line(row);
    return line.error(
        entries.isEmpty() ? line.text().length() : entries.get(0).offset(),
        "this line may be a row of data that %s, or a part of the heading; write its numbers, or add #skip=%s to the file's name"
            .formatted(
                entries.isEmpty()
                    ? "lacks its numbers"
                    : "has " + entries.get(0).quoted() + " for a number",
                lastTitle.number()));
  }

  /**
   * The layout that the table's words show. {@link TableAmbiguities} has those that numbers allow.
   */
  static TableLayout plain(TableRows rows, int first) {
    return isIndexName(rows.get(first).get(0)) && numbersColumns(rows, first)
        ? new TableLayout(first + 1, 1)
        : from(rows, first);
  }

  /** The layout in which the numbers start at the row {@code first}. */
  static TableLayout from(TableRows rows, int first) {
    List<Cell> top = rows.get(first);
    int width = top.size();
    List<Cell> header = rows.above(first);
    List<Cell> index = rows.column(first, 0);
    boolean counted = counts(index);
    boolean indexed =
        CellKinds.areNames(index)
            || (header.size() == width && header.get(0).text().isEmpty())
            || (counted && header.size() == width && isIndexName(header.get(0)))
            || (counted && header.size() == width - 1 && isQuoted(rows.line(first)))
            || (counted && width > 2 && isTextColumn(rows, first, 1));
    int columns = indexed && width > 1 ? 1 : 0;
    while (columns > 0 && columns < width - 1 && isTextColumn(rows, first, columns)) {
      columns++;
    }
    return new TableLayout(first, columns);
  }

  private static boolean isTextColumn(TableRows rows, int first, int column) {
    return first < rows.size() - 1
        && !CellKinds.isNumber(rows.get(first).get(column))
        && CellKinds.areNames(rows.column(first, column));
  }

  static boolean isIndexName(Cell cell) {
    return INDEX_NAME.matcher(cell.text()).matches();
  }

  /** Whether a row counts the columns beside an index, as the {@code ,0,1,2} of pandas does. */
  static boolean numbersColumns(TableRows rows, int row) {
    List<Cell> top = rows.get(row);
    if (row == rows.size() - 1 || top.size() < 2 || !counts(top.subList(1, top.size()))) {
      return false;
    }
    List<Cell> index = rows.column(row + 1, 0);
    return counts(index) || CellKinds.areNames(index);
  }

  /** R's {@code write.table} quotes its row numbers, and gives their column no header. */
  private static boolean isQuoted(Line line) {
    return line.text().startsWith("\"") && !line.text().endsWith("\"");
  }

  /** Whether the cells count up from 0 or from 1. */
  static boolean counts(List<Cell> cells) {
    long start = countsFrom(cells);
    return start == 0 || start == 1;
  }

  /** The number from which the cells count up, or -1 if they do not. */
  static long countsFrom(List<Cell> cells) {
    long start = Numerals.parseCount(cells.get(0).text());
    for (int i = 0; i < cells.size(); i++) {
      if (Numerals.parseCount(cells.get(i).text()) != start + i) {
        return -1;
      }
    }
    return start;
  }
}
