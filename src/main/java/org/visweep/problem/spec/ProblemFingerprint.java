package org.visweep.problem.spec;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.visweep.input.Digest;

/** The hash that stands for a problem in run ids. */
final class ProblemFingerprint {
  private ProblemFingerprint() {}

  /** The hash of {@code values}, in any order. */
  static String of(Map<String, KeyValue> values) {
    SortedMap<String, String> texts = new TreeMap<>();
    values.forEach((path, value) -> texts.put(path, text(value)));
    return Digest.of(texts.toString());
  }

  private static String text(KeyValue value) {
    if (value instanceof KeyValue.Count count) {
      return Integer.toString(count.value());
    }
    if (value instanceof KeyValue.Real real) {
      return Digest.exact(real.value());
    }
    if (value instanceof KeyValue.Written written) {
      return written.formula().canonical();
    }
    if (value instanceof KeyValue.Rows rows) {
      return Arrays.stream(rows.entries())
          .mapToObj(Digest::exact)
          .collect(Collectors.joining(" ", rows.columns() + ":", ""));
    }
    return ((KeyValue.Text) value).text();
  }
}
