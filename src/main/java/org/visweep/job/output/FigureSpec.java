package org.visweep.job.output;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visweep.column.RunColumn;
import org.visweep.column.TraceColumn;
import org.visweep.input.Node;

/**
 * A figure that a job asks for. What {@code x}, {@code y} and {@code value} name depends on the
 * kind, as do their defaults.
 *
 * @param title empty for none
 * @param best whether each method is drawn with its tuned configuration alone
 */
public record FigureSpec(
    String name,
    String title,
    Kind kind,
    Optional<String> x,
    Optional<String> y,
    Optional<String> value,
    Selection only,
    boolean best,
    AxisScales scales,
    IterateView view,
    FigureStyle style) {
  /** The most plots of one figure. */
  public static final int MOST_PLOTS = 24;

  /** What a figure shows. */
  public enum Kind {
    /** A traced quantity {@code y} against the cost {@code x}. */
    CONVERGENCE("x", "y", "best", "xscale", "yscale", "slopes"),
    /** The entries of the traced vector {@code y} against the iteration. */
    ENTRIES("y", "xscale", "yscale"),
    /** A {@code value} over the keys {@code x} and {@code y}. */
    HEATMAP("x", "y", "value"),
    /** The value {@code y} against the numeric key {@code x}. */
    SCALING("x", "y", "best", "xscale", "yscale"),
    /** The performance profile of the cost {@code value}. */
    PROFILE("value", "best", "xscale", "yscale"),
    /** The entries of the last iterate, against their index or {@code t}. */
    SOLUTION("against", "best", "xscale", "yscale"),
    /** The path of two entries of the iterate. */
    TRAJECTORY("entries", "best", "xscale", "yscale"),
    /** The last iterate as a picture. */
    IMAGE("beside", "rows", "best");

    private final String keys;

    Kind(String... keys) {
      this.keys =
          "name title kind only "
              + String.join(" ", FigureStyle.KEYS)
              + " "
              + String.join(" ", keys);
    }

    /** Whether it draws {@code x} itself, from one run of each configuration. */
    public boolean showsIterates() {
      return this == SOLUTION || this == TRAJECTORY || this == IMAGE;
    }

    /** The kind as a job writes it. */
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether it draws seconds. */
  public boolean showsTime() {
    return Stream.of(x, y, value).anyMatch(Optional.of(Cost.SECONDS.column())::equals);
  }

  /** A figure of all runs, named after its kind, with the default axes. */
  public static FigureSpec of(Kind kind, boolean best) {
    Optional<String> none = Optional.empty();
    return new FigureSpec(
        kind.text(),
        "",
        kind,
        none,
        none,
        none,
        Selection.ALL,
        best,
        AxisScales.FREE,
        IterateView.USUAL,
        FigureStyle.FREE);
  }

  /** This with a {@code cost} along its horizontal axis. */
  public FigureSpec against(Cost cost) {
    return new FigureSpec(
        name, title, kind, Optional.of(cost.column()), y, value, only, best, scales, view, style);
  }

  /** A job's {@code figures}; {@code keys} are its settings, watches and metrics. */
  public static List<FigureSpec> readAll(Node figures, Set<String> keys) {
    List<OutputFields> entries =
        figures.items().stream().map(item -> new OutputFields(mapping(item), keys)).toList();
    List<String> names =
        OutputFields.fileNames(entries, entries.stream().map(e -> kind(e).text()).toList());
    return IntStream.range(0, entries.size())
        .mapToObj(i -> read(names.get(i), entries.get(i)))
        .toList();
  }

  /** The value of finished runs that the figure draws, if it names one. */
  public Optional<String> runValue() {
    return kind == Kind.SCALING ? y : value;
  }

  /** All keys and values that it names. */
  public List<String> names() {
    return Stream.concat(
            Stream.of(x, y, value).flatMap(Optional::stream), only.values().keySet().stream())
        .distinct()
        .toList();
  }

  /** A bare word is a kind. */
  static Node.Mapping mapping(Node item) {
    if (item instanceof Node.Scalar word) {
      Node.Entry kind = new Node.Entry(new Node.Scalar("kind", word.place()), word);
      return new Node.Mapping(Map.of("kind", kind), word.place());
    }
    return item.mapping("a figure, such as {kind: convergence}");
  }

  private static Kind kind(OutputFields fields) {
    return fields
        .mapping()
        .require(
            "kind",
            "convergence, entries, heatmap, scaling, profile, solution, trajectory or image")
        .choice("kind of figure", Kind.class);
  }

  private static FigureSpec read(String name, OutputFields fields) {
    Kind kind = kind(fields);
    fields.mapping().allowOnly(List.of(kind.keys.split(" ", -1)));
    List<String> axes =
        fields.with(RunColumn.AXES).stream().filter(key -> !key.equals("seed")).toList();
    List<String> values = fields.with(OutputFields.RUN_VALUES);
    Optional<String> x =
        kind == Kind.CONVERGENCE
            ? fields.name("x", "cost", OutputFields.WORK)
            : fields.name("x", "key", axes);
    Optional<String> y =
        switch (kind) {
          case HEATMAP -> fields.name("y", "key", axes);
          case SCALING -> fields.name("y", "value", values);
          default -> fields.name("y", "traced value", fields.with(TraceColumn.VALUES));
        };
    if (kind == Kind.HEATMAP
        && (x.isPresent() != y.isPresent() || (x.isPresent() && x.equals(y)))) {
      throw fields.mapping().error("a heat map needs two different keys, as in x: gamma, y: alpha");
    }
    return new FigureSpec(
        name,
        fields.text("title"),
        kind,
        x,
        y,
        kind == Kind.PROFILE
            ? fields.name("value", "cost", OutputFields.WORK)
            : fields.name(
                "value", "value", OutputFields.union(values, List.of(RunColumn.STATUS.toString()))),
        fields.only(fields.with(RunColumn.AXES)),
        fields.flag("best"),
        AxisScales.read(fields.mapping()),
        IterateView.read(fields.mapping()),
        FigureStyle.read(fields.mapping()));
  }
}
