package org.visweep.job.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.visweep.method.CheckedMethod;
import org.visweep.problem.spec.ProblemSpec;

/** The configurations that run on one problem, grouped by the checked method that they share. */
public final class ConfigurationGroups {
  private final List<ConfiguredMethod> representatives = new ArrayList<>();
  private final Map<String, Integer> shapes = new HashMap<>();

  /** Checks the {@code configurations} for a {@code problem}, and counts them. */
  public ConfigurationGroups(ProblemSpec problem, List<ConfiguredMethod> configurations) {
    Set<MethodTemplate> seen = new HashSet<>();
    for (ConfiguredMethod configuration : configurations) {
      CheckedMethod checked = configuration.on(problem);
      if (seen.add(configuration.template()) || checked.dependsOnNumbers()) {
        representatives.add(configuration);
      }
      shapes.put(checked.shape(), sharing(checked) + 1);
    }
  }

  /** The first configuration of each template, and all of one whose sizes depend on its numbers. */
  public List<ConfiguredMethod> representatives() {
    return representatives;
  }

  /** How many configurations have the {@link CheckedMethod#shape} of this {@code method}. */
  public int sharing(CheckedMethod method) {
    return shapes.getOrDefault(method.shape(), 0);
  }
}
