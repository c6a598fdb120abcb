package org.visweep.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.util.Map;
import org.visweep.column.RunColumn;

/**
 * Writes runs as JSON, one object a line, with the columns of {@code runs}. JSON has no number for
 * NaN or an infinity, so those are strings.
 */
public final class JsonLines {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .rootValueSeparator("")
          .build();

  private final JsonGenerator json;
  private final Fields fields = new JsonFields();

  /** Lines that go to {@code out}, which is never flushed or closed here. */
  public JsonLines(Writer out) throws IOException {
    json = FACTORY.createGenerator(out);
  }

  /** Writes one line. */
  public void write(RunRow row) {
    try {
      json.writeStartObject();
      row.write(fields);
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final class JsonFields implements Fields {
    @Override
    public void next(RunColumn column) throws IOException {
      json.writeFieldName(column.toString());
    }

    @Override
    public void absent() throws IOException {
      json.writeNull();
    }

    @Override
    public void text(String value) throws IOException {
      json.writeString(value);
    }

    @Override
    public void count(long value) throws IOException {
      json.writeNumber(value);
    }

    @Override
    public void number(double value) throws IOException {
      json.writeNumber(value);
    }

    @Override
    public void flag(boolean value) throws IOException {
      json.writeBoolean(value);
    }

    @Override
    public void time(Instant value) throws IOException {
      json.writeString(value.toString());
    }

    @Override
    public void vector(double[] entries) throws IOException {
      json.writeArray(entries, 0, entries.length);
    }

    @Override
    public void numbers(Map<String, Double> values) throws IOException {
      object(values);
    }

    @Override
    public void texts(Map<String, String> values) throws IOException {
      object(values);
    }

    private <V> void object(Map<String, V> values) throws IOException {
      json.writeStartObject();
      for (Map.Entry<String, V> entry : values.entrySet()) {
        json.writeObjectField(entry.getKey(), entry.getValue());
      }
      json.writeEndObject();
    }
  }
}
