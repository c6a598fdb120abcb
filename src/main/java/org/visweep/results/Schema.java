package org.visweep.results;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.visweep.column.ColumnType;
import org.visweep.column.RunColumn;
import org.visweep.column.TableColumn;
import org.visweep.column.TraceColumn;

/** One of the two tables, with its types for Parquet and for Spark. */
public final class Schema {
  public static final Schema RUNS = new Schema("runs", RunColumn.ALL);
  public static final Schema TRACES = new Schema("traces", TraceColumn.ALL);

  private final String name;
  private final List<? extends TableColumn> columns;
  private final MessageType parquet;

  private Schema(String name, List<? extends TableColumn> columns) {
    this.name = name;
    this.columns = columns;
    this.parquet =
        MessageTypeParser.parseMessageType(
            this.columns.stream()
                .map(column -> parquet(column.toString(), column.type()))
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
            .map(
                column ->
                    DataTypes.createStructField(column.toString(), spark(column.type()), true))
            .toArray(StructField[]::new));
  }

  private static String parquet(String name, ColumnType type) {
    String map =
        "optional group "
            + name
            + " (MAP) { repeated group key_value { required binary key (STRING); %s } }";
    return switch (type) {
      case TEXT -> "optional binary " + name + " (STRING);";
      case INTEGER -> "optional int32 " + name + ";";
      case COUNT -> "optional int64 " + name + ";";
      case NUMBER -> "optional double " + name + ";";
      case BOOLEAN -> "optional boolean " + name + ";";
      case TIME -> "optional int64 " + name + " (TIMESTAMP(MICROS,true));";
      case VECTOR ->
          "optional group " + name + " (LIST) { repeated group list { optional double element; } }";
      case NUMBERS -> map.formatted(parquet("value", ColumnType.NUMBER));
      case TEXTS -> map.formatted(parquet("value", ColumnType.TEXT));
      case VECTORS -> map.formatted(parquet("value", ColumnType.VECTOR));
    };
  }

  private static DataType spark(ColumnType type) {
    return switch (type) {
      case TEXT -> DataTypes.StringType;
      case INTEGER -> DataTypes.IntegerType;
      case COUNT -> DataTypes.LongType;
      case NUMBER -> DataTypes.DoubleType;
      case BOOLEAN -> DataTypes.BooleanType;
      case TIME -> DataTypes.TimestampType;
      case VECTOR -> DataTypes.createArrayType(DataTypes.DoubleType);
      case NUMBERS -> DataTypes.createMapType(DataTypes.StringType, spark(ColumnType.NUMBER));
      case TEXTS -> DataTypes.createMapType(DataTypes.StringType, spark(ColumnType.TEXT));
      case VECTORS -> DataTypes.createMapType(DataTypes.StringType, spark(ColumnType.VECTOR));
    };
  }
}
