package org.visweep.problem.spec;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.visweep.formula.runtime.Values;

/** The values behind a problem's names: once for all seeds if they are fixed, and else for each. */
final class SeedValues {
  private static final int KEPT = 2 * Runtime.getRuntime().availableProcessors();

  private record Drawn(long seed, WeakReference<Values> values) {}

  private final Values fixed = new Values();
  private final Map<String, BiConsumer<Long, Values>> random = new LinkedHashMap<>();

  /** The parts of an instance ask for its values one after another, and must find the same. */
  private final Deque<Drawn> recent = new ArrayDeque<>();

  /** The values that are the same for all seeds. */
  Values fixed() {
    return fixed;
  }

  /** Adds a value under {@code key} that {@code putter} puts among those of each seed. */
  synchronized void addRandom(String key, BiConsumer<Long, Values> putter) {
    random.put(key, putter);
    recent.clear();
  }

  /** Whether any of these {@code keys} has a value that depends on the seed. */
  boolean isRandom(Set<String> keys) {
    return keys.stream().anyMatch(random::containsKey);
  }

  /** All values for {@code seed}; each is computed when it is first needed. */
  Values at(long seed) {
    return random.isEmpty() ? fixed : drawn(seed);
  }

  private synchronized Values drawn(long seed) {
    for (Drawn drawn : recent) {
      Values values = drawn.seed() == seed ? drawn.values().get() : null;
      if (values != null) {
        return values;
      }
    }
    Values values = fixed.extend();
    random.values().forEach(putter -> putter.accept(seed, values));
    recent.push(new Drawn(seed, new WeakReference<>(values)));
    if (recent.size() > KEPT) {
      recent.removeLast();
    }
    return values;
  }
}
