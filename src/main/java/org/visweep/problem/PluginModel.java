package org.visweep.problem;

import java.util.Map;
import org.visweep.input.Plugins;
import org.visweep.set.ConvexSet;

/** A {@link Problem} written in Java, with the job's values for its keys. */
record PluginModel(Problem problem, Space space, Map<String, Double> parameters) implements Model {
  static PluginModel read(Problem problem, Keys keys) {
    keys.keep("generator", new KeyValue.Text(Plugins.fingerprint(problem, keys.mapping().place())));
    Space space = Space.of(keys.count("dim", 1, Space.MAX_DIM));
    return new PluginModel(problem, space, keys.numbers(problem.parameters(), space));
  }

  @Override
  public Instance instance(long seed, ConvexSet set) {
    Instance instance = problem.instance(space.dim(), seed, parameters);
    if (instance.dim() != space.dim()) {
      throw new IllegalArgumentException(
          "%s made an instance of dim %d, not %d"
              .formatted(problem.name(), instance.dim(), space.dim()));
    }
    return instance;
  }

  @Override
  public boolean hasDoubtfulModulus() {
    return true;
  }
}
