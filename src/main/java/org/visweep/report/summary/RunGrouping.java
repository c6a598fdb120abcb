package org.visweep.report.summary;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.unsafe.types.UTF8String;
import org.visweep.results.StoredStatus;
import org.visweep.solver.Status;
import org.visweep.solver.Stop;
import org.visweep.sweep.Serialization;

/**
 * Groups runs by configuration without a shuffle: each task packs its rows into primitive arrays,
 * and the driver joins those. Spark's aggregation takes several times the time and the memory.
 */
final class RunGrouping implements FlatMapFunction<Iterator<InternalRow>, byte[]> {
  private static final long serialVersionUID = 1;

  /** A task packs this many runs at a time, so that it holds few unpacked. */
  private static final int RUNS_A_PIECE = 100_000;

  /** The results of this many partitions are in the driver's memory at once, at most. */
  private static final int MOST_PARTITIONS = 8;

  private static final String COLUMNS =
      "config_id run_id seed status iterations message in_theory dim settings params metrics"
          + " rate problem problem_label method label";

  // The places of those columns. The values follow them.
  private static final int CONFIG_ID = 0;
  private static final int RUN_ID = 1;
  private static final int SEED = 2;
  private static final int STATUS = 3;
  private static final int ITERATIONS = 4;
  private static final int MESSAGE = 5;
  private static final int IN_THEORY = 6;
  private static final int DIM = 7;
  private static final int SETTINGS = 8;
  private static final int PARAMS = 9;
  private static final int METRICS = 10;
  private static final int RATE = 11;
  private static final int FIRST_NAME = 12;
  private static final int FIRST_VALUE = 16;

  /** Some groups, each as its key, its id and what it {@linkplain RunGroup#write writes}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Piece(List<String> texts, long[] words) implements Serializable {}

  private final int values;
  private final boolean bySeed;
  private final Stop.Rule rule;

  private RunGrouping(int values, boolean bySeed, Stop.Rule rule) {
    this.values = values;
    this.bySeed = bySeed;
    this.rule = rule;
  }

  /** The {@code runs} with these {@code values}, by configuration, and perhaps also by seed. */
  static Deque<RunGroup> of(
      Dataset<Row> runs, List<Column> values, boolean bySeed, Stop.Rule rule) {
    List<Column> columns = new ArrayList<>();
    Stream.of(COLUMNS.split(" ", -1)).forEach(name -> columns.add(col(name)));
    values.forEach(value -> columns.add(value.cast("double")));
    JavaRDD<byte[]> pieces =
        runs.select(columns.toArray(Column[]::new))
            .queryExecution()
            .toRdd()
            .toJavaRDD()
            .mapPartitions(new RunGrouping(values.size(), bySeed, rule));
    int count = pieces.getNumPartitions();
    int step = Math.min(MOST_PARTITIONS, pieces.context().defaultParallelism());
    Map<String, RunGroup> groups = new LinkedHashMap<>();
    for (int first = 0; first < count; first += step) {
      int[] some = IntStream.range(first, Math.min(count, first + step)).toArray();
      for (List<byte[]> partition : pieces.collectPartitions(some)) {
        partition.forEach(piece -> unpack(piece, groups, values.size()));
      }
    }
    return new ArrayDeque<>(groups.values());
  }

  private static void unpack(byte[] bytes, Map<String, RunGroup> groups, int values) {
    try {
      Piece piece = Serialization.unpack(bytes, Piece.class);
      for (LongBuffer in = LongBuffer.wrap(piece.words); in.hasRemaining(); ) {
        String key = piece.texts.get((int) in.get());
        String id = piece.texts.get((int) in.get());
        groups.computeIfAbsent(key, unused -> new RunGroup(id, values)).read(in, piece.texts);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Iterator<byte[]> call(Iterator<InternalRow> rows) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    while (rows.hasNext()) {
      Map<String, RunGroup> groups = new LinkedHashMap<>();
      Map<UTF8String, String> decoded = new HashMap<>();
      Function<UTF8String, String> text =
          bytes -> {
            String known = decoded.get(bytes);
            return known != null
                ? known
                : decoded.computeIfAbsent(bytes.copy(), UTF8String::toString);
          };
      for (int run = 0; run < RUNS_A_PIECE && rows.hasNext(); run++) {
        InternalRow row = rows.next();
        String id = row.getUTF8String(CONFIG_ID).toString();
        String key = bySeed ? id + " " + row.getLong(SEED) : id;
        add(row, groups.computeIfAbsent(key, unused -> begin(id, row, text)), text);
      }
      pieces.add(pack(groups));
    }
    return pieces.iterator();
  }

  private RunGroup begin(String id, InternalRow row, Function<UTF8String, String> text) {
    RunGroup group = new RunGroup(id, values);
    group.names = new ArrayList<>();
    for (int column = FIRST_NAME; column < FIRST_VALUE; column++) {
      group.names.add(text.apply(row.getUTF8String(column)));
    }
    group.dim = row.isNullAt(DIM) ? "" : Integer.toString(row.getInt(DIM));
    MapData settings = row.getMap(SETTINGS);
    group.settings = new ArrayList<>();
    for (int i = 0; i < settings.numElements(); i++) {
      group.settings.add(text.apply(settings.keyArray().getUTF8String(i)));
      group.settings.add(text.apply(settings.valueArray().getUTF8String(i)));
    }
    return group;
  }

  private void add(InternalRow row, RunGroup group, Function<UTF8String, String> text) {
    long seed = row.getLong(SEED);
    String status = text.apply(row.getUTF8String(STATUS));
    group.add(seed);
    Status end = StoredStatus.parse(status);
    long iterations = row.getLong(ITERATIONS);
    double rate = row.isNullAt(RATE) ? Double.NaN : row.getDouble(RATE);
    group.add(PackedRuns.ending(end, Trend.of(end, iterations, rate, rule), iterations));
    for (int column = FIRST_VALUE; column < FIRST_VALUE + values; column++) {
      group.add(
          row.isNullAt(column) ? RunGroup.NULL : Double.doubleToLongBits(row.getDouble(column)));
    }
    String id = row.getUTF8String(RUN_ID).toString();
    if (!id.equals(PackedRuns.usualId(group.hash, seed))) {
      group.otherIds.add(Long.toString(seed));
      group.otherIds.add(id);
    }
    group.addTheory(row.isNullAt(IN_THEORY) ? null : row.getBoolean(IN_THEORY));
    if (!row.isNullAt(MESSAGE)) {
      group.addMessage(status + ": " + row.getUTF8String(MESSAGE));
    }
    group.parameters = keysIfMore(row, PARAMS, group.parameters, text);
    group.metrics = keysIfMore(row, METRICS, group.metrics, text);
  }

  private static List<String> keysIfMore(
      InternalRow row, int column, List<String> known, Function<UTF8String, String> text) {
    MapData map = row.isNullAt(column) ? null : row.getMap(column);
    if (map == null || map.numElements() <= known.size()) {
      return known;
    }
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < map.numElements(); i++) {
      keys.add(text.apply(map.keyArray().getUTF8String(i)));
    }
    return keys;
  }

  private static byte[] pack(Map<String, RunGroup> groups) throws IOException {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    ToIntFunction<String> number = text -> numbers.computeIfAbsent(text, unused -> numbers.size());
    LongStream.Builder words = LongStream.builder();
    groups.forEach(
        (key, group) -> {
          words.add(number.applyAsInt(key)).add(number.applyAsInt(group.id));
          group.write(words, number);
        });
    return Serialization.pack(
        new Piece(new ArrayList<>(numbers.keySet()), words.build().toArray()));
  }
}
