package org.visweep.linalg;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, by the first thread that asks for it. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  private Lazy(Supplier<T> source) {
    this.source = source;
  }

  /** The value of {@code source}, when it is first needed. */
  public static <T> Supplier<T> of(Supplier<T> source) {
    return source instanceof Lazy<T> ? source : new Lazy<>(source);
  }

  /** The same, but forgotten when memory is short, and then computed anew. */
  public static <T> Supplier<T> softly(Supplier<T> source) {
    return new Supplier<>() {
      private SoftReference<T> kept = new SoftReference<>(null);

      @Override
      public synchronized T get() {
        T known = kept.get();
        if (known == null) {
          known = source.get();
          kept = new SoftReference<>(known);
        }
        return known;
      }
    };
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = source.get();
      value = known;
    }
    return known;
  }
}
