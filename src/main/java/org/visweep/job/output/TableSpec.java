package org.visweep.job.output;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visweep.column.RunColumn;
import org.visweep.column.TraceColumn;
import org.visweep.input.Node;

/**
 * A table that a job or the {@code table} command asks for.
 *
 * @param title empty for none
 * @param values empty for those that suit the stop rule
 * @param best whether each method is tuned along the parameters outside rows and columns
 * @param cost what tuning minimises, if not the default
 * @param digits the significant digits to print, if not the default
 */
public record TableSpec(
    String name,
    String title,
    List<String> rows,
    List<String> columns,
    List<String> values,
    Selection only,
    Statistic statistic,
    Spread spread,
    boolean best,
    Optional<Cost> cost,
    OptionalInt digits) {

  /** The number that stands for a configuration's seeds. */
  public enum Statistic {
    MEDIAN,
    MEAN,
    MAX
  }

  /** What stands beside that number. */
  public enum Spread {
    NONE,
    QUARTILES,
    INTERVAL,
    SD
  }

  private static final List<String> KEYS =
      List.of(
          "name title rows columns values only statistic spread best cost digits".split(" ", -1));

  /** Whether it has seconds, by default or by name, or tunes for them. */
  public boolean showsTime() {
    return values.isEmpty()
        || values.contains(Cost.SECONDS.column())
        || cost.equals(Optional.of(Cost.SECONDS));
  }

  /** A table of medians with the default values. */
  public static TableSpec of(String name, List<String> rows, List<String> columns, boolean best) {
    return new TableSpec(
        name,
        "",
        rows,
        columns,
        List.of(),
        Selection.ALL,
        Statistic.MEDIAN,
        Spread.NONE,
        best,
        Optional.empty(),
        OptionalInt.empty());
  }

  /**
   * The tables under a job's {@code tables}; {@code keys} are its settings, watches and metrics.
   */
  public static List<TableSpec> readAll(Node tables, Set<String> keys) {
    List<OutputFields> entries =
        tables.items().stream()
            .map(item -> new OutputFields(item.mapping("a table, such as {rows: [label]}"), keys))
            .toList();
    List<String> names =
        OutputFields.fileNames(entries, Collections.nCopies(entries.size(), "table"));
    return IntStream.range(0, entries.size())
        .mapToObj(i -> read(names.get(i), entries.get(i)))
        .toList();
  }

  /** Whether the table lists recorded iterations, and not the ends of runs. */
  public boolean traced() {
    return has("iteration");
  }

  /** All keys and values that it names. */
  public List<String> names() {
    return Stream.of(rows, columns, values, only.values().keySet())
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  /** Whether {@code key} is in the rows or the columns. */
  public boolean has(String key) {
    return rows.contains(key) || columns.contains(key);
  }

  private static TableSpec read(String name, OutputFields fields) {
    Node.Mapping mapping = fields.mapping();
    mapping.allowOnly(KEYS);
    List<String> axes = fields.with(OutputFields.union(RunColumn.AXES, List.of("iteration")));
    Set<String> used = new HashSet<>();
    List<String> rows = fields.names("rows", "key", axes, used);
    List<String> columns = fields.names("columns", "key", axes, used);
    boolean traced = used.contains("iteration");
    if (traced || used.contains("seed")) {
      for (String key : List.of("statistic", "spread", "best")) {
        fields.refuse(key, "with 'iteration' or 'seed' in rows or columns, a cell holds one run");
      }
    }
    if (!fields.flag("best")) {
      fields.refuse("cost", "only a table with 'best: true' tunes for a cost");
    }
    if (fields.text("statistic").equals("max") && fields.text("spread").equals("interval")) {
      fields.refuse("spread", "the greatest value has no confidence interval");
    }
    Spread spread =
        mapping.find("spread").map(node -> node.choice("spread", Spread.class)).orElse(Spread.NONE);
    List<String> values = fields.with(traced ? TraceColumn.VALUES : OutputFields.RUN_VALUES);
    for (Node value : mapping.find("values").map(Node::items).orElse(List.of())) {
      String text = value.scalar("one value").text();
      if (!values.contains(text) && TraceColumn.VALUES.contains(text)) {
        throw value.error("'" + text + "' is in the traces only; add 'iteration' to the rows");
      }
    }
    return new TableSpec(
        name,
        fields.text("title"),
        rows,
        columns,
        fields.names("values", "value", values, new HashSet<>()),
        fields.only(traced ? axes : fields.with(RunColumn.AXES)),
        mapping
            .find("statistic")
            .map(node -> node.choice("statistic", Statistic.class))
            .orElse(spread == Spread.SD ? Statistic.MEAN : Statistic.MEDIAN),
        spread,
        fields.flag("best"),
        fields.name("cost", "cost", Cost.columns(cost -> true)).flatMap(Cost::inColumn),
        mapping.find("digits").map(TableSpec::digits).orElse(OptionalInt.empty()));
  }

  private static OptionalInt digits(Node node) {
    String text = node.scalar("a number of digits").text();
    if (!text.matches("[1-9]|1[0-7]")) {
      throw node.error("'digits' is a whole number from 1 to 17");
    }
    return OptionalInt.of(Integer.parseInt(text));
  }
}
