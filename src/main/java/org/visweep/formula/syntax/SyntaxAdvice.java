package org.visweep.formula.syntax;

import static org.visweep.formula.grammar.FormulaLexer.ASSIGN;
import static org.visweep.formula.grammar.FormulaLexer.CLOSE;
import static org.visweep.formula.grammar.FormulaLexer.COMMA;
import static org.visweep.formula.grammar.FormulaLexer.END;
import static org.visweep.formula.grammar.FormulaLexer.NAME;
import static org.visweep.formula.grammar.FormulaLexer.NEWLINE;
import static org.visweep.formula.grammar.FormulaLexer.NUMBER;
import static org.visweep.formula.grammar.FormulaLexer.OPEN;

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
          case "'", "’" -> "write transpose(A) for a matrix, dot(a, b) for two vectors";
          case "&" -> "write 'and'";
          case "|", "‖" -> "write abs(a) or norm(v), or 'or' between conditions";
          case "!", "~" -> "write 'not'";
          case "@" -> "write A * x for a product, v -> … for a map";
          case "\\" -> "there is no solving of systems, and a long line goes on inside ( )";
          case "²" -> "write ^2";
          case "√" -> "write sqrt(…)";
          case "⟨", "〈" -> "write dot(a, b)";
          case ";" -> "write one statement a line, and commas between entries";
          case ":" -> "a range is written 1..20, and 'if' and 'while' take no colon";
          case "." ->
              "functions have no prefix, as in norm(x); a range is a value of its own; and a long"
                  + " line goes on inside ( ), without dots";
          case "{", "}" -> "use ( ), and x_prev, x and x_next for the iterates";
          default -> "remove it (U+%04X)".formatted(character.codePointAt(0));
        };
    return "'" + character + "' has no meaning in a formula; " + advice;
  }

  private static boolean isKeywordElsewhere(String name) {
    return Set.of("elif", "for", "def", "function", "return").contains(name);
  }

  static String onUnexpected(@Nullable Token before, Token token) {
    int previous = before == null ? NEWLINE : before.getType();
    if (token.getType() == Token.EOF && before == null) {
      return "the value is empty; give a number or a formula";
    }
    if (token.getType() == Token.EOF && previous == NEWLINE) {
      return "an 'if' or a 'while' above is not closed; add 'end'";
    }
    if (token.getType() == Token.EOF || token.getType() == NEWLINE) {
      return "the formula stops too early; complete it on this line, or inside ( )";
    }
    if (before != null && previous == NAME && isKeywordElsewhere(before.getText())) {
      return "'" + before.getText() + "' is no keyword here; write if, elseif, else, while and end";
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
              "write == to compare; only a plain name at the start of a line is assigned";
          case COMMA -> "decimals take a point, as in 0.5, and a list takes brackets, as in [1, 2]";
          case END ->
              previous == NEWLINE
                  ? "no 'if' or 'while' is open here"
                  : "'end' stands on a line of its own, and the last entry is x[dim]";
          default -> "look for a missing value or operator before it";
        };
    return "unexpected '" + token.getText() + "'; " + advice;
  }
}
