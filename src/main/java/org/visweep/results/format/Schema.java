package org.visweep.results.format;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * The columns of one of the two tables, for Parquet and for Spark. A new column goes at the end,
 * and makes a new format.
 */
public final class Schema {
  public static final Schema RUNS =
      new Schema(
          "runs",
          """
          run_id TEXT, config_id TEXT, problem TEXT, problem_label TEXT, method TEXT, label TEXT,
          dim INTEGER, seed COUNT, gamma NUMBER, lambda NUMBER, alpha NUMBER, params NUMBERS,
          settings TEXTS, in_theory TRUTH, status TEXT, message TEXT, iterations COUNT,
          evaluations COUNT, projections COUNT, seconds NUMBER, timing TEXT, residual NUMBER,
          distance NUMBER, metrics NUMBERS, x VECTOR, finished_at TIME, version TEXT,
          epochs NUMBER\
          """);
  public static final Schema TRACES =
      new Schema(
          "traces",
          """
          run_id TEXT, iteration COUNT, evaluations COUNT, projections COUNT, seconds NUMBER,
          residual NUMBER, distance NUMBER, change NUMBER, gap NUMBER, step NUMBER, x VECTOR,
          watch VECTORS, epochs NUMBER, metrics NUMBERS\
          """);

  private enum Kind {
    TEXT,
    INTEGER,
    COUNT,
    NUMBER,
    TRUTH,
    TIME,
    VECTOR,
    NUMBERS,
    TEXTS,
    VECTORS
  }

  private record Column(String name, Kind kind) {}

  private final String name;
  private final List<Column> columns;
  private final MessageType parquet;

  private Schema(String name, String columns) {
    this.name = name;
    this.columns =
        List.of(columns.split(",\\s")).stream()
            .map(column -> column.split(" ", 2))
            .map(words -> new Column(words[0], Kind.valueOf(words[1])))
            .toList();
    this.parquet =
        MessageTypeParser.parseMessageType(
            this.columns.stream()
                .map(column -> parquet(column.name(), column.kind()))
                .collect(Collectors.joining("\n", "message " + name + " {", "}")));
  }

  /** The name of the table, of its folder and of its view. */
  public String name() {
    return name;
  }

  public MessageType parquet() {
    return parquet;
  }

  public StructType spark() {
    return DataTypes.createStructType(
        columns.stream()
            .map(column -> DataTypes.createStructField(column.name(), spark(column.kind()), true))
            .toArray(StructField[]::new));
  }

  private static String parquet(String name, Kind kind) {
    String map =
        "optional group "
            + name
            + " (MAP) { repeated group key_value { required binary key (STRING); %s } }";
    return switch (kind) {
      case TEXT -> "optional binary " + name + " (STRING);";
      case INTEGER -> "optional int32 " + name + ";";
      case COUNT -> "optional int64 " + name + ";";
      case NUMBER -> "optional double " + name + ";";
      case TRUTH -> "optional boolean " + name + ";";
      case TIME -> "optional int64 " + name + " (TIMESTAMP(MICROS,true));";
      case VECTOR ->
          "optional group " + name + " (LIST) { repeated group list { optional double element; } }";
      case NUMBERS -> map.formatted(parquet("value", Kind.NUMBER));
      case TEXTS -> map.formatted(parquet("value", Kind.TEXT));
      case VECTORS -> map.formatted(parquet("value", Kind.VECTOR));
    };
  }

  private static DataType spark(Kind kind) {
    return switch (kind) {
      case TEXT -> DataTypes.StringType;
      case INTEGER -> DataTypes.IntegerType;
      case COUNT -> DataTypes.LongType;
      case NUMBER -> DataTypes.DoubleType;
      case TRUTH -> DataTypes.BooleanType;
      case TIME -> DataTypes.TimestampType;
      case VECTOR -> DataTypes.createArrayType(DataTypes.DoubleType);
      case NUMBERS -> DataTypes.createMapType(DataTypes.StringType, spark(Kind.NUMBER));
      case TEXTS -> DataTypes.createMapType(DataTypes.StringType, spark(Kind.TEXT));
      case VECTORS -> DataTypes.createMapType(DataTypes.StringType, spark(Kind.VECTOR));
    };
  }
}
