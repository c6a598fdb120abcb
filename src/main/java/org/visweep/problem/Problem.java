package org.visweep.problem;

import java.util.Map;
import org.visweep.PublicApi;

/**
 * A family of variational inequalities written in Java, for what formulas cannot say.
 *
 * <p>This is a plug-in point. A public class with a public constructor without arguments, listed in
 * {@code META-INF/services/org.visweep.problem.Problem}, can stand under a job's {@code problems}
 * by its {@link #name}. Several threads may call it at once.
 */
@PublicApi
public interface Problem {
  /** The name in job files. */
  String name();

  /** The dimension where the job gives no {@code dim}. */
  int defaultDim();

  /** The problem's own numeric keys in job files, with their defaults. */
  default Map<String, Double> parameters() {
    return Map.of();
  }

  /**
   * One member of the family. It must depend on nothing but the arguments, since each executor
   * builds it for itself.
   */
  Instance instance(int dim, long seed, Map<String, Double> parameters);
}
