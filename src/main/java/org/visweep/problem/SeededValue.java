package org.visweep.problem;

import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.visweep.linalg.Lazy;

/** A part of an instance as a function of the seed. One that is not random is made only once. */
public record SeededValue<T>(boolean isRandom, LongFunction<T> maker) {
  public static <T> SeededValue<T> fixed(T value) {
    return new SeededValue<>(false, seed -> value);
  }

  /** A part that is random if any of the {@code sources} that it is made from is. */
  public static <T> SeededValue<T> from(LongFunction<T> maker, SeededValue<?>... sources) {
    for (SeededValue<?> source : sources) {
      if (source.isRandom) {
        return of(true, maker);
      }
    }
    return of(false, maker);
  }

  public static <T> SeededValue<T> of(boolean isRandom, LongFunction<T> maker) {
    if (isRandom) {
      return new SeededValue<>(true, maker);
    }
    Supplier<T> once = Lazy.of(() -> maker.apply(0));
    return new SeededValue<>(false, seed -> once.get());
  }

  /** The part for {@code seed}, which is made when it is first needed. */
  public Supplier<T> later(long seed) {
    return Lazy.of(() -> at(seed));
  }

  public T at(long seed) {
    return maker.apply(seed);
  }
}
