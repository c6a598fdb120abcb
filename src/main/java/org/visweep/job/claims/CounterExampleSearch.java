package org.visweep.job.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.visweep.linalg.VectorMath;

/** Searches one instance for the clearest pair of points that refutes each of some claims. */
final class CounterExampleSearch {
  /** The budget for comparing random points: the number of pairs times the dimension. */
  private static final double PAIR_ENTRIES = 100_000;

  private static final double PLAINER = 1.5;
  private static final int CORNERS_OF_A_CENTER = 6;
  private static final double[] REACHES = {1e-1, 1e-2, 1e-4};
  private static final int[] DIGITS = {1, 2, 3, 4, 6, 9};

  private final PointSampler sampler;
  private final Map<Property, Double> claims;
  private final Map<Property, PointPair> found = new EnumMap<>(Property.class);
  private boolean hasPairs;

  /** Spends the budget of the {@code sampler} on the {@code claims}, each with its constant. */
  CounterExampleSearch(PointSampler sampler, Map<Property, Double> claims) {
    this.sampler = sampler;
    this.claims = claims;
    int budget = sampler.evaluationsLeft();
    List<PointPair> promising =
        scatter(Math.min((int) Math.sqrt(PAIR_ENTRIES / sampler.dim()) + 8, budget / 4));
    while (sampler.evaluationsLeft() > (promising.isEmpty() ? 0 : budget / 3)
        && found.size() < claims.size()) {
      sampler.at(sampler.draw(CORNERS_OF_A_CENTER)).ifPresent(this::lookAround);
    }
    for (PointPair pair : promising) {
      if (sampler.evaluationsLeft() > 0 && !found.containsKey(Property.PSEUDO_MONOTONE)) {
        examine(new HillClimbing(sampler).from(pair));
      }
    }
    found.replaceAll(this::simplified);
  }

  /**
   * Examines all pairs among this many points, and returns those worth improving by {@link
   * HillClimbing}, the best first.
   */
  private List<PointPair> scatter(int count) {
    List<SampledPoint> probes = new ArrayList<>();
    for (int k = 0; k < count && sampler.evaluationsLeft() > 0; k++) {
      sampler.at(sampler.draw(1 + k % 2)).ifPresent(probes::add);
    }
    List<PointPair> promising = new ArrayList<>();
    for (int i = 0; i < probes.size(); i++) {
      for (int j = 0; j < i; j++) {
        PointPair pair = PointPair.of(probes.get(j), probes.get(i));
        examine(pair);
        if (HillClimbing.promise(pair) > 0) {
          promising.add(pair);
        }
      }
    }
    promising.sort(Comparator.comparingDouble(HillClimbing::promise).reversed());
    return promising;
  }

  private void lookAround(SampledPoint center) {
    double size = 1 + VectorMath.norm(center.point());
    for (double[] direction : new JacobianEstimate(sampler, center).suspects()) {
      for (int k = 0; k < REACHES.length && sampler.evaluationsLeft() > 0; k++) {
        Optional<SampledPoint> behind = along(center, -REACHES[k] * size, direction);
        Optional<SampledPoint> ahead = along(center, REACHES[k] * size, direction);
        behind.ifPresent(u -> ahead.ifPresent(v -> examine(PointPair.of(u, v))));
      }
    }
  }

  private Optional<SampledPoint> along(SampledPoint center, double length, double[] direction) {
    double[] point = new double[direction.length];
    VectorMath.addScaled(center.point(), length, direction, point);
    return sampler.at(point);
  }

  /**
   * Distant pairs are found first and are easier to check by hand, so a later pair must be clearer
   * to replace one.
   */
  private void examine(PointPair pair) {
    hasPairs |= pair.length() > 0;
    claims.forEach(
        (property, constant) -> {
          PointPair best = found.get(property);
          if (property.excess(pair, constant)
              > (best == null ? 0 : PLAINER * property.excess(best, constant))) {
            found.put(property, pair);
          }
        });
  }

  /** The {@code pair}, rounded to as few digits as keep it in the set and a counter-example. */
  private PointPair simplified(Property property, PointPair pair) {
    double constant = claims.getOrDefault(property, 0.0);
    for (int digits : DIGITS) {
      Optional<PointPair> simple =
          rounded(pair.u(), digits)
              .flatMap(u -> rounded(pair.v(), digits).map(v -> PointPair.of(u, v)))
              .filter(
                  one -> property.excess(one, constant) > 0.9 * property.excess(pair, constant));
      if (simple.isPresent()) {
        return simple.get();
      }
    }
    return pair;
  }

  private Optional<SampledPoint> rounded(SampledPoint probe, int digits) {
    double[] point = Arrays.stream(probe.point()).map(x -> Property.rounded(x, digits)).toArray();
    return sampler.at(point).filter(inside -> Arrays.equals(inside.point(), point));
  }

  /** The claims that have fallen, each with its pair. */
  Map<Property, PointPair> found() {
    return found;
  }

  /** Whether the operator had a value at any two points that were tried. */
  boolean hasPairs() {
    return hasPairs;
  }
}
