package org.visweep.formula.syntax;

import java.util.ArrayList;
import java.util.List;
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
  private int treeDepth;

  private SyntaxReader(Node.Scalar text) {
    this.text = text;
  }

  static Syntax formula(Node.Scalar text) {
    SyntaxReader reader = new SyntaxReader(text);
    FormulaParser.FormulaContext tree = reader.parser(false).formula();
    Syntax body = reader.expression(tree.expression());
    return tree.NAME() == null ? body : reader.node(Form.MAP, tree.getStart(), List.of(body));
  }

  static Syntax program(Node.Scalar text) {
    SyntaxReader reader = new SyntaxReader(text);
    return reader.block(reader.parser(true).program().block());
  }

  private FormulaParser parser(boolean hasStatements) {
    TokenStream tokens = Tokens.of(text, hasStatements);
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
    List<Syntax> statements = block.statement().stream().map(this::statement).toList();
    return new Syntax(Form.BLOCK, "", statements, place(block.getStart()));
  }

  private Syntax statement(FormulaParser.StatementContext statement) {
    if (statement instanceof FormulaParser.AssignmentContext assignment) {
      return node(
          Form.ASSIGNMENT, statement.getStart(), List.of(expression(assignment.expression())));
    }
    if (statement instanceof FormulaParser.LoopContext loop) {
      return node(
          Form.WHILE, loop.getStart(), List.of(expression(loop.expression()), block(loop.block())));
    }
    return branch(((FormulaParser.ChoiceContext) statement).branch());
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
      return node(Form.PREFIX, negation.getStart(), List.of(negation(negation.negation())));
    }
    List<FormulaParser.SumContext> sums = negation.comparison().sum();
    List<Token> comparisons = negation.comparison().operators;
    List<Syntax> chain = new ArrayList<>(List.of(sum(sums.get(0))));
    for (int i = 0; i < comparisons.size(); i++) {
      requireShallow(i, comparisons.get(i));
      chain.add(node(Form.COMPARISON, comparisons.get(i), List.of()));
      chain.add(sum(sums.get(i + 1)));
    }
    return chain.size() == 1
        ? chain.get(0)
        : new Syntax(Form.CHAIN, "", chain, chain.get(1).place());
  }

  private Syntax sum(FormulaParser.SumContext sum) {
    return infix(
        sum.product(), sum.operators, term -> infix(term.signed(), term.operators, this::signed));
  }

  private Syntax signed(FormulaParser.SignedContext signed) {
    if (signed.sign != null) {
      return node(Form.PREFIX, signed.sign, List.of(signed(signed.signed())));
    }
    FormulaParser.IndexedContext indexed = signed.indexed();
    Syntax base = atom(indexed.atom());
    for (int i = 0; i < indexed.operators.size(); i++) {
      requireShallow(i, indexed.operators.get(i));
      Syntax index = expression(indexed.expression(i));
      base = node(Form.INDEX, indexed.operators.get(i), List.of(base, index));
    }
    if (signed.POWER() == null) {
      return base;
    }
    FormulaParser.SignedContext exponent = signed.signed();
    while (exponent.sign != null) {
      exponent = exponent.signed();
    }
    if (exponent.POWER() != null) {
      Habits.checkPowers(text, signed.POWER().getSymbol(), exponent.POWER().getSymbol());
    }
    return node(Form.INFIX, signed.POWER().getSymbol(), List.of(base, signed(signed.signed())));
  }

  private Syntax atom(FormulaParser.AtomContext atom) {
    if (atom.expression() != null) {
      return expression(atom.expression());
    }
    List<Syntax> arguments =
        atom.arguments() == null
            ? List.of()
            : atom.arguments().expression().stream().map(this::expression).toList();
    Form named = atom.OPEN() == null ? Form.NAME : Form.CALL;
    Form unnamed = atom.NUMBER() == null ? Form.LIST : Form.NUMBER;
    return node(atom.NAME() == null ? unnamed : named, atom.getStart(), arguments);
  }

  private <T> Syntax infix(List<T> operands, List<Token> operators, Function<T, Syntax> read) {
    treeDepth += operators.size();
    Syntax left = read.apply(operands.get(0));
    for (int i = 0; i < operators.size(); i++) {
      requireShallow(0, operators.get(i));
      left = node(Form.INFIX, operators.get(i), List.of(left, read.apply(operands.get(i + 1))));
    }
    treeDepth -= operators.size();
    return left;
  }

  private void requireShallow(int extra, Token token) {
    if (treeDepth + extra > MAX_TREE_DEPTH) {
      throw place(token).error("more than 300 operators in a row; use vectors, or simpler steps");
    }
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
      case ".^", "**" -> "^";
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
