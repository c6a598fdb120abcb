package org.visweep.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.visweep.report.table.Numbers;

/** Writes any value of a Spark row as one field of text. */
final class SqlText {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private SqlText() {}

  /** For a program: full precision, and JSON for what is nested. */
  static String exact(Object value) {
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    if (value instanceof Timestamp time) {
      return time.toInstant().toString();
    }
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    return value instanceof Row || value instanceof scala.collection.Iterable<?>
        ? SqlJson.of(value)
        : value.toString();
  }

  /** For people: six digits, and no quotes. */
  static String rounded(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number) && !isCount(number)) {
      return Numbers.exact(BigDecimal.valueOf(number).round(SHOWN_DIGITS).doubleValue());
    }
    if (value instanceof Row row) {
      String[] names = row.schema().fieldNames();
      return IntStream.range(0, names.length)
          .mapToObj(i -> names[i] + ": " + part(row.get(i)))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof scala.collection.Map<?, ?> map) {
      return items(map).stream()
          .map(entry -> rounded(entry._1()) + ": " + part(entry._2()))
          .sorted()
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof scala.collection.Seq<?> array) {
      return items(array).stream().map(SqlText::part).collect(Collectors.joining(", ", "[", "]"));
    }
    return value == null ? "null" : exact(value);
  }

  /** Inside a value, a number that is not finite is spelt as in JSON. */
  private static String part(@Nullable Object value) {
    return value instanceof Double number && !Double.isFinite(number)
        ? number.toString()
        : rounded(value);
  }

  private static boolean isCount(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e15;
  }

  /** By hand, because Scala 2.12 and 2.13 have no converter in common. */
  static <T> List<T> items(scala.collection.Iterable<T> collection) {
    List<T> items = new ArrayList<>();
    for (scala.collection.Iterator<T> rest = collection.iterator(); rest.hasNext(); ) {
      items.add(rest.next());
    }
    return items;
  }
}
