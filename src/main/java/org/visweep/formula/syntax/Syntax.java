package org.visweep.formula.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visweep.input.Digest;

/**
 * A formula or a statement as written, before its names and types are known.
 *
 * @param text the number, name or operator, in one spelling where several mean the same
 */
public record Syntax(Form form, String text, List<Syntax> parts, FormulaPlace place) {
  /** The text of a list whose entries are separated by {@code ;}. */
  public static final String STACKED = "[;";

  /** The text of a row that begins with a line, and may just go on from the row above. */
  public static final String WRAPPED = "[\n";

  /** The text of a list that YAML has read. */
  public static final String ITEMS = "[-";

  /** The kinds of node. Run ids hash their names. */
  public enum Form {
    NUMBER,
    /** An option in quotes, such as {@code 'same'}; the text is without them. */
    TEXT,
    NAME,
    CALL,
    PREFIX,
    INFIX,
    /** Operands with a {@code COMPARISON} between each two. */
    CHAIN,
    COMPARISON,
    LIST,
    /** A {@code LIST} for each row. */
    ROWS,
    RANGE,
    TRANSPOSE,
    INDEX,
    /** A colon as an index. */
    ALL,
    /** {@code end} in an index. */
    LAST,
    /** A function; the text has its parameters, with commas between them. */
    MAP,
    ASSIGNMENT,
    /** The {@code INDEX} of a variable, and the value for that part. */
    UPDATE,
    IF,
    WHILE,
    /** The text is the variable. */
    FOR,
    BREAK,
    /** {@code charge(amount)}; the part is the amount. */
    CHARGE,
    BLOCK,
    /** A {@code BLOCK}, and the value after it. */
    SCRIPT
  }

  static Syntax function(List<String> parameters, Syntax body, FormulaPlace place) {
    if (Set.copyOf(parameters).size() < parameters.size()) {
      throw place.error("two arguments have one name; give each its own");
    }
    return new Syntax(Form.MAP, String.join(",", parameters), List.of(body), place);
  }

  /** What stands in one pair of brackets, given a list for each of its {@code rows}. */
  static Syntax brackets(List<Syntax> rows, FormulaPlace place) {
    if (rows.size() == 1) {
      return rows.get(0);
    }
    return rows.stream().allMatch(row -> row.parts.size() == 1)
        ? new Syntax(Form.LIST, STACKED, rows.stream().map(row -> row.part(0)).toList(), place)
        : new Syntax(Form.ROWS, "[", List.copyOf(rows), place);
  }

  /** The part at {@code index}. */
  public Syntax part(int index) {
    return parts.get(index);
  }

  /** The names of a function's parameters. */
  public List<String> parameters() {
    return text.isEmpty() ? List.of() : List.of(text.split(",", -1));
  }

  /** The operator's meaning for numbers and vectors, where its spellings do not differ. */
  public String operator() {
    return switch (text) {
      case ".*", "·" -> "*";
      case "./" -> "/";
      case ".^" -> "^";

      default -> text;
    };
  }

  /** Adds the names that this reads or calls, apart from a function's own. */
  public void addNames(Set<String> names) {
    if (form == Form.NAME || form == Form.CALL) {
      names.add(text);
    }
    if (form != Form.MAP && form != Form.SCRIPT) {
      parts.forEach(part -> part.addNames(names));
      return;
    }
    Set<String> inner = new LinkedHashSet<>();
    parts.forEach(part -> part.addNames(inner));
    inner.removeAll(
        Set.copyOf(form == Form.MAP ? parameters() : assignments().map(Syntax::text).toList()));
    names.addAll(inner);
  }

  /** The statements in this that give a variable, or a part of one, a value. */
  public Stream<Syntax> assignments() {
    Stream<Syntax> inner = parts.stream().flatMap(Syntax::assignments);
    boolean assigns = form == Form.ASSIGNMENT || form == Form.UPDATE || form == Form.FOR;
    return assigns ? Stream.concat(Stream.of(this), inner) : inner;
  }

  /** Whether this or any part of it passes {@code test}. */
  public boolean contains(Predicate<Syntax> test) {
    return test.test(this) || parts.stream().anyMatch(part -> part.contains(test));
  }

  /** The first of this and its parts that passes {@code test}. */
  public Optional<Syntax> first(Predicate<Syntax> test) {
    return test.test(this)
        ? Optional.of(this)
        : parts.stream().flatMap(part -> part.first(test).stream()).findFirst();
  }

  /** Text that has the whole tree, and so nothing of blanks and comments. Run ids hash it. */
  String canonical() {
    return form == Form.NUMBER
        ? Digest.exact(Double.parseDouble(text))
        : parts.stream()
            .map(Syntax::canonical)
            .collect(Collectors.joining(" ", "(" + form + " " + text + " ", ")"));
  }
}
