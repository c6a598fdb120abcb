package org.visweep.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.visweep.input.Greek;
import org.visweep.job.output.Selection;

/** Keeps the configurations that the {@code only} of a table or figure asks for. */
final class Selector {
  private Selector() {}

  /** A method that lacks a parameter is kept whatever value of it is asked for. */
  static List<ConfigurationSummary> select(
      List<ConfigurationSummary> all, Selection only, VaryingKeys axes) {
    List<ConfigurationSummary> kept = new ArrayList<>(all);
    only.values()
        .forEach(
            (key, values) -> {
              if (!key.equals("seed") && !key.equals("iteration")) {
                Set<String> wanted =
                    values.stream().map(Selector::plain).collect(Collectors.toSet());
                boolean lacking = axes.ofMethod(key);
                kept.removeIf(
                    c -> c.key(key).isEmpty() ? !lacking : !wanted.contains(plain(c.key(key))));
              }
            });
    return kept;
  }

  /** The same text for values that differ only in spaces or in how a number is written. */
  private static String plain(String value) {
    OptionalDouble number = NaturalOrder.number(value);
    return number.isPresent()
        ? Double.toString(number.getAsDouble())
        : Greek.spellOut(value).replace(" ", "");
  }
}
