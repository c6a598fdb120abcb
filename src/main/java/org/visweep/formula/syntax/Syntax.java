package org.visweep.formula.syntax;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.visweep.input.Digest;

/**
 * A formula or a statement as written, before its names and types are known.
 *
 * @param text the number, name or operator, in one spelling where there are several
 */
public record Syntax(Form form, String text, List<Syntax> parts, FormulaPlace place) {
  /** The kinds of node. Run ids hash their names. */
  public enum Form {
    NUMBER,
    NAME,
    CALL,
    PREFIX,
    INFIX,
    /** Operands with a {@code COMPARISON} between each two. */
    CHAIN,
    COMPARISON,
    LIST,
    INDEX,
    MAP,
    ASSIGNMENT,
    IF,
    WHILE,
    BLOCK
  }

  /** The part at {@code index}. */
  public Syntax part(int index) {
    return parts.get(index);
  }

  /** The operator's meaning for numbers and vectors, where its spellings do not differ. */
  public String operator() {
    return switch (text) {
      case ".*", "·" -> "*";
      case "./" -> "/";
      default -> text;
    };
  }

  /** Adds the names that this reads or calls, apart from the argument of a map. */
  public void addNames(Set<String> names) {
    if (form == Form.NAME || form == Form.CALL) {
      names.add(text);
    }
    boolean hidden = form == Form.MAP && !names.contains(text);
    parts.forEach(part -> part.addNames(names));
    if (hidden) {
      names.remove(text);
    }
  }

  /** Whether this or any part of it passes {@code test}. */
  boolean contains(Predicate<Syntax> test) {
    return test.test(this) || parts.stream().anyMatch(part -> part.contains(test));
  }

  /** Text that is the same whatever the spacing, comments and spelling. Run ids hash it. */
  String canonical() {
    if (form == Form.NUMBER) {
      return Digest.exact(Double.parseDouble(text));
    }
    return parts.stream()
        .map(Syntax::canonical)
        .collect(Collectors.joining(" ", "(" + form + " " + operator() + " ", ")"));
  }
}
