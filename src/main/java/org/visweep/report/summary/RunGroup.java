package org.visweep.report.summary;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.visweep.job.grid.Hash;

/**
 * The runs of one configuration while they are collected, packed into a few longs each, and what
 * they have in common.
 */
final class RunGroup {
  /** The bits that stand for a null among the values. No arithmetic gives this NaN. */
  static final long NULL = 0x7ff8_0000_dead_0001L;

  /** A run's seed, and its iterations with its status, come before its values. */
  static final int FIRST_VALUE = 2;

  final String id;

  /** The hash that {@link #id} encodes, or some other hash if it is not a valid id. */
  final Hash hash;

  /** The problem's name and label, and the method's. */
  List<String> names = List.of();

  /** Keys and values in turn. */
  List<String> settings = List.of();

  List<String> parameters = List.of();
  List<String> metrics = List.of();
  String dim = "";
  @Nullable Boolean inTheory;

  /** The least of its runs' messages, each after that run's status; empty if none has one. */
  String message = "";

  /** Pairs of a seed and an id, for the runs whose id cannot be derived from the seed. */
  final List<String> otherIds = new ArrayList<>();

  private final int width;
  private final List<long[]> blocks = new ArrayList<>();
  private long[] open = {};
  private int used;

  /** A group whose runs have this many {@code values} each. */
  RunGroup(String id, int values) {
    this.id = id;
    hash = parse(id);
    width = FIRST_VALUE + values;
  }

  private static Hash parse(String id) {
    try {
      return Hash.parse(id);
    } catch (IllegalArgumentException | IndexOutOfBoundsException notAHash) {
      return new Hash(0, 0);
    }
  }

  void add(long word) {
    if (used == open.length) {
      open = Arrays.copyOf(open, Math.max(width, 2 * used));
    }
    open[used++] = word;
  }

  void addTheory(@Nullable Boolean holds) {
    if (holds != null && !Boolean.FALSE.equals(inTheory)) {
      inTheory = holds;
    }
  }

  void addMessage(String other) {
    if (!other.isEmpty() && (message.isEmpty() || other.compareTo(message) < 0)) {
      message = other;
    }
  }

  /** Writes the runs that were {@linkplain #add added}, with each text as its {@code number}. */
  void write(LongConsumer out, ToIntFunction<String> number) {
    List<String> single = List.of(dim, Objects.toString(inTheory, ""), message);
    for (List<String> texts : List.of(names, settings, parameters, metrics, single, otherIds)) {
      out.accept(texts.size());
      texts.forEach(text -> out.accept(number.applyAsInt(text)));
    }
    out.accept(used);
    for (int i = 0; i < used; i++) {
      out.accept(open[i]);
    }
  }

  /** Reads what {@link #write} wrote. Its numbers are indices into these {@code texts}. */
  void read(LongBuffer in, List<String> texts) {
    names = longer(names, list(in, texts));
    settings = longer(settings, list(in, texts));
    parameters = longer(parameters, list(in, texts));
    metrics = longer(metrics, list(in, texts));
    List<String> single = list(in, texts);
    dim = single.get(0);
    addTheory(single.get(1).isEmpty() ? null : Boolean.valueOf(single.get(1)));
    addMessage(single.get(2));
    otherIds.addAll(list(in, texts));
    long[] block = new long[(int) in.get()];
    in.get(block);
    blocks.add(block);
  }

  private static List<String> list(LongBuffer in, List<String> texts) {
    String[] list = new String[(int) in.get()];
    for (int i = 0; i < list.length; i++) {
      list[i] = texts.get((int) in.get());
    }
    return list.length == 0 ? List.of() : Arrays.asList(list);
  }

  /** A run that could not begin has no parameters and no metrics. */
  private static List<String> longer(List<String> known, List<String> other) {
    return other.size() > known.size() ? other : known;
  }

  /**
   * The long at this position of each run that was {@linkplain #read read}, in the order of
   * reading.
   */
  long[] column(int place) {
    int words = 0;
    for (long[] block : blocks) {
      words += block.length;
    }
    long[] column = new long[words / width];
    int run = 0;
    for (long[] block : blocks) {
      for (int i = place; i < block.length; i += width) {
        column[run++] = block[i];
      }
    }
    return column;
  }
}
