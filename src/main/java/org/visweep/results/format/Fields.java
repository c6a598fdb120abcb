package org.visweep.results.format;

import java.time.Instant;
import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;

/** Takes the values of one row, in the order of its columns, and puts them into some format. */
interface Fields {
  void text(String column, @Nullable String value);

  void integer(String column, int value);

  void count(String column, long value);

  void number(String column, @Nullable Double value);

  void truth(String column, @Nullable Boolean value);

  void time(String column, Instant value);

  void vector(String column, @Nullable DenseVector value);

  void numbers(String column, Map<String, Double> values);

  void texts(String column, Map<String, String> values);
}
