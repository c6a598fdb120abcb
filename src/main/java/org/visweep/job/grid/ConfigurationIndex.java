package org.visweep.job.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.visweep.linalg.Lazy;

/** Finds a configuration of a grid by its id. Contexts that share a list share its hash table. */
public final class ConfigurationIndex<T> {
  /** The place of a context in the order of adding, and that of a configuration in its list. */
  public record Position(int context, int configuration) {}

  private record Context<T>(int index, Hash hash, List<T> configurations) {}

  private final Function<T, Hash> hashOf;
  private final Map<Integer, List<Context<T>>> byTag = new HashMap<>();
  private final IdentityHashMap<List<T>, Supplier<Map<Long, Integer>>> tables =
      new IdentityHashMap<>();
  private int size;

  /** An empty index. Once it is filled, any thread may search it. */
  public ConfigurationIndex(Function<T, Hash> hashOf) {
    this.hashOf = hashOf;
  }

  /** Adds a {@code context} and the {@code configurations} that run there. */
  public void add(Hash context, List<T> configurations) {
    byTag
        .computeIfAbsent(RunIds.tag(context), unused -> new ArrayList<>())
        .add(new Context<>(size++, context, configurations));
    tables.computeIfAbsent(configurations, list -> Lazy.of(() -> table(list)));
  }

  private Map<Long, Integer> table(List<T> configurations) {
    Map<Long, Integer> table = new HashMap<>();
    for (int i = 0; i < configurations.size(); i++) {
      table.put(hashOf.apply(configurations.get(i)).high(), i);
    }
    return table;
  }

  /** Where the configuration with this id is, if it is here. */
  public Optional<Position> find(Hash configId) {
    for (Context<T> context : byTag.getOrDefault(RunIds.tag(configId), List.of())) {
      Integer found =
          Objects.requireNonNull(tables.get(context.configurations))
              .get()
              .get(RunIds.configurationHigh(context.hash, configId));
      if (found != null) {
        return Optional.of(new Position(context.index, found));
      }
    }
    return Optional.empty();
  }
}
