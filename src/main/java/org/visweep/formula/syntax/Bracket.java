package org.visweep.formula.syntax;

import static org.visweep.formula.grammar.FormulaLexer.CLOSE;
import static org.visweep.formula.grammar.FormulaLexer.CLOSE_LIST;
import static org.visweep.formula.grammar.FormulaLexer.COMMA;
import static org.visweep.formula.grammar.FormulaLexer.MINUS;
import static org.visweep.formula.grammar.FormulaLexer.NAME;
import static org.visweep.formula.grammar.FormulaLexer.NEWLINE;
import static org.visweep.formula.grammar.FormulaLexer.NOT;
import static org.visweep.formula.grammar.FormulaLexer.NUMBER;
import static org.visweep.formula.grammar.FormulaLexer.OPEN;
import static org.visweep.formula.grammar.FormulaLexer.OPEN_LIST;
import static org.visweep.formula.grammar.FormulaLexer.PLUS;
import static org.visweep.formula.grammar.FormulaParser.LAST;
import static org.visweep.formula.grammar.FormulaParser.QUOTE;
import static org.visweep.formula.grammar.FormulaParser.SEMICOLON;

import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.visweep.input.BlankSeparators;
import org.visweep.input.Node;

/**
 * An open bracket among a formula's tokens. If it opens a list, it puts in what MATLAB lets one
 * leave out: a comma at blanks, and a semicolon at the end of a line.
 */
final class Bracket {
  /** The text of a semicolon that stands for the end of a line. */
  static final String LINE_END = "\n";

  /** Likewise where a comma stands at that place too. */
  static final String COMMA_AND_LINE_END = ",\n";

  private static final Set<Integer> ENDS_OF_VALUES =
      Set.of(NUMBER, NAME, LAST, QUOTE, CLOSE, CLOSE_LIST);
  private static final Set<Integer> STARTS_OF_VALUES =
      Set.of(NUMBER, NAME, OPEN, OPEN_LIST, PLUS, MINUS, NOT);

  private final Node.Scalar text;
  private final List<Token> kept;
  private final Token opening;
  private final boolean isList;
  private @Nullable Token semicolon;
  private boolean hasLineEnded;

  /** The bracket that {@code opening} opens after the {@code kept} tokens, to which it may add. */
  Bracket(Node.Scalar text, List<Token> kept, Token opening) {
    this.text = text;
    this.kept = kept;
    this.opening = opening;
    this.isList = opening.getType() == OPEN_LIST && !followsValue();
  }

  Token opening() {
    return opening;
  }

  /** Whether it holds a vector's entries, and neither an index nor arguments. */
  boolean isList() {
    return isList;
  }

  /** Takes note of a line's end or a semicolon, neither of which is kept. */
  void passOver(Token token) {
    if (token.getText().startsWith(";") && (followsValue() || followsComma())) {
      semicolon = token;
    }
    hasLineEnded |= token.getType() == NEWLINE;
  }

  /**
   * Adds any implied separator before the next {@code token} that is directly inside this bracket.
   */
  void meet(Token token) {
    if (isList) {
      separate(token);
    } else if (semicolon != null) {
      throw FormulaPlace.of(text, semicolon)
          .error("this ';' ends nothing; remove it, or write a vector in [ ]");
    }
    semicolon = null;
    hasLineEnded &= token.getType() == COMMA;
  }

  private void separate(Token token) {
    BlankSeparators.Gap gap = AmbiguityCheck.gapBetween(text, last(), token);
    if (semicolon != null) {
      endRow(token, ";");
    } else if (hasLineEnded && STARTS_OF_VALUES.contains(token.getType())) {
      endLine(token, gap);
    } else if (gap != BlankSeparators.Gap.NONE) {
      AmbiguityCheck.checkFolding(text, last(), token);
      add(token, COMMA, ",");
    }
  }

  private void endLine(Token next, BlankSeparators.Gap gap) {
    if (followsComma()) {
      endRow(next, COMMA_AND_LINE_END);
    } else if (followsValue()) {
      if (gap == BlankSeparators.Gap.NONE && (next.getType() == PLUS || next.getType() == MINUS)) {
        throw FormulaPlace.of(text, next)
            .error(
                "inside [ ], MATLAB begins a new row with this line; for that, end the line above"
                    + " with ';', and to go on from it, move this sign to its end");
      }
      endRow(next, LINE_END);
    }
  }

  private void endRow(Token next, String separator) {
    if (followsComma()) {
      kept.remove(kept.size() - 1);
    }
    add(next, SEMICOLON, separator);
  }

  private void add(Token next, int type, String written) {
    CommonToken separator = new CommonToken(next);
    separator.setType(type);
    separator.setText(written);
    kept.add(separator);
  }

  private Token last() {
    return kept.get(kept.size() - 1);
  }

  private boolean followsComma() {
    return last().getType() == COMMA;
  }

  private boolean followsValue() {
    return !kept.isEmpty() && ENDS_OF_VALUES.contains(last().getType());
  }
}
