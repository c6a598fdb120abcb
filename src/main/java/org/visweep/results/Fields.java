package org.visweep.results;

import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.column.RunColumn;

/** Takes the values of one row, in the order of its columns, and writes them in some format. */
interface Fields {
  /** Announces the column of the next value, for a format that names each. */
  default void next(RunColumn column) throws IOException {}

  void absent() throws IOException;

  void text(String value) throws IOException;

  void count(long value) throws IOException;

  void number(double value) throws IOException;

  void flag(boolean value) throws IOException;

  void time(Instant value) throws IOException;

  void vector(double[] entries) throws IOException;

  void numbers(Map<String, Double> values) throws IOException;

  void texts(Map<String, String> values) throws IOException;

  default void textOrNull(@Nullable String value) throws IOException {
    if (value == null) {
      absent();
    } else {
      text(value);
    }
  }

  /** Writes null for NaN. SQL's aggregates skip a null, but one NaN would spoil them. */
  default void numberOrNull(double value) throws IOException {
    if (Double.isNaN(value)) {
      absent();
    } else {
      number(value);
    }
  }

  default void vectorOrNull(@Nullable DenseVector value) throws IOException {
    if (value == null) {
      absent();
    } else {
      vector(value.values());
    }
  }
}
