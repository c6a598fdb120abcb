package org.visweep.formula.syntax;

import org.antlr.v4.runtime.Token;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Place;

/**
 * A position within a formula, in code points; its place in the file is found only for a message.
 */
public record FormulaPlace(Node.Scalar text, int index) {
  /** Where {@code token} starts; the end of the text has no index, and lies past all others. */
  static FormulaPlace of(Node.Scalar text, Token token) {
    int start = token.getStartIndex();
    return new FormulaPlace(text, start < 0 ? Integer.MAX_VALUE : start);
  }

  /** The place in the file. */
  public Place inFile() {
    return text.placeOf(offset());
  }

  /** An error that points here. */
  public InputException error(String message) {
    return inFile().error(message);
  }

  /** Whether YAML has joined lines of the file between here and the character at {@code end}. */
  boolean isFoldedUpTo(FormulaPlace end) {
    String read = text.text().substring(offset(), end.offset());
    int from = inFile().offset();
    String written =
        text.place().source().text().substring(from, Math.max(from, end.inFile().offset()));
    return !read.contains("\n")
        && written.contains("\n")
        && withoutBlanks(written).equals(withoutBlanks(read));
  }

  private static String withoutBlanks(String text) {
    return text.replaceAll("\\s", "");
  }

  /** The position in Java's characters. */
  int offset() {
    String formula = text.text();
    int length = formula.codePointCount(0, formula.length());
    int within = Math.min(index, length);
    return length == formula.length() ? within : formula.offsetByCodePoints(0, within);
  }
}
