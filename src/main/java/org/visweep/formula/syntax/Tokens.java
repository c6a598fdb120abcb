package org.visweep.formula.syntax;

import static org.visweep.formula.grammar.FormulaLexer.CLOSE;
import static org.visweep.formula.grammar.FormulaLexer.CLOSE_LIST;
import static org.visweep.formula.grammar.FormulaLexer.NEWLINE;
import static org.visweep.formula.grammar.FormulaLexer.OPEN;
import static org.visweep.formula.grammar.FormulaLexer.OPEN_LIST;
import static org.visweep.formula.grammar.FormulaLexer.SEMICOLON;
import static org.visweep.formula.grammar.FormulaLexer.STRAY;
import static org.visweep.formula.grammar.FormulaParser.ASSIGN;
import static org.visweep.formula.grammar.FormulaParser.BREAK;
import static org.visweep.formula.grammar.FormulaParser.END;
import static org.visweep.formula.grammar.FormulaParser.FOR;
import static org.visweep.formula.grammar.FormulaParser.LAST;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.visweep.formula.grammar.FormulaLexer;
import org.visweep.input.Node;

/** Cuts a formula into tokens, pairs its brackets, and drops the line ends that mean nothing. */
final class Tokens {
  private static final int MAX_TOKENS = 5000;

  private final Node.Scalar text;
  private final boolean hasStatements;
  private final List<Token> kept = new ArrayList<>();
  private final Deque<Bracket> open = new ArrayDeque<>();

  private Tokens(Node.Scalar text, boolean hasStatements) {
    this.text = text;
    this.hasStatements = hasStatements;
  }

  static TokenStream of(Node.Scalar text, boolean hasStatements) {
    AmbiguityCheck.checkEscapes(text);
    Tokens tokens = new Tokens(text, hasStatements);
    FormulaLexer lexer = new FormulaLexer(CharStreams.fromString(text.text() + "\n"));
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      tokens.add(token);
    }
    if (!tokens.open.isEmpty()) {
      Token opening = tokens.open.getFirst().opening();
      throw FormulaPlace.of(text, opening)
          .error("this '" + opening.getText() + "' is never closed; close it");
    }
    tokens.findKeywords();
    AmbiguityCheck.checkBareNumbers(text, tokens.kept);
    return new CommonTokenStream(new ListTokenSource(tokens.kept));
  }

  private void add(Token token) {
    FormulaPlace place = FormulaPlace.of(text, token);
    if (kept.size() >= MAX_TOKENS) {
      throw place.error("longer than 5,000 symbols; keep long vectors in data files");
    }
    Bracket inner = open.peek();
    int type = token.getType();
    if (type == STRAY || (type == SEMICOLON && (inner == null || !inner.isList()))) {
      throw place.error(SyntaxAdvice.onStray(token.getText()));
    }
    if (type == NEWLINE) {
      AmbiguityCheck.checkComment(text, kept, token);
    }
    if (inner != null && (type == NEWLINE || type == SEMICOLON)) {
      inner.passOver(token);
      return;
    }
    if (type == CLOSE || type == CLOSE_LIST) {
      if (inner == null) {
        throw place.error("this '" + token.getText() + "' closes nothing; remove it or open it");
      }
      open.pop();
    } else if (inner != null) {
      inner.meet(token);
    }
    if (type == OPEN || type == OPEN_LIST) {
      open.push(new Bracket(text, kept, token));
    }
    if (type != NEWLINE || hasStatements) {
      kept.add(type == END && inner != null ? retyped(token, LAST) : token);
    }
  }

  /** Whether {@code text} has statements, and is not just one expression over several lines. */
  static boolean hasStatements(Node.Scalar text) {
    return text.text().strip().contains("\n")
        && new FormulaLexer(CharStreams.fromString(text.text() + "\n"))
            .getAllTokens().stream().anyMatch(token -> token.getType() == ASSIGN);
  }

  /** Elsewhere than here, {@code for} and {@code break} are names like any other. */
  private void findKeywords() {
    for (int i = 0; hasStatements && i + 1 < kept.size(); i++) {
      if (i == 0 || kept.get(i - 1).getType() == NEWLINE) {
        Token word = kept.get(i);
        int next = kept.get(i + 1).getType();
        if (word.getText().equals("for") && next != ASSIGN) {
          kept.set(i, retyped(word, FOR));
        } else if (word.getText().equals("break") && next == NEWLINE) {
          kept.set(i, retyped(word, BREAK));
        }
      }
    }
  }

  private static Token retyped(Token token, int type) {
    CommonToken changed = new CommonToken(token);
    changed.setType(type);
    return changed;
  }
}
