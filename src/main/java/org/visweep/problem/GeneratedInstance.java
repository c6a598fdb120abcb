package org.visweep.problem;

import java.util.Map;
import java.util.function.Supplier;
import org.visweep.formula.runtime.Datum;

/** What a generator makes of one seed: the instance, and the data that define its operator. */
public record GeneratedInstance(Instance instance, Map<String, Supplier<Datum>> data) {
  /** An instance that shows no data. */
  public static GeneratedInstance of(Instance instance) {
    return new GeneratedInstance(instance, Map.of());
  }
}
