package org.visweep.report.summary;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one configuration. A report may have a million of these and groups them repeatedly,
 * so maps with the same keys share their index, and each caches its hash.
 */
final class KeyMap extends AbstractMap<String, String> {
  private final Map<String, Integer> places;
  private final String[] values;
  private int hash;

  /** A map whose {@code values} lie at these {@code places}; neither is copied. */
  KeyMap(Map<String, Integer> places, String[] values) {
    this.places = places;
    this.values = values;
  }

  /** Gives each key that only one of two maps has, or in whose value they differ. */
  @SuppressWarnings("ReferenceEquality") // A shortcut for a shared table.
  static void differences(
      Map<String, String> one, Map<String, String> other, Consumer<String> receiver) {
    if (one instanceof KeyMap left
        && other instanceof KeyMap right
        && left.places == right.places) {
      left.places.forEach(
          (key, place) -> {
            if (!left.values[place].equals(right.values[place])) {
              receiver.accept(key);
            }
          });
    } else {
      Stream.concat(one.keySet().stream(), other.keySet().stream())
          .filter(key -> !Objects.equals(one.get(key), other.get(key)))
          .forEach(receiver);
    }
  }

  @Override
  public @Nullable String get(Object key) {
    Integer place = places.get(key);
    return place == null ? null : values[place];
  }

  @Override
  public boolean containsKey(Object key) {
    return places.containsKey(key);
  }

  @Override
  public int size() {
    return places.size();
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    Set<Map.Entry<String, String>> entries = new LinkedHashSet<>();
    places.forEach((key, place) -> entries.add(Map.entry(key, values[place])));
    return Collections.unmodifiableSet(entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    hash = hash == 0 ? super.hashCode() : hash;
    return hash;
  }
}
