package org.visweep.results;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;

/** A chunk of strings. */
final class TextChunk extends ColumnChunk {
  private final List<String> values = new ArrayList<>();

  TextChunk(ColumnDescriptor column) {
    super(column);
  }

  void add(int repetition, String text) {
    addLevels(repetition);
    values.add(text);
  }

  @Override
  int size() {
    return values.size();
  }

  @Override
  Optional<DictionaryPage> dictionary(Statistics<?> bounds) {
    Map<String, Integer> distinct = new LinkedHashMap<>();
    int most = values.size() * 3 / 4;
    String last = null;
    int place = 0;
    for (String text : values) {
      if (!text.equals(last)) {
        last = text;
        Integer known = distinct.get(text);
        place = known == null ? distinct.size() : known;
        if (place == most) {
          return Optional.empty();
        }
        if (known == null) {
          distinct.put(text, place);
        }
      }
      places.add(place);
    }
    return Optional.of(
        new DictionaryPage(plain(distinct.keySet()), distinct.size(), Encoding.PLAIN));
  }

  @Override
  BytesInput plain() {
    return plain(values);
  }

  private static BytesInput plain(Collection<String> texts) {
    List<byte[]> encoded = new ArrayList<>(texts.size());
    int length = 0;
    for (String text : texts) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      encoded.add(bytes);
      length = Math.addExact(length, Integer.BYTES + bytes.length);
    }
    ByteBuffer out = buffer(length);
    encoded.forEach(bytes -> out.putInt(bytes.length).put(bytes));
    return written(out);
  }

  @Override
  void clearValues() {
    values.clear();
  }
}
