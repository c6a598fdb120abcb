package org.visweep.job.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.visweep.input.Decimals;
import org.visweep.input.Greek;
import org.visweep.input.Node;

/** The {@code only} of a table or figure: for some keys, the values that it keeps. */
public record Selection(Map<String, List<String>> values) {
  /** Keeps everything. */
  public static final Selection ALL = new Selection(Map.of());

  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,18})\\s*\\.\\.\\s*(-?\\d{1,18})");
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final int MOST_VALUES = 100_000;

  static Selection read(Node node, Collection<String> keys) {
    Node.Mapping mapping = node.mapping("keys with the values to keep, such as {dim: 30}");
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Node.Entry entry : mapping.entries().values()) {
      String key = OutputFields.known(entry.key(), "key", keys);
      values.merge(
          key,
          kept(key, entry.value()),
          (first, more) -> Stream.concat(first.stream(), more.stream()).toList());
    }
    return new Selection(Collections.unmodifiableMap(values));
  }

  /** The integers that {@code seed} or {@code iteration} is limited to; empty for all. */
  public List<Long> numbers(String key) {
    return values.getOrDefault(key, List.of()).stream().map(Long::valueOf).toList();
  }

  /** The test of whether a value of {@code key}, which it must limit, is kept. */
  public Predicate<String> keeping(String key) {
    Set<String> wanted =
        values.getOrDefault(key, List.of()).stream()
            .map(Selection::plain)
            .collect(Collectors.toSet());
    return value -> wanted.contains(plain(value));
  }

  /**
   * The same text for values that differ only in spaces, in how a number is written, or in its last
   * bits: NumPy's {@code linspace} gives 1.2999999999999998 for 1.3.
   */
  private static String plain(String value) {
    double number = NUMBER.matcher(value).matches() ? Double.parseDouble(value) : Double.NaN;
    return Double.isFinite(number) ? Decimals.text(number) : Greek.spellOut(value).replace(" ", "");
  }

  private static List<String> kept(String key, Node node) {
    boolean whole = key.equals("seed") || key.equals("iteration");
    List<String> kept = new ArrayList<>();
    for (Node item : node.items()) {
      String text = text(item);
      Matcher range = RANGE.matcher(text);
      if (range.matches()) {
        long first = Long.parseLong(range.group(1));
        long last = Long.parseLong(range.group(2));
        if (last < first || last - first + kept.size() >= MOST_VALUES) {
          throw item.error("a range must rise and hold at most 100,000 values, as 1..10 does");
        }
        LongStream.rangeClosed(first, last).forEach(number -> kept.add(Long.toString(number)));
      } else if (whole && !text.matches("-?\\d{1,18}")) {
        throw item.error("expected a whole number or a range such as 1..10");
      } else if (!text.isBlank()) {
        kept.add(text);
      }
    }
    if (kept.isEmpty()) {
      throw node.error("no value of '" + key + "' is kept; give one or remove the key");
    }
    return List.copyOf(kept);
  }

  /** A list inside the list of values is a vector, such as a start. */
  private static String text(Node item) {
    if (item instanceof Node.Sequence vector) {
      return vector.items().stream().map(Selection::text).toList().toString();
    }
    return item.scalar("a value to keep").text();
  }
}
