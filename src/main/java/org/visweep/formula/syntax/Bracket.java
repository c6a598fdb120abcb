package org.visweep.formula.syntax;

import static org.visweep.formula.grammar.FormulaLexer.CLOSE;
import static org.visweep.formula.grammar.FormulaLexer.CLOSE_LIST;
import static org.visweep.formula.grammar.FormulaLexer.COMMA;
import static org.visweep.formula.grammar.FormulaLexer.NAME;
import static org.visweep.formula.grammar.FormulaLexer.NUMBER;
import static org.visweep.formula.grammar.FormulaLexer.OPEN_LIST;
import static org.visweep.formula.grammar.FormulaParser.LAST;
import static org.visweep.formula.grammar.FormulaParser.QUOTE;
import static org.visweep.formula.grammar.FormulaParser.SEMICOLON;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.visweep.input.Blanks;
import org.visweep.input.Node;

/**
 * An open bracket among a formula's tokens. If it opens a list, it puts in the commas that MATLAB
 * lets one leave out: at blanks, in a row that has no comma of its own.
 */
final class Bracket {
  /** The text of a comma that stands for the end of a line. */
  static final String LINE_BREAK = "\n";

  private static final Set<Integer> ENDS_OF_VALUES =
      Set.of(NUMBER, NAME, LAST, QUOTE, CLOSE, CLOSE_LIST);

  /** A place where an entry may begin: before the token that has {@code index} among the kept. */
  private record Seam(int index, Token token, Blanks.Gap gap, int row, boolean startsRow) {}

  private final Node.Scalar text;
  private final List<Token> kept;
  private final Token opening;
  private final boolean isList;
  private final List<Seam> seams = new ArrayList<>();
  private final Set<Integer> rowsWithCommas = new HashSet<>();
  private int row;
  private @Nullable Token semicolon;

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
    if (token.getText().startsWith(";") && followsValue()) {
      semicolon = token;
    }
  }

  /** Takes note of the next {@code token} that stands directly in this bracket. */
  void meet(Token token) {
    Blanks.Gap gap = Habits.gapBetween(text, kept.get(kept.size() - 1), token);
    if (token.getType() == COMMA) {
      rowsWithCommas.add(row);
    } else if (isList && (semicolon != null || gap != Blanks.Gap.NONE)) {
      row += semicolon != null ? 1 : 0;
      seams.add(new Seam(kept.size(), token, gap, row, semicolon != null));
    } else if (semicolon != null) {
      FormulaPlace.of(text, semicolon)
          .warn(
              "this ';' ends nothing, and the next line goes on from it; remove it, or write a"
                  + " vector in [ ]");
    }
    semicolon = null;
  }

  void close() {
    for (int i = seams.size() - 1; i >= 0; i--) {
      Seam seam = seams.get(i);
      if (seam.startsRow() || !rowsWithCommas.contains(seam.row())) {
        part(seam);
      } else if (seam.gap() == Blanks.Gap.BEFORE_SIGN) {
        FormulaPlace.of(text, seam.token()).warn(Blanks.JOINED);
      }
    }
  }

  private void part(Seam seam) {
    CommonToken separator = new CommonToken(seam.token());
    separator.setType(seam.startsRow() ? SEMICOLON : COMMA);
    boolean startsLine = kept.get(seam.index() - 1).getLine() != seam.token().getLine();
    separator.setText(seam.startsRow() ? ";" : startsLine ? LINE_BREAK : ",");
    kept.add(seam.index(), separator);
  }

  private boolean followsValue() {
    return !kept.isEmpty() && ENDS_OF_VALUES.contains(kept.get(kept.size() - 1).getType());
  }
}
