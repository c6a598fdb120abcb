package org.visweep.problem.builtin;

import java.util.Map;
import org.visweep.input.plugin.Plugins;
import org.visweep.problem.Generated;
import org.visweep.problem.Instance;
import org.visweep.problem.Problem;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.Space;
import org.visweep.problem.keys.KeyValue;
import org.visweep.problem.keys.NumberKeys;
import org.visweep.problem.keys.ProblemKeys;
import org.visweep.set.ConvexSet;

/** A {@link Problem} written in Java, with the job's values for its keys. */
public record PluginGenerator(Problem problem, Space space, Map<String, Double> parameters)
    implements ProblemGenerator {
  public static PluginGenerator read(Problem problem, ProblemKeys keys) {
    keys.keep("generator", new KeyValue.Text(Plugins.fingerprint(problem)));
    Space space = Space.of(NumberKeys.dim(keys, 1, Space.MAX_DIM));
    return new PluginGenerator(problem, space, NumberKeys.over(keys, problem.parameters(), space));
  }

  @Override
  public Generated generate(long seed, ConvexSet set) {
    Instance instance = problem.instance(space.dim(), seed, parameters);
    if (instance.dim() != space.dim()) {
      throw new IllegalArgumentException(
          "%s made an instance of dim %d, not %d"
              .formatted(problem.name(), instance.dim(), space.dim()));
    }
    return Generated.of(instance);
  }

  @Override
  public boolean hasDoubtfulModulus() {
    return true;
  }
}
