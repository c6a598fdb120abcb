package org.visweep.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.visweep.report.table.Csv;
import org.visweep.report.table.DisplayNames;

/** Prints the answer to a query, holding one partition of it at a time. */
public final class QueryOutput {
  // Longer answers stream, so their later rows may overflow the widths that these rows set.
  private static final int ROWS_THAT_SET_WIDTHS = 1000;
  private static final int WIDEST_COLUMN = 60;

  /** How rows are printed. */
  public enum Format {
    /** Aligned columns, with numbers rounded to six digits. */
    TABLE,
    /** A header and a line a row; arrays, maps and structs are JSON. */
    CSV,
    /** One object a line. */
    JSON
  }

  private QueryOutput() {}

  /** Appends all of {@code rows} to {@code out}. */
  public static void print(Dataset<Row> rows, Format format, Appendable out) {
    Iterator<Row> iterator = rows.toLocalIterator();
    try {
      switch (format) {
        case TABLE -> printTable(rows.schema().fields(), iterator, out);
        case CSV -> {
          // Fetching the first row before the header lets a query fail before anything is printed.
          boolean more = iterator.hasNext();
          out.append(Csv.line(List.of(rows.columns())));
          for (; more; more = iterator.hasNext()) {
            out.append(Csv.line(fields(iterator.next(), SqlText::exact, "")));
          }
        }
        case JSON -> {
          while (iterator.hasNext()) {
            out.append(SqlJson.of(iterator.next())).append('\n');
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void printTable(StructField[] columns, Iterator<Row> rows, Appendable out)
      throws IOException {
    List<List<String>> lines = new ArrayList<>();
    lines.add(IntStream.range(0, columns.length).mapToObj(i -> columns[i].name()).toList());
    while (rows.hasNext() && lines.size() <= ROWS_THAT_SET_WIDTHS) {
      lines.add(fields(rows.next(), SqlText::rounded, "null"));
    }
    int[] widths = new int[columns.length];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.min(WIDEST_COLUMN, Math.max(widths[i], line.get(i).length()));
      }
    }
    lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    for (List<String> line : lines) {
      out.append(aligned(line, columns, widths));
    }
    while (rows.hasNext()) {
      out.append(aligned(fields(rows.next(), SqlText::rounded, "null"), columns, widths));
    }
  }

  private static String aligned(List<String> fields, StructField[] columns, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String field = DisplayNames.oneLine(fields.get(i));
      String padding = " ".repeat(Math.max(0, widths[i] - field.length()));
      boolean number = columns[i].dataType() instanceof NumericType;
      line.append(number ? padding + field : field + padding).append("  ");
    }
    return line.toString().stripTrailing() + "\n";
  }

  private static List<String> fields(Row row, Function<Object, String> style, String missing) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> row.isNullAt(i) ? missing : style.apply(row.get(i)))
        .toList();
  }
}
