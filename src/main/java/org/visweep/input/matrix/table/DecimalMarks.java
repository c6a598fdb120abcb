package org.visweep.input.matrix.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.visweep.input.Numerals;
import org.visweep.input.matrix.Line;
import org.visweep.input.matrix.Line.Cell;

/**
 * Reads a table's numbers with either decimal mark, and refuses a table in which a mark might
 * instead group thousands.
 */
final class DecimalMarks {
  private static final Pattern THOUSANDS =
      Pattern.compile("[+" + Numerals.MINUS + "]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** The first use of a mark, and whether any use can only be a decimal mark. */
  private static final class Use {
    @Nullable Line line;
    Cell cell = new Cell("", 0);
    boolean surelyDecimal;

    void note(Line line, Cell cell) {
      if (this.line == null) {
        this.line = line;
        this.cell = cell;
      }
      surelyDecimal = surelyDecimal || !THOUSANDS.matcher(cell.text()).matches();
    }
  }

  private final Use point = new Use();
  private final Use comma = new Use();

  static boolean isNumber(Cell cell) {
    return !Double.isNaN(Numerals.parse(cell.text().replace(',', '.')));
  }

  /** The cell's value, or NaN if it is no number. */
  double read(Line line, Cell cell) {
    if (cell.text().indexOf(',') >= 0) {
      comma.note(line, cell);
    } else if (cell.text().indexOf('.') >= 0) {
      point.note(line, cell);
    }
    return Numerals.parse(cell.text().replace(',', '.'));
  }

  /** Checks all that was read. Semicolons between cells suggest decimal commas, all else points. */
  void check(char separator) {
    if (comma.line != null && point.line != null) {
      throw comma.line.error(
          comma.cell.offset(),
          "%s has a comma, but %s in line %s has a point; use one decimal mark, and none between thousands"
              .formatted(comma.cell.quoted(), point.cell.quoted(), point.line.number()));
    }
    Use unexpected = separator == ';' ? point : comma;
    if (unexpected.line != null && !unexpected.surelyDecimal) {
      throw unexpected.line.error(
          unexpected.cell.offset(),
          "the mark in "
              + unexpected.cell.quoted()
              + " may be a decimal mark or group thousands; remove marks between thousands, or add"
              + " a 0 to this number's decimals");
    }
  }
}
