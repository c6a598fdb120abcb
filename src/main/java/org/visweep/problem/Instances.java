package org.visweep.problem;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseVector;

/** What visweep's own packages do with an {@link Instance}, and its public API does not offer. */
public final class Instances {
  private Instances() {}

  /** An instance whose operator is built only when a run needs it. */
  public static Instance lazy(int dim, Supplier<Operator> operator) {
    return new Instance(dim, operator);
  }

  /** The {@code instance} with an {@code L} that is computed if a formula asks for it. */
  public static Instance withLazyLipschitz(Instance instance, Supplier<Double> lipschitz) {
    return instance.withLazyLipschitz(lipschitz);
  }

  /** Likewise with a {@code modulus}. */
  public static Instance withLazyModulus(Instance instance, Supplier<Double> modulus) {
    return instance.withLazyModulus(modulus);
  }

  /** The first iterate, if the {@code instance} has one of its own. */
  public static Optional<DenseVector> start(Instance instance) {
    return instance.start();
  }
}
