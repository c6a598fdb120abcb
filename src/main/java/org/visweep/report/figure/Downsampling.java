package org.visweep.report.figure;

import java.util.List;
import java.util.stream.IntStream;

/** Keeps a figure's size within bounds. */
final class Downsampling {
  private Downsampling() {}

  /** At most {@code most} of {@code items}, evenly spread from the first to the last. */
  static <T> List<T> evenly(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / (most - 1))))
            .toList();
  }
}
