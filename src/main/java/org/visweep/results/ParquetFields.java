package org.visweep.results;

import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.Type;
import org.visweep.column.TraceColumn;
import org.visweep.solver.TracePoint;

/** Adds the values of a row to the chunks of Parquet's columns, which it takes in their order. */
final class ParquetFields implements Fields {
  // The definition levels of a field that is null, and of a map that has no entry.
  private static final int ABSENT = 0;
  private static final int EMPTY = 1;

  private final ColumnChunk[] chunks;
  private int position;
  private long values;

  ParquetFields(ColumnChunk[] chunks) {
    this.chunks = chunks;
  }

  /** Adds a row of {@code runs}, and returns roughly how many values it has. */
  long add(RunRow row) throws IOException {
    begin();
    row.write(this);
    return values;
  }

  /** The same for a row of {@code traces}. */
  long add(String runId, TracePoint point) throws IOException {
    begin();
    for (TraceColumn column : TraceColumn.ALL) {
      switch (column) {
        case RUN_ID -> text(runId);
        case ITERATION -> count(point.iteration());
        case EVALUATIONS -> count(point.evaluations());
        case PROJECTIONS -> count(point.projections());
        case SECONDS -> numberOrNull(point.seconds());
        case RESIDUAL -> numberOrNull(point.residual());
        case DISTANCE -> numberOrNull(point.distance());
        case CHANGE -> numberOrNull(point.change());
        case GAP -> numberOrNull(point.gap());
        case STEP -> numberOrNull(point.step());
        case X -> vectorOrNull(point.x());
        case WATCH -> watch(point.watch());
        case EPOCHS -> numberOrNull(point.epochs());
        case METRICS -> metrics(point.metrics());
      }
    }
    return values;
  }

  /** The same for a {@code row} that was read from a file of the same columns. */
  long add(Group row) {
    begin();
    group(row, 0, 0, 0);
    return values;
  }

  private void begin() {
    position = 0;
    values = chunks.length;
  }

  private TextChunk nextText() {
    return (TextChunk) chunks[position++];
  }

  private NumberChunk nextNumber() {
    return (NumberChunk) chunks[position++];
  }

  @Override
  public void absent() {
    chunks[position++].addNull(0, ABSENT);
  }

  @Override
  public void text(String value) {
    nextText().add(0, value);
  }

  @Override
  public void count(long value) {
    nextNumber().add(0, value);
  }

  @Override
  public void number(double value) {
    nextNumber().addDouble(0, value);
  }

  @Override
  public void flag(boolean value) {
    count(value ? 1 : 0);
  }

  @Override
  public void time(Instant value) {
    count(value.getEpochSecond() * 1_000_000 + value.getNano() / 1000);
  }

  @Override
  public void vector(double[] entries) {
    list(nextNumber(), 0, entries);
  }

  private void list(NumberChunk chunk, int repetition, double[] entries) {
    if (entries.length == 0) {
      // Of the list, its repeated group and the element, only the first is there.
      chunk.addNull(repetition, chunk.column.getMaxDefinitionLevel() - 2);
    } else {
      chunk.addList(repetition, entries);
      values += entries.length;
    }
  }

  @Override
  public void numbers(Map<String, Double> entries) {
    if (entries.isEmpty()) {
      noEntries(EMPTY);
      return;
    }
    TextChunk keys = nextText();
    NumberChunk numbers = nextNumber();
    int repetition = 0;
    for (Map.Entry<String, Double> entry : entries.entrySet()) {
      keys.add(repetition, entry.getKey());
      numbers.addDouble(repetition, entry.getValue());
      repetition = 1;
    }
    values += 2L * entries.size();
  }

  @Override
  public void texts(Map<String, String> entries) {
    if (entries.isEmpty()) {
      noEntries(EMPTY);
      return;
    }
    TextChunk keys = nextText();
    TextChunk texts = nextText();
    int repetition = 0;
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      keys.add(repetition, entry.getKey());
      texts.add(repetition, entry.getValue());
      repetition = 1;
    }
    values += 2L * entries.size();
  }

  private void metrics(Map<String, Double> entries) {
    if (entries.isEmpty()) {
      noEntries(ABSENT);
    } else {
      numbers(new TreeMap<>(entries));
    }
  }

  private void watch(Map<String, double[]> entries) {
    if (entries.isEmpty()) {
      noEntries(ABSENT);
      return;
    }
    TextChunk keys = nextText();
    NumberChunk lists = nextNumber();
    int repetition = 0;
    for (Map.Entry<String, double[]> entry : entries.entrySet()) {
      keys.add(repetition, entry.getKey());
      list(lists, repetition, entry.getValue());
      repetition = 1;
    }
  }

  /** A map has two columns, its keys and its values. */
  private void noEntries(int definition) {
    chunks[position++].addNull(0, definition);
    chunks[position++].addNull(0, definition);
  }

  /** Adds a {@code group} that has these levels, and lies inside {@code depth} repeated fields. */
  private void group(Group group, int repetition, int definition, int depth) {
    for (int field = 0; field < group.getType().getFieldCount(); field++) {
      Type type = group.getType().getType(field);
      int count = group.getFieldRepetitionCount(field);
      int inner = type.isRepetition(Type.Repetition.REPEATED) ? depth + 1 : depth;
      int defined = type.isRepetition(Type.Repetition.REQUIRED) ? definition : definition + 1;
      int first = position;
      if (count == 0) {
        nulls(type, repetition, definition);
      }
      for (int i = 0; i < count; i++) {
        position = first;
        if (type.isPrimitive()) {
          primitive(group, field, repetition);
        } else {
          group(group.getGroup(field, i), i == 0 ? repetition : inner, defined, inner);
        }
      }
    }
  }

  private void nulls(Type type, int repetition, int definition) {
    if (type.isPrimitive()) {
      chunks[position++].addNull(repetition, definition);
    } else {
      type.asGroupType().getFields().forEach(part -> nulls(part, repetition, definition));
    }
  }

  private void primitive(Group group, int field, int repetition) {
    values++;
    switch (group.getType().getType(field).asPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> nextNumber().add(repetition, group.getInteger(field, 0));
      case INT64 -> nextNumber().add(repetition, group.getLong(field, 0));
      case DOUBLE -> nextNumber().addDouble(repetition, group.getDouble(field, 0));
      case BOOLEAN -> nextNumber().add(repetition, group.getBoolean(field, 0) ? 1 : 0);
      default -> nextText().add(repetition, group.getString(field, 0));
    }
  }
}
