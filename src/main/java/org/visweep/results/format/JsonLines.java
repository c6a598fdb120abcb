package org.visweep.results.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;

/** Writes runs as JSON, one object a line, with the columns of {@code runs}. */
public final class JsonLines {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  @FunctionalInterface
  private interface Step {
    void run() throws IOException;
  }

  private final Writer out;
  private final JsonGenerator json;
  private final Fields fields = new JsonFields();

  /** Lines that go to {@code out}, which is never closed here. */
  public JsonLines(Writer out) {
    this.out = out;
    try {
      json = FACTORY.createGenerator(out).setRootValueSeparator(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes one line. */
  public void write(RunRow row) {
    unchecked(
        () -> {
          json.writeStartObject();
          row.write(fields);
          json.writeEndObject();
          json.flush();
          out.write('\n');
        });
  }

  private static void unchecked(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final class JsonFields implements Fields {
    private long second = Long.MIN_VALUE;
    private String secondText = "";

    @Override
    public void text(String column, @Nullable String value) {
      unchecked(() -> json.writeStringField(column, value));
    }

    @Override
    public void integer(String column, int value) {
      count(column, value);
    }

    @Override
    public void count(String column, long value) {
      unchecked(() -> json.writeNumberField(column, value));
    }

    @Override
    public void number(String column, @Nullable Double value) {
      unchecked(
          value == null
              ? () -> json.writeNullField(column)
              : () -> json.writeNumberField(column, value));
    }

    @Override
    public void truth(String column, @Nullable Boolean value) {
      unchecked(
          value == null
              ? () -> json.writeNullField(column)
              : () -> json.writeBooleanField(column, value));
    }

    /** As {@link Instant#toString}, which takes longer than the rest of a line. */
    @Override
    public void time(String column, Instant value) {
      if (value.getEpochSecond() != second) {
        second = value.getEpochSecond();
        secondText = Instant.ofEpochSecond(second).toString().replace("Z", "");
      }
      String nanos = Integer.toString(1_000_000_000 + value.getNano());
      int end = nanos.length();
      while (end > 1 && nanos.startsWith("000", end - 3)) {
        end -= 3;
      }
      text(column, secondText + (end > 1 ? "." : "") + nanos.substring(1, end) + "Z");
    }

    @Override
    public void vector(String column, @Nullable DenseVector value) {
      unchecked(() -> json.writeFieldName(column));
      unchecked(
          value == null ? json::writeNull : () -> json.writeArray(value.values(), 0, value.size()));
    }

    @Override
    public void numbers(String column, Map<String, Double> values) {
      unchecked(() -> json.writeObjectFieldStart(column));
      values.forEach(this::number);
      unchecked(json::writeEndObject);
    }

    @Override
    public void texts(String column, Map<String, String> values) {
      unchecked(() -> json.writeObjectFieldStart(column));
      values.forEach(this::text);
      unchecked(json::writeEndObject);
    }
  }
}
