package org.visweep.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.visweep.report.table.Numbers;

/** Writes any value of a Spark row as text. */
enum SqlValues {
  /** For people: six digits, and no quotes. */
  ROUNDED,
  /** For a CSV field: full precision, and JSON for what is nested. */
  EXACT,
  /** Strict JSON, in which a number that is not finite is a string, as Spark writes it. */
  JSON;

  /** {@code value} as a field of its own. */
  String plain(Object value) {
    if (value instanceof Double number) {
      boolean rounds = this == ROUNDED && Double.isFinite(number);
      boolean count = number == Math.rint(number) && Math.abs(number) < 1e15;
      return Numbers.exact(
          rounds && !count
              ? BigDecimal.valueOf(number).round(new MathContext(6)).doubleValue()
              : number);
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
    if (value instanceof Row || value instanceof scala.collection.Iterable<?>) {
      return (this == ROUNDED ? ROUNDED : JSON).nested(value);
    }
    return value.toString();
  }

  /** {@code value} as a part of an array, map or struct. */
  String nested(@Nullable Object value) {
    if (value instanceof Row row) {
      StringJoiner fields = joiner("{", "}");
      String[] names = row.schema().fieldNames();
      for (int i = 0; i < names.length; i++) {
        fields.add(member(names[i], row.get(i)));
      }
      return fields.toString();
    }
    if (value instanceof scala.collection.Map<?, ?> map) {
      StringJoiner members = joiner("{", "}");
      items(map).stream()
          .map(entry -> member(plain(entry._1()), entry._2()))
          .sorted()
          .forEachOrdered(members::add);
      return members.toString();
    }
    if (value instanceof scala.collection.Seq<?> array) {
      StringJoiner items = joiner("[", "]");
      items(array).forEach(item -> items.add(nested(item)));
      return items.toString();
    }
    if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      return quoted(number.toString());
    }
    if (value == null) {
      return "null";
    }
    return value instanceof Number || value instanceof Boolean
        ? plain(value)
        : quoted(plain(value));
  }

  /** By hand, because Scala 2.12 and 2.13 have no converter in common. */
  private static <T> List<T> items(scala.collection.Iterable<T> collection) {
    List<T> items = new ArrayList<>();
    for (scala.collection.Iterator<T> rest = collection.iterator(); rest.hasNext(); ) {
      items.add(rest.next());
    }
    return items;
  }

  private StringJoiner joiner(String open, String close) {
    return new StringJoiner(this == ROUNDED ? ", " : ",", open, close);
  }

  private String member(String name, @Nullable Object value) {
    return quoted(name) + (this == ROUNDED ? ": " : ":") + nested(value);
  }

  private String quoted(String text) {
    return this == ROUNDED
        ? text
        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
