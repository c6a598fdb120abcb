package org.visweep.input.matrix;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.visweep.input.InputException;
import org.visweep.input.Numerals;
import org.visweep.input.matrix.Line.Cell;

/**
 * Reads a table's numbers, which may have marks between thousands. Whether the point or the comma
 * is the decimal mark shows in any number that only one of them fits, such as {@code 2.5}.
 */
final class DecimalMarks {
  /** A way to write numbers. */
  enum Style {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final char thousands;
    private final Pattern grouped;

    Style(char decimal, char thousands) {
      this.decimal = decimal;
      this.thousands = thousands;
      // The groups of two digits are India's.
      grouped =
          Pattern.compile(
              "[+%s]?[1-9](\\d{0,2}([%s'’ \u2009])\\d{3}(\\2\\d{3})*+|\\d?(,\\d\\d(?=,))++,\\d{3})([%s]\\d*+)?"
                  .formatted(Numerals.MINUS, thousands, decimal));
    }

    /** The value of {@code text}, or NaN if it is not a number in this style. */
    double parse(String text) {
      double plain = text.indexOf(thousands) < 0 ? withoutGroups(text) : Double.NaN;
      return Double.isNaN(plain) && grouped.matcher(text).matches()
          ? withoutGroups(text.replaceAll("[" + thousands + "'’ \u2009]", ""))
          : plain;
    }

    private double withoutGroups(String text) {
      return Numerals.parse(text.replace(decimal, '.'));
    }
  }

  private record Example(Line line, Cell cell) {
    InputException error(String message) {
      return line.error(cell.offset(), message);
    }
  }

  private final char separator;

  // The first number that has only one reading, for each style; and the first that has two.
  private @Nullable Example surePoint;
  private @Nullable Example sureComma;
  private @Nullable Example ambiguous;

  private DecimalMarks(char separator) {
    this.separator = separator;
  }

  static boolean isNumber(String text) {
    return !Double.isNaN(Style.POINT.parse(text)) || !Double.isNaN(Style.COMMA.parse(text));
  }

  /**
   * The style of the numbers in a table. It is refused if they have both styles, or are ambiguous.
   */
  static Style of(TableRows rows, TableLayout layout) {
    DecimalMarks marks = new DecimalMarks(rows.separator());
    for (int row = layout.firstRow(); row < rows.size(); row++) {
      Line line = rows.line(row);
      if (marks.mayLearnFrom(line.text())) {
        rows.get(row).stream().skip(layout.firstColumn()).forEach(cell -> marks.note(line, cell));
      }
    }
    return marks.style();
  }

  /** Spares most large tables a second splitting of their lines. */
  private boolean mayLearnFrom(String line) {
    return surePoint == null
        || line.contains("\"")
        || (separator != ',' && line.contains(","))
        || (separator == '\t' && line.contains(" "));
  }

  private void note(Line line, Cell cell) {
    String text = cell.text();
    boolean hasPoint = text.contains(".");
    boolean hasComma = text.contains(",");
    boolean mayBeTwoNumbers = separator == '\t' && text.contains(" ") && !hasComma;
    if (!hasPoint && !hasComma && !mayBeTwoNumbers) {
      return;
    }
    boolean fitsPoint = !Double.isNaN(Style.POINT.parse(text));
    boolean fitsComma = !Double.isNaN(Style.COMMA.parse(text));
    if (fitsPoint && mayBeTwoNumbers && sureComma == null) {
      throw line.error(
          cell.offset(),
          cell.quoted()
              + " may be one number or several; put a tab between numbers, or if blanks group"
              + " thousands add #decimalpoint or #decimalcomma to the file's name");
    } else if (fitsPoint && fitsComma) {
      // Semicolons between cells go with decimal commas, and all else with points.
      if (ambiguous == null && (separator == ';' ? hasPoint : hasComma)) {
        ambiguous = new Example(line, cell);
      }
    } else if (fitsPoint && surePoint == null) {
      surePoint = new Example(line, cell);
    } else if (fitsComma && sureComma == null) {
      sureComma = new Example(line, cell);
    }
  }

  private Style style() {
    if (sureComma != null && surePoint != null) {
      throw sureComma.error(
          "%s has a decimal comma, but %s in line %s has a decimal point; use one decimal mark"
              .formatted(
                  sureComma.cell.quoted(), surePoint.cell.quoted(), surePoint.line.number()));
    }
    if (sureComma != null || surePoint != null) {
      return sureComma != null ? Style.COMMA : Style.POINT;
    }
    if (ambiguous != null) {
      throw ambiguous.error(
          "the mark in "
              + ambiguous.cell.quoted()
              + " may be a decimal mark or group thousands; add #decimalpoint or #decimalcomma to"
              + " the file's name, to say which mark is the decimal one");
    }
    return separator == ';' ? Style.COMMA : Style.POINT;
  }
}
