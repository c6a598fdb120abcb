package org.visweep.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Writes any value of a Spark row as JSON. As in Spark, a number that is not finite is a string.
 */
final class SqlJson {
  private static final JsonFactory FACTORY = new JsonFactory();

  private SqlJson() {}

  static String of(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(value, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Row row) {
      json.writeStartObject();
      String[] names = row.schema().fieldNames();
      for (int i = 0; i < names.length; i++) {
        json.writeFieldName(names[i]);
        write(row.get(i), json);
      }
      json.writeEndObject();
    } else if (value instanceof scala.collection.Map<?, ?> map) {
      writeMap(map, json);
    } else if (value instanceof scala.collection.Seq<?> array) {
      json.writeStartArray();
      for (Object item : SqlText.items(array)) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        json.writeNumber(SqlText.exact(number));
      } else {
        json.writeString(number.toString());
      }
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else {
      json.writeString(value == null ? null : SqlText.exact(value));
    }
  }

  /** In the order of the keys, so that equal maps give equal text. */
  private static <K, V> void writeMap(scala.collection.Map<K, V> map, JsonGenerator json)
      throws IOException {
    List<Tuple2<K, V>> entries = SqlText.items(map);
    entries.sort(Comparator.comparing(entry -> SqlText.exact(entry._1())));
    json.writeStartObject();
    for (Tuple2<K, V> entry : entries) {
      json.writeFieldName(SqlText.exact(entry._1()));
      write(entry._2(), json);
    }
    json.writeEndObject();
  }
}
