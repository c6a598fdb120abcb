package org.visweep.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.visweep.formula.grammar.FormulaParser;
import org.visweep.formula.syntax.Syntax.Form;
import org.visweep.input.Node;

/** Parses text with the grammar, and turns the parse tree into {@link Syntax}. */
final class SyntaxReader {
  /** One pair of brackets takes ten rules of the grammar, so this allows about 50 pairs. */
  private static final int MAX_RULE_DEPTH = 510;

  /** Later stages recurse over the tree, in which a long sum is as deep as it has terms. */
  private static final int MAX_TREE_DEPTH = 300;

  private final Node.Scalar text;
  private final TokenStream tokens;
  private int treeDepth;

  private SyntaxReader(Node.Scalar text, boolean hasStatements) {
    this.text = text;
    this.tokens = Tokens.of(text, hasStatements);
  }

  static Syntax formula(Node.Scalar text) {
    SyntaxReader reader = new SyntaxReader(text, false);
    FormulaParser.FormulaContext tree = reader.parser().formula();
    Syntax body = reader.expression(tree.expression());
    if (tree.parameters() == null) {
      return body;
    }
    List<String> names =
        tree.parameters().NAME().stream().map(name -> reader.spelling(name.getSymbol())).toList();
    return Syntax.function(names, body, reader.place(tree.getStart()));
  }

  static Syntax program(Node.Scalar text) {
    SyntaxReader reader = new SyntaxReader(text, true);
    FormulaParser.BlockContext block = reader.parser().program().block();
    return reader.block(block, block.statement());
  }

  /** Statements whose last line is a value. */
  static Syntax script(Node.Scalar text) {
    SyntaxReader reader = new SyntaxReader(text, true);
    FormulaParser.BlockContext block = reader.parser().program().block();
    List<FormulaParser.StatementContext> lines = block.statement();
    FormulaParser.StatementContext last = lines.get(lines.size() - 1);
    if (!(last instanceof FormulaParser.LineContext line) || line.value != null) {
      throw reader
          .place(last.getStart())
          .error("the last line must be the value; add a line with just its name or formula");
    }
    Syntax statements = reader.block(block, lines.subList(0, lines.size() - 1));
    Syntax value = reader.expression(line.target);
    return new Syntax(Form.SCRIPT, "", List.of(statements, value), value.place());
  }

  private FormulaParser parser() {
    FormulaParser parser =
        new FormulaParser(tokens) {
          @Override
          public void enterRule(ParserRuleContext context, int state, int rule) {
            if (context.depth() > MAX_RULE_DEPTH) {
              throw place(getCurrentToken()).error("nested more than 50 deep; use simpler steps");
            }
            super.enterRule(context, state, rule);
          }
        };
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.removeErrorListeners();
    parser.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> by,
              Object at,
              int line,
              int column,
              String m,
              RecognitionException e) {
            Token token = (Token) at;
            Token before = token.getTokenIndex() < 1 ? null : tokens.get(token.getTokenIndex() - 1);
            throw place(token).error(SyntaxAdvice.onUnexpected(before, token));
          }
        });
    return parser;
  }

  private Syntax block(FormulaParser.BlockContext block) {
    return block(block, block.statement());
  }

  private Syntax block(
      FormulaParser.BlockContext block, List<FormulaParser.StatementContext> lines) {
    return new Syntax(
        Form.BLOCK, "", lines.stream().map(this::statement).toList(), place(block.getStart()));
  }

  private Syntax statement(FormulaParser.StatementContext statement) {
    if (statement instanceof FormulaParser.LineContext line) {
      return assignment(line);
    }
    if (statement instanceof FormulaParser.LoopContext loop) {
      return node(
          Form.WHILE, loop.getStart(), List.of(expression(loop.expression()), block(loop.block())));
    }
    if (statement instanceof FormulaParser.CountedLoopContext loop) {
      return node(
          Form.FOR,
          loop.NAME().getSymbol(),
          List.of(expression(loop.expression()), block(loop.block())));
    }
    return statement instanceof FormulaParser.ChoiceContext choice
        ? branch(choice.branch())
        : node(Form.BREAK, statement.getStart(), List.of());
  }

  private Syntax assignment(FormulaParser.LineContext line) {
    Syntax target = expression(line.target);
    if (line.value == null && target.form() == Form.CALL && target.text().equals("charge")) {
      if (target.parts().size() != 1) {
        throw target.place().error("write charge(epochs), with one number");
      }
      return new Syntax(Form.CHARGE, "", target.parts(), target.place());
    }
    if (line.value == null) {
      throw place(line.getStart()).error(SyntaxAdvice.onBareLine(target));
    }
    Syntax value = expression(line.value);
    if (target.form() == Form.NAME) {
      return new Syntax(Form.ASSIGNMENT, target.text(), List.of(value), target.place());
    }
    if (target.form() == Form.INDEX && target.part(0).form() == Form.NAME) {
      Syntax name = target.part(0);
      return new Syntax(Form.UPDATE, name.text(), List.of(target, value), name.place());
    }
    throw place(line.ASSIGN().getSymbol())
        .error(
            "only a name is assigned, or a part of one in [ ], as in y[1] = 0; write == to"
                + " compare");
  }

  private Syntax branch(FormulaParser.BranchContext branch) {
    FormulaPlace place = place(branch.getStart());
    List<Syntax> chained = branch.branch() == null ? List.of() : List.of(branch(branch.branch()));
    Syntax otherwise =
        branch.otherwise == null
            ? new Syntax(Form.BLOCK, "", chained, place)
            : block(branch.otherwise);
    return new Syntax(
        Form.IF,
        "",
        List.of(expression(branch.expression()), block(branch.then), otherwise),
        place);
  }

  private Syntax expression(FormulaParser.ExpressionContext or) {
    return infix(
        or.conjunction(),
        or.operators,
        and -> infix(and.negation(), and.operators, this::negation));
  }

  private Syntax negation(FormulaParser.NegationContext negation) {
    if (negation.NOT() != null) {
      AmbiguityCheck.checkNegation(text, negation);
      return node(Form.PREFIX, negation.getStart(), List.of(negation(negation.negation())));
    }
    List<FormulaParser.RangeContext> sides = negation.comparison().range();
    List<Token> comparisons = negation.comparison().operators;
    List<Syntax> chain = new ArrayList<>(List.of(range(sides.get(0))));
    for (int i = 0; i < comparisons.size(); i++) {
      requireShallow(i, comparisons.get(i));
      chain.add(node(Form.COMPARISON, comparisons.get(i), List.of()));
      if (i > 0) {
        AmbiguityCheck.checkChain(chain.get(2 * i - 1), chain.get(2 * i + 1));
      }
      chain.add(range(sides.get(i + 1)));
    }
    return chain.size() == 1
        ? chain.get(0)
        : new Syntax(Form.CHAIN, "", chain, chain.get(1).place());
  }

  private Syntax range(FormulaParser.RangeContext range) {
    return range.COLON().isEmpty()
        ? sum(range.sum(0))
        : node(
            Form.RANGE, range.COLON(0).getSymbol(), range.sum().stream().map(this::sum).toList());
  }

  private Syntax sum(FormulaParser.SumContext sum) {
    return infix(
        sum.product(), sum.operators, term -> infix(term.signed(), term.operators, this::signed));
  }

  private Syntax signed(FormulaParser.SignedContext signed) {
    if (signed.sign != null) {
      return node(Form.PREFIX, signed.sign, List.of(signed(signed.signed())));
    }
    Syntax base = atom(signed.atom());
    List<FormulaParser.SuffixContext> suffixes = signed.suffix();
    for (int i = 0; i < suffixes.size(); i++) {
      FormulaParser.SuffixContext suffix = suffixes.get(i);
      requireShallow(i, suffix.getStart());
      if (suffix.POWER() != null) {
        int end = AmbiguityCheck.endOfPower(text, suffixes, i);
        requireShallow(end, suffix.getStart());
        base = power(base, suffixes.subList(i, end));
        i = end - 1;
      } else if (suffix.QUOTE() != null) {
        base = new Syntax(Form.TRANSPOSE, "'", List.of(base), place(suffix.getStart()));
      } else {
        base = indexed(base, suffix.subscripts());
      }
    }
    return base;
  }

  /** A {@code base} under a {@code tower} of exponents, which is computed from its top. */
  private Syntax power(Syntax base, List<FormulaParser.SuffixContext> tower) {
    FormulaParser.ExponentContext written = tower.get(0).exponent();
    requireShallow(written.signs.size() + written.subscripts().size(), written.getStart());
    Syntax exponent = atom(written.atom());
    for (FormulaParser.SubscriptsContext subscripts : written.subscripts()) {
      exponent = indexed(exponent, subscripts);
    }
    if (tower.size() > 1) {
      exponent = power(exponent, tower.subList(1, tower.size()));
    }
    for (int k = written.signs.size() - 1; k >= 0; k--) {
      exponent = node(Form.PREFIX, written.signs.get(k), List.of(exponent));
    }
    return operation(tower.get(0).getStart(), base, exponent);
  }

  private Syntax indexed(Syntax base, FormulaParser.SubscriptsContext subscripts) {
    List<Syntax> parts = new ArrayList<>(List.of(base));
    for (FormulaParser.IndexContext index : subscripts.index()) {
      parts.add(
          index.COLON() == null
              ? expression(index.expression())
              : node(Form.ALL, index.getStart(), List.of()));
    }
    return node(Form.INDEX, subscripts.getStart(), List.copyOf(parts));
  }

  private Syntax atom(FormulaParser.AtomContext atom) {
    if (atom.expression() != null) {
      return expression(atom.expression());
    }
    if (atom.OPEN_LIST() != null) {
      return brackets(atom);
    }
    if (atom.TEXT() != null) {
      String quoted = atom.getText();
      return new Syntax(
          Form.TEXT, quoted.substring(1, quoted.length() - 1), List.of(), place(atom.getStart()));
    }
    if (atom.NAME() == null) {
      return node(atom.NUMBER() == null ? Form.LAST : Form.NUMBER, atom.getStart(), List.of());
    }
    List<Syntax> arguments = atom.arguments().isEmpty() ? List.of() : arguments(atom.arguments(0));
    return node(atom.OPEN() == null ? Form.NAME : Form.CALL, atom.getStart(), arguments);
  }

  private List<Syntax> arguments(FormulaParser.ArgumentsContext arguments) {
    return arguments.expression().stream().map(this::expression).toList();
  }

  private Syntax brackets(FormulaParser.AtomContext atom) {
    FormulaPlace place = place(atom.getStart());
    List<Syntax> rows = new ArrayList<>();
    boolean isRagged =
        atom.arguments().stream().map(row -> row.expression().size()).distinct().count() > 1;
    for (FormulaParser.ArgumentsContext row : atom.arguments()) {
      Token before = tokens.get(row.getStart().getTokenIndex() - 1);
      if (!isRagged
          && row.expression().size() > 1
          && before.getText().equals(Bracket.COMMA_AND_LINE_END)) {
        throw place(before)
            .error(
                "after a comma, MATLAB begins a new row with this line, and NumPy goes on; for a"
                    + " matrix end each row with ';', and for a vector part all entries by ';'");
      }
      boolean wraps = isRagged && before.getText().endsWith(Bracket.LINE_END);
      rows.add(new Syntax(Form.LIST, wraps ? Syntax.WRAPPED : "[", arguments(row), place));
    }
    return Syntax.brackets(rows, place);
  }

  private <T> Syntax infix(List<T> operands, List<Token> operators, Function<T, Syntax> read) {
    treeDepth += operators.size();
    Syntax left = read.apply(operands.get(0));
    for (int i = 0; i < operators.size(); i++) {
      requireShallow(0, operators.get(i));
      left = operation(operators.get(i), left, read.apply(operands.get(i + 1)));
    }
    treeDepth -= operators.size();
    return left;
  }

  private void requireShallow(int extra, Token token) {
    if (treeDepth + extra > MAX_TREE_DEPTH) {
      throw place(token).error("more than 300 operators in a row; use vectors, or simpler steps");
    }
  }

  /** In {@code 1./A} the lexer gives the point to the number, where MATLAB means {@code ./}. */
  private Syntax operation(Token operator, Syntax left, Syntax right) {
    String symbol = spelling(operator);
    Token before = tokens.get(operator.getTokenIndex() - 1);
    if (before.getText().endsWith(".")
        && before.getStopIndex() + 1 == operator.getStartIndex()
        && Set.of("*", "/", "^", "\\").contains(symbol)) {
      symbol = "." + symbol;
    }
    return new Syntax(Form.INFIX, symbol, List.of(left, right), place(operator));
  }

  private Syntax node(Form form, Token token, List<Syntax> parts) {
    return new Syntax(form, spelling(token), parts, place(token));
  }

  private String spelling(Token token) {
    String written = token.getText();
    return switch (written) {
      case ".inf", "Inf", "∞" -> "Infinity";
      case "–" -> "-";
      case "×", "∗" -> "*";
      case "⋅" -> "·";
      case "**" -> ".^";
      case "≤" -> "<=";
      case "≥" -> ">=";
      case "≠", "~=" -> "!=";
      default -> text.place().spellOut(written).replace('−', '-');
    };
  }

  private FormulaPlace place(Token token) {
    return FormulaPlace.of(text, token);
  }
}
