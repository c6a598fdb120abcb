package org.visweep.column;

import static org.visweep.column.ColumnType.COUNT;
import static org.visweep.column.ColumnType.NUMBER;
import static org.visweep.column.ColumnType.NUMBERS;
import static org.visweep.column.ColumnType.TEXT;
import static org.visweep.column.ColumnType.VECTOR;
import static org.visweep.column.ColumnType.VECTORS;

import java.util.List;
import java.util.Locale;

/** The columns of {@code traces}, in their order. A new one goes last, and makes a new format. */
public enum TraceColumn implements TableColumn {
  RUN_ID(TEXT),
  ITERATION(COUNT),
  EVALUATIONS(COUNT),
  PROJECTIONS(COUNT),
  SECONDS(NUMBER),
  RESIDUAL(NUMBER),
  DISTANCE(NUMBER),
  CHANGE(NUMBER),
  GAP(NUMBER),
  STEP(NUMBER),
  X(VECTOR),
  WATCH(VECTORS),
  EPOCHS(NUMBER),
  METRICS(NUMBERS);

  public static final List<TraceColumn> ALL = List.of(values());

  /** The columns that a table or a figure can show as a value. */
  public static final List<String> VALUES =
      TableColumn.names(
          ALL.stream()
              .filter(column -> column == X || (column.type.isNumeric() && column != ITERATION)));

  /** The numbers that {@code runs} lacks, so that a table takes them from the last iteration. */
  public static final List<String> ONLY_TRACED =
      VALUES.stream()
          .filter(name -> !RunColumn.VALUES.contains(name) && !name.equals(X.text))
          .toList();

  private final ColumnType type;
  private final String text = name().toLowerCase(Locale.ROOT);

  TraceColumn(ColumnType type) {
    this.type = type;
  }

  @Override
  public ColumnType type() {
    return type;
  }

  @Override
  public String toString() {
    return text;
  }
}
