package org.visweep.column;

import java.util.List;
import java.util.stream.Stream;

/** A column of one of the two tables. Its {@code toString} is its name. */
public sealed interface TableColumn permits RunColumn, TraceColumn {
  ColumnType type();

  /** The names of these {@code columns}. */
  static List<String> names(Stream<? extends TableColumn> columns) {
    return columns.map(TableColumn::toString).toList();
  }
}
