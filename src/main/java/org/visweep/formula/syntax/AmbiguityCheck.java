package org.visweep.formula.syntax;

import static org.visweep.formula.grammar.FormulaLexer.MINUS;
import static org.visweep.formula.grammar.FormulaLexer.NEWLINE;
import static org.visweep.formula.grammar.FormulaLexer.NUMBER;
import static org.visweep.formula.grammar.FormulaLexer.OPEN;
import static org.visweep.formula.grammar.FormulaLexer.PLUS;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.visweep.formula.grammar.FormulaParser.AtomContext;
import org.visweep.formula.grammar.FormulaParser.NegationContext;
import org.visweep.formula.grammar.FormulaParser.SuffixContext;
import org.visweep.input.BlankSeparators;
import org.visweep.input.Node;

/** Refuses text that is valid in the grammar, but that its author may mean differently. */
final class AmbiguityCheck {
  /** An operand, and then an operator or nothing. "(3.1)" alone is the number of an equation. */
  private static final Pattern DIVISOR =
      Pattern.compile(
          "%\\h*+(?!\\([\\d.]++\\w?\\))[(\\h]*+(?:\\d[\\d.]*+|(?<name>\\p{L}\\w*+))"
              + "(?:\\h*+(?:[-+*/^<>!~),\\]#;\\n]|==)|\\h++(?:and|or)\\b)");

  /**
   * These escapes are intended: line ends, tabs, quotes, code points, and YAML's folding of long
   * lines.
   */
  private static final String MEANT_ESCAPES = "nrtxuU\"\\/\n\r";

  private AmbiguityCheck() {}

  /** Refuses a backslash in double quotes that YAML has dropped, as in {@code "A \ b"}. */
  static void checkEscapes(Node.Scalar text) {
    String file = text.place().source().text();
    int at = text.place().offset();
    if (!file.startsWith("\"", at)) {
      return;
    }
    boolean startsLine = false;
    for (at++; at + 1 < file.length() && file.charAt(at) != '"'; at++) {
      char symbol = file.charAt(at);
      if (symbol == '\\') {
        symbol = file.charAt(++at);
        if (MEANT_ESCAPES.indexOf(symbol) < 0 && !(symbol == ' ' && startsLine)) {
          throw text.place()
              .source()
              .at(at - 1)
              .error(
                  "YAML drops a backslash inside double quotes; write '|' after the key, and the"
                      + " formula on the next line without quotes");
        }
      }
      startsLine = symbol == '\n' || (startsLine && symbol == ' ');
    }
  }

  /** Refuses a comment in {@code lineEnd} that holds a part of the formula, as in n % 3. */
  static void checkComment(Node.Scalar text, List<Token> before, Token lineEnd) {
    String comment = lineEnd.getText().stripTrailing();
    int length = comment.codePointCount(0, comment.length());
    FormulaPlace place = FormulaPlace.of(text, lineEnd);
    if (length > 1 && place.isFoldedUpTo(new FormulaPlace(text, place.index() + length - 1))) {
      throw place.error(
          "YAML joins the next line to this comment; write '|' after the key and the formula below"
              + " it, or remove the comment");
    }
    if (comment.equals("%{") || comment.equals("#{")) {
      throw place.error("there are no blocks of comments; start each line with '#'");
    }
    Matcher divisor = DIVISOR.matcher(lineEnd.getText());
    if (before.isEmpty() || !divisor.lookingAt()) {
      return;
    }
    Token last = before.get(before.size() - 1);
    String name = divisor.group("name");
    if (last.getType() != NEWLINE
        && last.getLine() == lineEnd.getLine()
        && (name == null || isInUse(name, text.place().source().text()))) {
      throw place.error(
          "'%' starts a comment and is no remainder; use mod(n, 3), odd(n) or even(n), or start"
              + " the comment with '#'");
    }
  }

  /** Whether a formula could mean a value by {@code name}: it is given, assigned or a key. */
  private static boolean isInUse(String name, String file) {
    return Set.of("n", "dim", "pi").contains(name)
        || Pattern.compile("(?<![\\p{L}\\w])" + Pattern.quote(name) + "\\h*+(:|=(?!=))")
            .matcher(file)
            .find();
  }

  /** Refuses numbers that were pasted without their brackets, as in {@code q: -4 -3 -8}. */
  static void checkBareNumbers(Node.Scalar text, List<Token> tokens) {
    if (!tokens.stream().map(Token::getType).allMatch(Set.of(NUMBER, PLUS, MINUS)::contains)) {
      return;
    }
    for (int i = 1; i < tokens.size(); i++) {
      if (gapBetween(text, tokens.get(i - 1), tokens.get(i)) == BlankSeparators.Gap.BEFORE_SIGN) {
        throw FormulaPlace.of(text, tokens.get(i)).error(BlankSeparators.JOINED);
      }
    }
  }

  /** Refuses two entries of a list that are separated only by a line end that YAML has dropped. */
  static void checkFolding(Node.Scalar text, Token before, Token after) {
    FormulaPlace place = FormulaPlace.of(text, after);
    if (new FormulaPlace(text, before.getStopIndex()).isFoldedUpTo(place)) {
      throw place.error(
          "YAML joins this line to the one above; end that with ';' for a new row, or with ',' to"
              + " go on");
    }
  }

  /**
   * The index after the last of the {@code suffixes} that belong to the power at {@code start}.
   * Only Python's {@code **} is right-associative; {@code a^b^c} is {@code (a^b)^c}, as in MATLAB.
   */
  static int endOfPower(Node.Scalar text, List<SuffixContext> suffixes, int start) {
    int end = start + 1;
    while (end < suffixes.size()
        && isPythons(suffixes.get(start))
        && isPythons(suffixes.get(end))) {
      end++;
    }
    if (end < suffixes.size()) {
      SuffixContext last = suffixes.get(end - 1);
      SuffixContext next = suffixes.get(end);
      if (!last.exponent().signs.isEmpty()
          || (next.POWER() != null && (isPythons(last) || isPythons(next)))) {
        throw FormulaPlace.of(text, next.getStart())
            .error(
                "this may apply to the exponent or to the whole power; add the brackets that you"
                    + " mean, as in a^(-b^c) or (a^-b)^c");
      }
    }
    return end;
  }

  private static boolean isPythons(SuffixContext suffix) {
    return suffix.getStart().getText().equals("**");
  }

  /** Refuses a chain other than {@code a < b < c}, as MATLAB would compare the first's result. */
  static void checkChain(Syntax first, Syntax second) {
    char direction = first.text().charAt(0);
    if ((direction != '<' && direction != '>') || second.text().charAt(0) != direction) {
      throw second
          .place()
          .error(
              "comparisons chain only in one direction, as in 0 < a <= 2; join these by 'and', or"
                  + " put one in brackets");
    }
  }

  /** Refuses {@code not(a) * b}, where MATLAB calls a function, and Python negates the product. */
  static void checkNegation(Node.Scalar text, NegationContext negation) {
    Token first = negation.negation().getStart();
    ParseTree operand = negation.negation();
    while (operand.getChildCount() == 1) {
      operand = operand.getChild(0);
    }
    if (first.getType() == OPEN
        && first.getStartIndex() == negation.getStart().getStopIndex() + 1
        && !(operand instanceof AtomContext)) {
      throw FormulaPlace.of(text, negation.getStart())
          .error(
              "'not' applies to all that follows it; write (not a) * b, or put a blank after"
                  + " 'not'");
    }
  }

  /** What the blanks between two tokens would do in brackets. */
  static BlankSeparators.Gap gapBetween(Node.Scalar text, Token before, Token after) {
    if (after.getStartIndex() == before.getStopIndex() + 1) {
      return BlankSeparators.Gap.NONE;
    }
    int from = new FormulaPlace(text, before.getStopIndex() + 1).offset();
    return BlankSeparators.gap(text.text(), from, FormulaPlace.of(text, after).offset());
  }
}
