package org.visweep.input.matrix;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visweep.input.Numerals;
import org.visweep.input.matrix.Line.Cell;
import org.visweep.input.matrix.MatrixReading.Guess;

/** The layouts that a table may have, given that a header or an index can consist of numbers. */
final class TableAmbiguities {
  private final TableRows rows;
  private final TableLayout layout;
  private final List<Cell> top;
  private final List<Cell> index;

  private TableAmbiguities(TableRows rows, TableLayout layout) {
    this.rows = rows;
    this.layout = layout;
    List<Cell> first = rows.get(layout.firstRow());
    top = first.subList(Math.min(layout.firstColumn(), first.size()), first.size());
    index = rows.column(layout.firstRow(), 0);
  }

  /** The layouts that the {@code words} leave open, the usual one first. */
  static Map<TableLayout, Guess> layouts(TableRows rows, TableLayout plain, TableOptions words) {
    TableAmbiguities ambiguities = new TableAmbiguities(rows, plain);
    ambiguities = ambiguities.at(ambiguities.withMarkedIndex());
    if (words.header().isPresent()) {
      ambiguities =
          ambiguities.at(ambiguities.withHeader(words.header().get(), words.index().orElse(false)));
    }
    if (words.index().isPresent()) {
      ambiguities = ambiguities.at(ambiguities.withIndex(words.index().get()));
    }
    return ambiguities.open(
        words.header().isEmpty() && ambiguities.mayLackHeader() && ambiguities.topMayBeHeader(),
        words.index().isEmpty() && ambiguities.firstColumnMayBeIndex());
  }

  private TableAmbiguities at(TableLayout other) {
    return other.equals(layout) ? this : new TableAmbiguities(rows, other);
  }

  /** With an index that the file leaves in no doubt. */
  private TableLayout withMarkedIndex() {
    int first = layout.firstRow();
    if (layout.indexed() || top.size() < 2) {
      return layout;
    }
    if (CellKinds.isName(top.get(0)) && TableHeading.numbersColumns(rows, first)) {
      return new TableLayout(first + 1, 1);
    }
    boolean quoted =
        (TableHeading.counts(index) || hasShortHeader())
            && Stream.iterate(first, row -> row < rows.size(), row -> row + 1)
                .allMatch(row -> rows.line(row).text().matches("\"\\d++\"[^\"]++"));
    return layout.withIndex(quoted || (hasShortHeader() && hasNamesOfR()));
  }

  private TableLayout withHeader(boolean header, boolean indexed) {
    boolean has = !mayLackHeader() || (indexed && rows.hasHeader(layout.withIndex(true)));
    if (header == has) {
      return header && hasShortHeader() ? layout.withIndex(true) : layout;
    }
    if (header && index.size() == 1) {
      throw rows.line(layout.firstRow())
          .error(0, "no numbers follow this header; remove '#header', or add them");
    }
    return TableHeading.from(rows, layout.firstRow() + (header ? 1 : -1));
  }

  private TableLayout withIndex(boolean indexed) {
    if (indexed && rows.get(layout.firstRow()).size() == 1) {
      throw rows.line(layout.firstRow())
          .error(0, "no numbers stand beside this index; remove '#index', or add them");
    }
    return layout.withIndex(indexed);
  }

  private Map<TableLayout, Guess> open(boolean header, boolean column) {
    Map<TableLayout, Guess> layouts = new LinkedHashMap<>();
    layouts.put(layout, new Choice(header, false, column, false).guess(true));
    if (header) {
      boolean isLikely = top.size() > 2 || hasOnlyDecimals(1, 0) || isTopQuoted() || hasNoName();
      layouts.put(layout.belowHeader(), new Choice(true, true, column, false).guess(isLikely));
    }
    if (column) {
      boolean isLikely =
          index.size() > 2 || hasOnlyDecimals(0, 1) || hasShortHeader() || hasIndexName();
      layouts.put(layout.withIndex(true), new Choice(header, false, true, true).guess(isLikely));
    }
    return layouts;
  }

  /** Which of the two ambiguities the table has, with a choice for each. */
  private record Choice(boolean ofRow, boolean header, boolean ofColumn, boolean indexed) {
    Guess guess(boolean isLikely) {
      String row = ofRow ? "its first row as " + (header ? "a header" : "data") : "";
      String column = ofColumn ? "its first column as " + (indexed ? "an index" : "data") : "";
      return new Guess(
          Stream.of(row, column)
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(" and ")),
          (ofRow ? header ? "#header" : "#noheader" : "")
              + (ofColumn ? indexed ? "#index" : "#noindex" : ""),
          isLikely);
    }
  }

  private boolean mayLackHeader() {
    return !rows.hasHeader(layout) && !hasShortHeader();
  }

  /**
   * pandas numbers the columns from 0. Other numbers must be years, be written unlike the data, or
   * lack the name that other rows have.
   */
  private boolean topMayBeHeader() {
    if (index.size() < 2 || top.isEmpty()) {
      return false;
    }
    long start = TableHeading.countsFrom(top);
    return start == 0
        || (start > 0 && top.size() > 1 && hasOnlyDecimals(1, 0))
        || areYears()
        || isTopQuoted()
        || hasNoName();
  }

  private boolean areYears() {
    return (top.size() > 1 || layout.indexed())
        && top.stream().allMatch(CellKinds::isYear)
        && !rows.get(layout.firstRow() + 1).stream()
            .skip(layout.firstColumn())
            .allMatch(CellKinds::isYear);
  }

  private boolean hasNoName() {
    return layout.indexed() && index.get(0).text().isEmpty();
  }

  private boolean isTopQuoted() {
    return rows.line(layout.firstRow()).text().matches("(\"\\d++\"[^\"\\d]*+)++")
        && !rows.line(layout.firstRow() + 1).text().contains("\"");
  }

  private boolean firstColumnMayBeIndex() {
    if (layout.indexed() || top.size() < 2) {
      return false;
    }
    return hasShortHeader()
        || (hasIndexName() && areKeys())
        || (index.size() > 1
            ? TableHeading.counts(index)
            : TableHeading.countsFrom(index) == 0 && hasOnlyDecimals(0, 1));
  }

  /** R gives the column of its row numbers no header. One word alone is more likely a title. */
  private boolean hasShortHeader() {
    int first = layout.firstRow();
    List<Cell> header = rows.above(first);
    return first > 0
        && !layout.indexed()
        && header.size() == top.size() - 1
        && rows.line(first - 1).number() == rows.line(first).number() - 1
        && (header.size() > 1 || header.get(0).text().matches("x|V1"))
        && areKeys();
  }

  private boolean hasIndexName() {
    List<Cell> header = rows.above(layout.firstRow());
    return header.size() == top.size() && TableHeading.isIndexName(header.get(0));
  }

  /** Whether the first column has integers, and none twice. */
  private boolean areKeys() {
    return index.stream().allMatch(cell -> Numerals.parseCount(cell.text()) >= 0)
        && index.stream().map(Cell::text).distinct().count() == index.size();
  }

  private boolean hasNamesOfR() {
    return rows.above(layout.firstRow()).stream()
        .allMatch(cell -> cell.text().matches("[VX]\\d++"));
  }

  /** Whether no number is written as an integer, once this many rows and columns are left out. */
  private boolean hasOnlyDecimals(int row, int column) {
    return rows.from(layout.firstRow() + row)
        .flatMap(cells -> cells.stream().skip(layout.firstColumn() + column))
        .allMatch(cell -> Numerals.parseCount(cell.text().replace("-", "")) < 0);
  }
}
