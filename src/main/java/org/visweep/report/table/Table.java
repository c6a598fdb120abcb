package org.visweep.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A table, ready to be written in any {@link TableFormat}. The value of a key that a configuration
 * lacks is the empty text.
 *
 * @param columns for each group of columns, the values of {@code columnKeys}
 * @param values the columns within each group
 */
public record Table(
    String name,
    String title,
    List<String> rowKeys,
    List<String> columnKeys,
    List<List<String>> columns,
    List<Value> values,
    List<Line> lines,
    List<String> notes) {

  /** The one value that is not a number: the settings that tuning chose. */
  public static final Value CHOSEN = new Value("chosen", List.of());

  /** A column within a group; {@code bounds} names the two numbers in its brackets, if any. */
  public record Value(String name, List<String> bounds) {}

  /** The values of the row keys, and an entry for each group of columns. */
  public record Line(List<String> keys, List<TableEntry> entries) {}

  /** A heading over {@code width} columns. */
  public record Heading(String text, int width) {}

  /** A table that has only the {@code reason} why it is empty. */
  public static Table empty(String name, String title, String reason) {
    return new Table(
        name, title, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(reason));
  }

  /** This under a name for its files that is none of the {@code taken} ones, in any case. */
  public Table namedApartFrom(List<Table> taken) {
    boolean isTaken = taken.stream().anyMatch(other -> other.name.equalsIgnoreCase(name));
    return isTaken
        ? new Table(name + "_", title, rowKeys, columnKeys, columns, values, lines, notes)
            .namedApartFrom(taken)
        : this;
  }

  /** Its title, or else its name. */
  public String caption() {
    return title.isEmpty() ? name : title;
  }

  /** The number of printed columns. */
  public int width() {
    return rowKeys.size() + columns.size() * values.size();
  }

  /** The part that fits in this many rows and printed columns, with a note if that is not all. */
  public Table cut(int mostRows, int mostColumns, String wayOut) {
    int groups = Math.min(columns.size(), Math.max(1, mostColumns / Math.max(1, values.size())));
    if (lines.size() <= mostRows && groups == columns.size()) {
      return this;
    }
    List<Line> kept =
        lines.stream()
            .limit(mostRows)
            .map(line -> new Line(line.keys, line.entries.subList(0, groups)))
            .toList();
    List<String> more = new ArrayList<>(notes);
    more.add(
        "This is the start of a table of %s and %s; %s."
            .formatted(
                Numbers.counted(lines.size(), "row"), Numbers.counted(width(), "column"), wayOut));
    return new Table(
        name, title, rowKeys, columnKeys, columns.subList(0, groups), values, kept, more);
  }

  /** The rows of headings; {@code spell} prints keys and formulas. */
  public List<List<Heading>> header(UnaryOperator<String> spell) {
    List<List<Heading>> header = new ArrayList<>();
    for (int level = 0; level < columnKeys.size(); level++) {
      List<Heading> row = new ArrayList<>();
      rowKeys.forEach(key -> row.add(new Heading("", 1)));
      for (int i = 0; i < columns.size(); i++) {
        List<String> path = columns.get(i).subList(0, level + 1);
        boolean joins = i > 0 && path.equals(columns.get(i - 1).subList(0, level + 1));
        int width = values.size() + (joins ? row.remove(row.size() - 1).width : 0);
        row.add(new Heading(headings(i, spell).get(level), width));
      }
      header.add(row);
    }
    List<Heading> last = new ArrayList<>();
    rowKeys.forEach(key -> last.add(new Heading(spell.apply(DisplayNames.heading(key)), 1)));
    for (int i = 0; i < columns.size(); i++) {
      values.forEach(value -> last.add(new Heading(spell.apply(value.name), 1)));
    }
    header.add(last);
    return header;
  }

  /** The headings above a {@code group} of columns, from the top. */
  List<String> headings(int group, UnaryOperator<String> spell) {
    return IntStream.range(0, columnKeys.size())
        .mapToObj(level -> heading(columnKeys.get(level), columns.get(group).get(level), spell))
        .toList();
  }

  /** The row keys of {@code line} as they are printed. */
  public List<String> keys(Line line, UnaryOperator<String> spell) {
    return IntStream.range(0, rowKeys.size()).mapToObj(i -> key(line, i, spell)).toList();
  }

  String key(Line line, int index, UnaryOperator<String> spell) {
    return shown(rowKeys.get(index), line.keys.get(index), spell);
  }

  /** The notes, with the meaning of each mark that occurs. */
  public List<String> notes(String bestMark, String theoryMark) {
    List<String> all = new ArrayList<>(notes);
    if (any(entry -> entry.cells().stream().anyMatch(TableCell::best))) {
      all.add(bestMark + " marks the best on each problem.");
    }
    if (any(entry -> entry.converged() < entry.runs())) {
      all.add("(k/n): only k of n runs succeeded; a failure counts as worse than any success.");
    }
    if (any(entry -> entry.flagged(0))) {
      all.add(theoryMark + " marks settings outside the method's theory.");
    }
    return all;
  }

  boolean any(Predicate<TableEntry> test) {
    return lines.stream().anyMatch(line -> line.entries.stream().anyMatch(test));
  }

  private static String heading(String key, String value, UnaryOperator<String> spell) {
    if (DisplayNames.isName(key)) {
      return value;
    }
    return value.isEmpty()
        ? "no " + spell.apply(key)
        : spell.apply(key) + " = " + spell.apply(value);
  }

  private static String shown(String key, String value, UnaryOperator<String> spell) {
    if (value.isEmpty()) {
      return "-";
    }
    return DisplayNames.isName(key) ? value : spell.apply(value);
  }
}
