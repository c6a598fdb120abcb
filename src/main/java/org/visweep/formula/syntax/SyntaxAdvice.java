package org.visweep.formula.syntax;

import static org.visweep.formula.grammar.FormulaLexer.ASSIGN;
import static org.visweep.formula.grammar.FormulaLexer.CLOSE;
import static org.visweep.formula.grammar.FormulaLexer.COMMA;
import static org.visweep.formula.grammar.FormulaLexer.END;
import static org.visweep.formula.grammar.FormulaLexer.NAME;
import static org.visweep.formula.grammar.FormulaLexer.NEWLINE;
import static org.visweep.formula.grammar.FormulaLexer.NUMBER;
import static org.visweep.formula.grammar.FormulaLexer.OPEN;
import static org.visweep.formula.grammar.FormulaLexer.TEXT;
import static org.visweep.formula.grammar.FormulaParser.COLON;
import static org.visweep.formula.grammar.FormulaParser.MINUS;
import static org.visweep.formula.grammar.FormulaParser.PLUS;
import static org.visweep.formula.grammar.FormulaParser.QUOTE;
import static org.visweep.formula.grammar.FormulaParser.TIMES;

import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Says what someone used to a paper, MATLAB or NumPy probably meant by a syntax error. */
final class SyntaxAdvice {
  private static final Set<Integer> ENDS_OF_VALUES = Set.of(NUMBER, NAME, CLOSE);
  private static final Set<Integer> STARTS_OF_VALUES = Set.of(NUMBER, NAME, OPEN);

  private SyntaxAdvice() {}

  static String onStray(String character) {
    String advice =
        switch (character) {
          case "&" -> "write 'and'";
          case "|", "‖" -> "write abs(a) or norm(v), or 'or' between conditions";
          case "!", "~" -> "write 'not'";
          case "@" -> "write A * x for a product, v -> … for a map";
          case "²" -> "write ^2";
          case "√" -> "write sqrt(…)";
          case "⟨", "〈" -> "write dot(a, b)";
          case ";" -> "write one statement a line, and commas between entries";
          case "\"" -> "the only text is an option, as in conv2(X, K, 'same')";
          case "." ->
              "functions have no prefix, as in norm(x); A' is the transpose; a range is 1:m; and a"
                  + " long line goes on inside ( ), without dots";
          case "{", "}" -> "use ( ), and x_prev, x and x_next for the iterates";
          default -> "remove it (U+%04X)".formatted(character.codePointAt(0));
        };
    return "'" + character + "' has no meaning in a formula; " + advice;
  }

  static String onBareLine(Syntax line) {
    return line.form() == Syntax.Form.NAME && isKeywordElsewhere(line.text())
        ? "'"
            + line.text()
            + "' is no keyword here; write if, elseif, else, for, while, break and end"
        : "this line assigns nothing; write 'name = formula'";
  }

  private static boolean isKeywordElsewhere(String name) {
    return Set.of("elif", "continue", "def", "function", "return").contains(name);
  }

  static String onUnexpected(@Nullable Token before, Token token) {
    int previous = before == null ? NEWLINE : before.getType();
    if (token.getType() == Token.EOF && before == null) {
      return "the value is empty; give a number or a formula";
    }
    if (token.getType() == Token.EOF && previous == NEWLINE) {
      return "an 'if', a 'for' or a 'while' above is not closed; add 'end'";
    }
    if (token.getType() == ASSIGN && Set.of(PLUS, MINUS, TIMES).contains(previous)) {
      return "there is no '+=' or the like; write k = k + 1";
    }
    if (previous == COLON) {
      return "a range needs both ends, as in x[2:end], and 'if', 'for' and 'while' take no colon";
    }
    if ((previous == QUOTE && token.getType() == NAME)
        || (ENDS_OF_VALUES.contains(previous) && token.getType() == TEXT)) {
      return "an operator is missing after the transpose; write A' * x";
    }
    if (before != null && before.getText().equals("\\") && token.getType() == NEWLINE) {
      return "'\\' solves a system; a long line goes on inside ( )";
    }
    if (previous == NAME && token.getText().equals("in")) {
      return "write a loop as in MATLAB: for i = 1:m, its statements, and end";
    }
    if (token.getType() == Token.EOF || token.getType() == NEWLINE) {
      return "the formula stops too early; complete it on this line, or inside ( )";
    }
    if (before != null && previous == NAME && isKeywordElsewhere(before.getText())) {
      return "'"
          + before.getText()
          + "' is no keyword here; write if, elseif, else, for, while, break and end";
    }
    if (before != null
        && ENDS_OF_VALUES.contains(previous)
        && STARTS_OF_VALUES.contains(token.getType())) {
      String meant = before.getText() + " * " + token.getText();
      return "an operator is missing, or a statement is not 'name = formula' on a line of its own;"
          + " did you mean '"
          + meant
          + "'?";
    }
    String advice =
        switch (token.getType()) {
          case ASSIGN ->
              "write == to compare; only a name, or a part of one, at the start of a line is"
                  + " assigned";
          case COMMA -> "decimals take a point, as in 0.5, and a list takes brackets, as in [1, 2]";
          case END ->
              previous == NEWLINE
                  ? "no 'if', 'for' or 'while' is open here"
                  : "'end' stands on a line of its own, or inside an index, as in x[end]";
          case COLON -> "parts stand in [ ] and count from 1, as in x[1:m] and A[i, :]";
          case QUOTE -> "it follows what it transposes, or stands around an option, as in 'same'";
          default -> "look for a missing value or operator before it";
        };
    return "unexpected '" + token.getText() + "'; " + advice;
  }
}
