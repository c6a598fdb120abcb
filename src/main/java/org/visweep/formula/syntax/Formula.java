package org.visweep.formula.syntax;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.visweep.input.Digest;
import org.visweep.input.InputException;
import org.visweep.input.Node;

/** A parsed expression, map or block of statements, together with the text that it came from. */
public final class Formula {
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private static final Pattern FACTOR_AND_REST =
      Pattern.compile("(\\d++(?:\\.\\d++)?(?:e-?\\d++)?)( *[*/].*)");

  private final Node.Scalar text;
  private final Syntax syntax;
  private final OptionalDouble literal;
  private @Nullable String canonical;

  private Formula(Node.Scalar text, Syntax syntax) {
    this.text = text;
    this.syntax = syntax;
    this.literal =
        syntax.form() == Syntax.Form.NUMBER
            ? OptionalDouble.of(Double.parseDouble(syntax.text()))
            : OptionalDouble.empty();
  }

  /** Parses an expression or a map. */
  public static Formula parse(Node node) {
    Node.Scalar text = node.scalar("a number or a formula");
    // Grids hold numbers by the thousand, which need no parser.
    if (PLAIN_NUMBER.matcher(text.text()).matches()) {
      return new Formula(
          text, new Syntax(Syntax.Form.NUMBER, text.text(), List.of(), new FormulaPlace(text, 0)));
    }
    return new Formula(text, SyntaxReader.formula(text));
  }

  /** Parses statements, one a line. */
  public static Formula parseStatements(Node node) {
    Node.Scalar text = node.scalar("statements, one a line, after a '|'");
    return new Formula(text, SyntaxReader.program(text));
  }

  /** Parses an expression, or statements whose last line is the value. */
  public static Formula parseValue(Node node) {
    Node.Scalar text = node.scalar("a number or a formula");
    return Tokens.hasStatements(text) ? new Formula(text, SyntaxReader.script(text)) : parse(text);
  }

  /** The function of these {@code parameters} whose value this is. */
  public Formula asFunctionOf(List<String> parameters) {
    return new Formula(text, Syntax.function(parameters, syntax, new FormulaPlace(text, 0)));
  }

  /** A list of entries, or of rows of them, as if they stood in one pair of brackets. */
  public static Formula parseList(Node.Sequence list) {
    return list.items().stream().anyMatch(Node.Sequence.class::isInstance)
        ? parseRows(list)
        : parseEntries(list);
  }

  private static Formula parseRows(Node.Sequence rows) {
    List<Syntax> parts =
        rows.items().stream()
            .map(row -> parseEntries(new Node.Sequence(row.items(), row.place())).syntax())
            .toList();
    Node.Scalar text = new Node.Scalar(rows.written(), rows.place());
    FormulaPlace place = new FormulaPlace(text, 0);
    return new Formula(
        text,
        parts.size() == 1
            ? new Syntax(Syntax.Form.LIST, "[", parts.get(0).parts(), place)
            : Syntax.brackets(parts, place));
  }

  private static Formula parseEntries(Node.Sequence entries) {
    List<Formula> formulas = entries.items().stream().map(Formula::parse).toList();
    if (formulas.isEmpty()) {
      throw entries.error("the list is empty; give its entries");
    }
    Node.Scalar text = new Node.Scalar(formulas.toString(), entries.place());
    List<Syntax> parts = formulas.stream().map(Formula::syntax).toList();
    return new Formula(
        text, new Syntax(Syntax.Form.LIST, Syntax.ITEMS, parts, new FormulaPlace(text, 0)));
  }

  /** Whether a formula could refer to something by {@code text}. */
  public static boolean isName(String text) {
    return text.matches("[\\p{L}_][\\p{L}_0-9]*")
        && !text.matches("if|elseif|else|while|end|and|or|not|Inf");
  }

  /** The text, with its place. */
  public Node.Scalar written() {
    return text;
  }

  /** The tree. */
  public Syntax syntax() {
    return syntax;
  }

  /** The part of the tree at {@code index}, such as an argument, as a formula of its own. */
  public Formula part(int index) {
    return new Formula(text, syntax.part(index));
  }

  /** The value, if this is just a number. */
  public OptionalDouble literal() {
    return literal;
  }

  /**
   * The number with which this begins, if it is a product or a quotient such as {@code 0.5 / L}.
   */
  public OptionalDouble factor() {
    Syntax first = syntax;
    while (first.form() == Syntax.Form.INFIX
        && (first.text().equals("*") || first.text().equals("/"))) {
      first = first.part(0);
    }
    return first.form() == Syntax.Form.NUMBER && literal.isEmpty()
        ? OptionalDouble.of(Double.parseDouble(first.text()))
        : OptionalDouble.empty();
  }

  /** This with a {@code name} instead of its {@link #factor}. */
  public Formula withFactorNamed(String name) {
    return new Formula(text, withFirst(syntax, Syntax.Form.NAME, name));
  }

  /**
   * Parses a {@code node} as {@link #parse} does. Grids hold formulas by the thousand that differ
   * only in their {@link #factor}, so one of each is kept among the {@code earlier}.
   */
  public static Formula parse(Node.Scalar node, Map<String, Formula> earlier) {
    Matcher parts = FACTOR_AND_REST.matcher(node.text());
    if (!parts.matches()) {
      return parse(node);
    }
    Formula like = earlier.computeIfAbsent(parts.group(2), rest -> parse(node));
    return like.factor().isPresent()
        ? new Formula(node, withFirst(like.syntax, Syntax.Form.NUMBER, parts.group(1)))
        : parse(node);
  }

  private static Syntax withFirst(Syntax tree, Syntax.Form form, String text) {
    return tree.form() == Syntax.Form.NUMBER
        ? new Syntax(form, text, List.of(), tree.place())
        : new Syntax(
            tree.form(),
            tree.text(),
            List.of(withFirst(tree.part(0), form, text), tree.part(1)),
            tree.place());
  }

  /** Whether this has the form {@code v -> …}. */
  public boolean isMap() {
    return syntax.form() == Syntax.Form.MAP;
  }

  /** The names that this reads or calls, in the order of their first use. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    syntax.addNames(names);
    return Collections.unmodifiableSet(names);
  }

  /**
   * Text that is equal for two formulas only if they mean the same; blanks and comments are gone.
   */
  public String canonical() {
    if (canonical == null) {
      canonical = literal.isPresent() ? Digest.exact(literal.getAsDouble()) : syntax.canonical();
    }
    return canonical;
  }

  /** The text in brackets and without comments, to be a part of another formula. */
  public String bracketed() {
    return "(" + text.text().replaceAll("[#%].*", "").strip() + ")";
  }

  /** An error at the start of the formula. */
  public InputException error(String message) {
    return text.placeOf(0).error(message);
  }

  /** The formula as written. */
  @Override
  public String toString() {
    return text.text().strip();
  }
}
