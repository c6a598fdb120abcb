package org.visweep.input.matrix;

import java.util.ArrayList;
import java.util.List;
import org.visweep.input.Encodings;
import org.visweep.input.InputException;
import org.visweep.input.Source;

/** One line of a data file, whose {@code number} counts from 1. */
public record Line(String file, int number, String text) {
  /** As a separator, this stands for any run of blanks. */
  public static final char BLANKS = ' ';

  private static final int LONGEST_QUOTE = 40;

  /** A cell's text, without blanks or quotes around it, and where in the line it starts. */
  public record Cell(String text, int offset) {
    /** The text as a message shows it. */
    public String quoted() {
      String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
      return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }
  }

  /** The cells of this line. CSV libraries do not tell where a cell starts, which a caret needs. */
  public List<Cell> cells(char separator) {
    List<Cell> cells = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i <= text.length(); i++) {
      char next = i < text.length() ? text.charAt(i) : separator;
      quoted = i < text.length() && quoted != (next == '"' && (quoted || opensQuote(i)));
      if (!quoted && (separator == BLANKS ? Character.isWhitespace(next) : next == separator)) {
        if (separator != BLANKS || i > start) {
          cells.add(new Cell(unquote(text.substring(start, i).strip()), start));
        }
        start = i + 1;
        MatrixLimits.checkLines(file, cells.size());
      }
    }
    return cells;
  }

  /** Whether a cell in quotes goes on in the next line. */
  public boolean endsInQuotes() {
    boolean quoted = false;
    for (int i = text.indexOf('"'); i >= 0; i = text.indexOf('"', i + 1)) {
      quoted = !quoted && opensQuote(i);
    }
    return quoted;
  }

  /** A quote inside a word is literal, as in {@code 5" pipe}. A doubled quote closes and opens. */
  private boolean opensQuote(int position) {
    return position == 0 || !Character.isLetterOrDigit(text.charAt(position - 1));
  }

  /** The line of this number with another text. */
  public Line withText(String other) {
    return new Line(file, number, other);
  }

  public InputException error(int offset, String message) {
    String hint =
        text.indexOf(Encodings.UNKNOWN) < 0
            ? ""
            : ". This line is not in UTF-8, so first " + Encodings.ADVICE;
    return new Source(file, "\n".repeat(number - 1) + text)
        .at(number - 1 + offset)
        .error(message + hint);
  }

  private static String unquote(String cell) {
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
  }
}
