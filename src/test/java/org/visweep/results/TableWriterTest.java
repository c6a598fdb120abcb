package org.visweep.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.spark.ml.linalg.DenseVector;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.solver.TracePoint;

/** Parquet's own reader must find in a file the rows that went into it. */
class TableWriterTest {
  @TempDir Path folder;

  private interface Filling {
    void fill(TableWriter writer) throws IOException;
  }

  private List<Group> written(Filling filling) throws IOException {
    Path file = Files.createTempDirectory(folder, "table").resolve("traces.parquet");
    TableWriter writer = new TableWriter(new LocalOutputFile(file), Schema.TRACES);
    filling.fill(writer);
    writer.finish();
    List<Group> rows = new ArrayList<>();
    try (ParquetReader<Group> reader =
        ParquetReader.builder(new GroupReadSupport(), new org.apache.hadoop.fs.Path(file.toUri()))
            .build()) {
      for (Group row = reader.read(); row != null; row = reader.read()) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Its columns have repetitions of all lengths, and from one distinct value to very many. */
  private static TracePoint point(int row, Random random, int dim) {
    Map<String, double[]> watch = new TreeMap<>();
    for (int key = random.nextInt(3); key > 0; key--) {
      watch.put("γ" + key, random.doubles(random.nextInt(3)).toArray());
    }
    return new TracePoint(
        row,
        row / 9,
        random.nextInt(300),
        7,
        random.nextDouble(),
        random.nextInt(20) == 0 ? Double.NaN : -0.0,
        Double.NaN,
        row % 16 < 8 ? 1 : Double.NaN,
        random.nextBoolean() ? Double.POSITIVE_INFINITY : Double.NaN,
        row % 5000,
        row % 3 == 0 ? null : new DenseVector(random.doubles(dim).toArray()),
        watch,
        row % 4 == 0 ? Map.of("a", Double.NaN, "b", 1.0 * row) : Map.of());
  }

  private static Group expected(String id, TracePoint point) {
    Group row =
        new SimpleGroup(Schema.TRACES.parquet())
            .append("run_id", id)
            .append("iteration", point.iteration())
            .append("evaluations", point.evaluations())
            .append("projections", point.projections());
    Map.of(
            "seconds", point.seconds(),
            "residual", point.residual(),
            "change", point.change(),
            "gap", point.gap(),
            "step", point.step(),
            "epochs", point.epochs())
        .forEach(
            (column, value) -> {
              if (!value.isNaN()) {
                row.add(column, value);
              }
            });
    if (point.x() != null) {
      fill(row.addGroup("x"), point.x().values());
    }
    if (!point.watch().isEmpty()) {
      Group pairs = row.addGroup("watch");
      point
          .watch()
          .forEach(
              (key, entries) ->
                  fill(pairs.addGroup(0).append("key", key).addGroup("value"), entries));
    }
    if (!point.metrics().isEmpty()) {
      Group pairs = row.addGroup("metrics");
      new TreeMap<>(point.metrics())
          .forEach((key, value) -> pairs.addGroup(0).append("key", key).append("value", value));
    }
    return row;
  }

  private static void fill(Group list, double[] entries) {
    Arrays.stream(entries).forEach(entry -> list.addGroup(0).add("element", entry));
  }

  /** All fields and their values, doubles by their bits. */
  private static List<Object> tree(Group group) {
    List<Object> tree = new ArrayList<>();
    for (int field = 0; field < group.getType().getFieldCount(); field++) {
      Type type = group.getType().getType(field);
      for (int i = 0; i < group.getFieldRepetitionCount(field); i++) {
        tree.add(type.getName());
        if (!type.isPrimitive()) {
          tree.add(tree(group.getGroup(field, i)));
        } else if (type.asPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.DOUBLE) {
          tree.add(group.getDouble(field, i));
        } else {
          tree.add(group.getValueToString(field, i));
        }
      }
    }
    return tree;
  }

  /** The last two cases fill more than one row group. */
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "7, 2", "8, 7", "9, 8", "17, 9", "1000, 17", "60000, 1", "6, 300000"})
  void rowsComeBackAsWrittenAndAsCopied(int count, int dim) throws IOException {
    Random random = new Random(count);
    List<TracePoint> points =
        IntStream.range(0, count).mapToObj(row -> point(row, random, dim)).toList();
    List<Group> expected =
        points.stream().map(point -> expected("run " + point.iteration() / 11, point)).toList();

    List<Group> direct =
        written(
            writer -> {
              for (TracePoint point : points) {
                writer.add("run " + point.iteration() / 11, List.of(point));
              }
            });
    List<Group> copied =
        written(
            writer -> {
              for (Group row : expected) {
                writer.add(row);
              }
            });

    assertThat(direct).hasSize(count);
    assertThat(copied).hasSize(count);
    for (int row = 0; row < count; row++) {
      assertThat(tree(direct.get(row)))
          .isEqualTo(tree(expected.get(row)))
          .isEqualTo(tree(copied.get(row)));
    }
  }
}
