package org.visweep.problem.spec;

import java.util.Map;
import org.visweep.input.Plugins;
import org.visweep.problem.GeneratedInstance;
import org.visweep.problem.Instance;
import org.visweep.problem.Problem;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.Space;
import org.visweep.set.ConvexSet;

/** A {@link Problem} written in Java, with the job's values for its keys. */
record PluginGenerator(Problem problem, Space space, Map<String, Double> parameters)
    implements ProblemGenerator {
  static PluginGenerator read(Problem problem, ProblemKeys keys) {
    keys.keep("generator", new KeyValue.Text(Plugins.fingerprint(problem)));
    Space space = Space.of(NumberKeys.dim(keys, 1, Space.MAX_DIM));
    return new PluginGenerator(problem, space, NumberKeys.over(keys, problem.parameters(), space));
  }

  @Override
  public GeneratedInstance generate(long seed, ConvexSet set) {
    Instance instance = problem.instance(space.dim(), seed, parameters);
    if (instance.dim() != space.dim()) {
      throw new IllegalArgumentException(
          "%s made an instance of dim %d, not %d"
              .formatted(problem.name(), instance.dim(), space.dim()));
    }
    return GeneratedInstance.of(instance);
  }

  @Override
  public boolean hasUnverifiedModulus() {
    return true;
  }
}
