package org.visweep.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.PublicApi;
import org.visweep.linalg.Lazy;
import org.visweep.linalg.LazyList;
import org.visweep.set.ConvexSet;
import org.visweep.set.Sets;

/**
 * One variational inequality: find {@code x} in the set with {@code dot(F(x), y - x) >= 0} for each
 * {@code y} in it. An instance never changes; each {@code with} method returns another.
 */
@PublicApi
public final class Instance {
  private final int dim;
  private final Supplier<Operator> operator;
  private ConvexSet set = Sets.space();
  private @Nullable DenseVector start;
  private List<DenseVector> solutions = List.of();
  private @Nullable Supplier<Double> lipschitz;
  private @Nullable Supplier<Double> modulus;
  private Function<DenseVector, Map<String, Double>> metrics = x -> Map.of();

  /** The operator is built only when a run needs it. */
  Instance(int dim, Supplier<Operator> operator) {
    this.dim = dim;
    this.operator = Lazy.of(operator);
  }

  /** The inequality of {@code operator} over the whole space of {@code dim} entries. */
  public static Instance of(int dim, Operator operator) {
    if (dim < 1) {
      throw new IllegalArgumentException("dim is " + dim + "; it must be at least 1");
    }
    return new Instance(dim, () -> operator);
  }

  /** This instance over another {@code set}. Solutions that were known are forgotten. */
  public Instance withSet(ConvexSet set) {
    return changed(
        copy -> {
          copy.set = set;
          copy.solutions = List.of();
        });
  }

  /** This instance with a first iterate; without one it is drawn from U(0, 1). */
  public Instance withStart(DenseVector start) {
    return changed(copy -> copy.start = point(start));
  }

  /** This instance with its known solutions; {@code distance} is to the nearest. */
  public Instance withSolutions(List<DenseVector> solutions) {
    return changed(copy -> copy.solutions = solutions.stream().map(this::point).toList());
  }

  /** This instance with the Lipschitz constant that formulas know as {@code L}. */
  public Instance withLipschitz(double lipschitz) {
    return withLazyLipschitz(() -> lipschitz);
  }

  /** This instance with its {@code modulus} of strong monotonicity. */
  public Instance withModulus(double modulus) {
    return withLazyModulus(() -> modulus);
  }

  /** This instance with figures of its own, which each run reports for its last iterate. */
  public Instance withMetrics(Function<DenseVector, Map<String, Double>> metrics) {
    return changed(copy -> copy.metrics = metrics);
  }

  Instance withLazySolution(Supplier<DenseVector> solution) {
    Supplier<DenseVector> once = Lazy.of(solution);
    return changed(copy -> copy.solutions = new LazyList<>(1, index -> once.get()));
  }

  Instance withLazyLipschitz(Supplier<Double> lipschitz) {
    return changed(copy -> copy.lipschitz = lipschitz);
  }

  Instance withLazyModulus(Supplier<Double> modulus) {
    return changed(copy -> copy.modulus = modulus);
  }

  /** The number of entries of a point. */
  public int dim() {
    return dim;
  }

  /** The operator {@code F}. */
  public Operator operator() {
    return operator.get();
  }

  /** The feasible set {@code C}. */
  public ConvexSet set() {
    return set;
  }

  /** The solutions that are known, if any. */
  public List<DenseVector> solutions() {
    return solutions;
  }

  /** The problem's own figures at {@code x}. */
  public Map<String, Double> metrics(DenseVector x) {
    return metrics.apply(x);
  }

  Optional<DenseVector> start() {
    return Optional.ofNullable(start);
  }

  Optional<Supplier<Double>> lipschitz() {
    return Optional.ofNullable(lipschitz);
  }

  Optional<Supplier<Double>> modulus() {
    return Optional.ofNullable(modulus);
  }

  private DenseVector point(DenseVector vector) {
    if (vector.size() != dim) {
      throw new IllegalArgumentException("a vector has " + vector.size() + " entries, not " + dim);
    }
    return vector;
  }

  private Instance changed(Consumer<Instance> change) {
    Instance copy = new Instance(dim, operator);
    copy.set = set;
    copy.start = start;
    copy.solutions = solutions;
    copy.lipschitz = lipschitz;
    copy.modulus = modulus;
    copy.metrics = metrics;
    change.accept(copy);
    return copy;
  }
}
