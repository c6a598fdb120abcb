package org.visweep.formula.runtime;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.visweep.linalg.Lazy;
import org.visweep.set.ConvexSet;

/** The values behind a formula's names. What is not here is looked up in the parent. */
public final class Values {
  private sealed interface Held {}

  private record HeldNumber(DoubleSupplier number) implements Held {}

  private record HeldDatum(Supplier<Datum> datum) implements Held {}

  private record HeldSet(Supplier<ConvexSet> set) implements Held {}

  private final @Nullable Values parent;
  private final Map<String, Held> held;
  private final IdentityHashMap<Object, Supplier<Datum>> derived = new IdentityHashMap<>(0);

  /** No values. */
  public Values() {
    this(null, new HashMap<>());
  }

  private Values(@Nullable Values parent, Map<String, Held> held) {
    this.held = held;
    this.parent = parent;
  }

  /** Values that add to these and leave them unchanged. */
  public Values extend() {
    return new Values(this, new HashMap<>());
  }

  /** These and the values that {@code more} has itself, to be read. */
  public Values and(Values more) {
    return new Values(this, more.held);
  }

  /** Sets a number or a boolean. */
  public void put(String key, double number) {
    put(key, () -> number);
  }

  /** Sets a number that is asked for only if a formula needs it. */
  public void put(String key, DoubleSupplier number) {
    held.put(key, new HeldNumber(number));
  }

  /** Sets a vector, which is neither copied nor changed. */
  public void put(String key, double[] vector) {
    put(key, Datum.of(vector));
  }

  /** Sets a value of any type. */
  public void put(String key, Datum datum) {
    putShared(key, () -> datum);
  }

  /** Sets a value that is computed once, when a formula first needs it. */
  public void putLazily(String key, Supplier<Datum> datum) {
    putShared(key, Lazy.of(datum));
  }

  /** Sets a value that its supplier keeps, and that is asked for only if a formula needs it. */
  public void putShared(String key, Supplier<Datum> datum) {
    held.put(key, new HeldDatum(datum));
  }

  /** Sets a set, which is made once, when a formula first needs it. */
  public void putSet(String key, Supplier<ConvexSet> set) {
    held.put(key, new HeldSet(Lazy.of(set)));
  }

  /** The number under {@code key}. */
  public double number(String key) {
    Held found = find(key);
    return found instanceof HeldNumber one
        ? one.number().getAsDouble()
        : ((HeldDatum) found).datum().get().entries()[0];
  }

  /** The value under {@code key}, of any type. */
  public Datum datum(String key) {
    Held found = find(key);
    return found instanceof HeldNumber one
        ? Datum.of(new double[] {one.number().getAsDouble()})
        : ((HeldDatum) found).datum().get();
  }

  /** The set under {@code key}. */
  public ConvexSet set(String key) {
    return ((HeldSet) find(key)).set().get();
  }

  /**
   * What {@code maker} makes from the values under {@code keys}. It is cached in the innermost
   * scope that has one of those keys, so all scopes that extend that one share it for the same
   * {@code recipe}.
   */
  public Datum derive(Object recipe, Set<String> keys, Function<Values, Datum> maker) {
    if (parent != null && Collections.disjoint(held.keySet(), keys)) {
      return parent.derive(recipe, keys, maker);
    }
    Supplier<Datum> shared;
    synchronized (derived) {
      shared = derived.computeIfAbsent(recipe, unused -> Lazy.of(() -> maker.apply(this)));
    }
    return shared.get();
  }

  private Held find(String key) {
    for (Values level = this; level != null; level = level.parent) {
      Held found = level.held.get(key);
      if (found != null) {
        return found;
      }
    }
    throw new IllegalStateException("no value for '" + key + "'");
  }
}
