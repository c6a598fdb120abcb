package org.visweep.job.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hipparchus.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;
import org.visweep.job.grid.SearchSpace;
import org.visweep.problem.RandomStream;

/**
 * The settings that one search tries. The first are spread over the ranges by Sobol's sequence.
 * Each later one is drawn around a good trial, along the ways in which the good trials differ, so
 * that the steps follow a narrow valley and shrink as the trials agree.
 *
 * <p>It depends on nothing but the trials so far, so a longer search begins as a shorter one does.
 */
final class TrialSampler implements Serializable {
  private static final long serialVersionUID = 1;

  /** How many points are looked at before the ranges count as holding no further setting. */
  static final int MOST_CANDIDATES = 4096;

  private static final int SPREAD_A_RANGE = 8;
  private static final int MOST_SPREAD = 24;

  /** This many trials count as good, and two more for each range. */
  private static final int FEWEST_GOOD = 4;

  /** Most new trials are drawn around the best trial, and the rest around one of this many best. */
  private static final int PARENTS = 3;

  private static final double SHORT = 0.3;

  // The largest noise in the unit cube on an ordinary step, and on every fourth step.
  private static final double JITTER = 0.03;
  private static final double LEAP = 0.15;

  private static final int HALVINGS = 8;
  private static final int DRAWS = 20;

  private final int dim;
  private final Random random = new RandomStream(1, "search");
  private final Set<List<String>> proposed = new HashSet<>();

  /** The place in Sobol's sequence of the last point. The point at 0 is a corner. */
  private int sobolIndex;

  private transient @Nullable SobolSequenceGenerator sobol;

  /** The proposals for this many ranges. */
  TrialSampler(int dim) {
    this.dim = dim;
  }

  /** Numbers that are new and admitted, if any can be found, given the {@code trials} so far. */
  Optional<List<String>> next(List<Trial> trials, TrialFilter filter) {
    List<double[]> good = good(trials);
    boolean explores = proposed.size() < Math.min(MOST_SPREAD, SPREAD_A_RANGE * dim);
    for (int draw = 0; draw < DRAWS && !explores && good.size() > 1; draw++) {
      List<String> numbers = near(good, filter);
      if (proposed.add(numbers)) {
        return Optional.of(numbers);
      }
    }
    return spread(filter);
  }

  /**
   * The points of the cheapest {@code trials}, in order; of equal ones, the earlier comes first.
   */
  private List<double[]> good(List<Trial> trials) {
    int most = FEWEST_GOOD + 2 * dim;
    List<Trial> best = new ArrayList<>();
    for (Trial trial : trials) {
      int place = best.size();
      while (place > 0 && Double.compare(trial.logCost(), best.get(place - 1).logCost()) < 0) {
        place--;
      }
      if (place < most && !trial.numbers.isEmpty() && trial.isRated()) {
        best.add(place, trial);
        if (best.size() > most) {
          best.remove(most);
        }
      }
    }
    return best.stream().map(trial -> trial.point).toList();
  }

  /** The next point of the sequence that is new and admitted. */
  Optional<List<String>> spread(TrialFilter filter) {
    sobol = sobol == null ? new SobolSequenceGenerator(dim) : sobol;
    for (int candidate = 0; candidate < MOST_CANDIDATES; candidate++) {
      List<String> numbers = filter.space().at(sobol.skipTo(++sobolIndex));
      if (!proposed.contains(numbers) && filter.admits(numbers)) {
        proposed.add(numbers);
        return Optional.of(numbers);
      }
    }
    return Optional.empty();
  }

  private List<String> near(List<double[]> good, TrialFilter filter) {
    double[] parent =
        good.get(random.nextBoolean() ? 0 : random.nextInt(Math.min(PARENTS, good.size())));
    double[] step = new double[dim];
    // Every other step is short, which closes in on a sharp optimum.
    double scale = (random.nextBoolean() ? 1 : SHORT) / Math.sqrt(good.size());
    // The step also extrapolates from the centre of the good trials through the parent.
    double drift = random.nextDouble() / good.size();
    for (double[] other : good) {
      double weight = scale * random.nextGaussian() - drift;
      for (int i = 0; i < dim; i++) {
        step[i] += weight * (other[i] - parent[i]);
      }
    }
    // A few steps are long, so that the search can escape if the trials converge too soon.
    double jitter = random.nextInt(4) == 0 ? LEAP : JITTER * StrictMath.pow(random.nextDouble(), 3);
    for (int i = 0; i < dim; i++) {
      step[i] += jitter * random.nextGaussian();
    }
    return admitted(parent, step, filter);
  }

  /** The best setting often lies where theory ends, so a step across that edge stops at it. */
  private List<String> admitted(double[] parent, double[] step, TrialFilter filter) {
    SearchSpace space = filter.space();
    List<String> whole = space.at(moved(parent, step, 1));
    if (filter.admits(whole)) {
      return whole;
    }
    double inside = 0;
    for (int halving = 1; halving <= HALVINGS; halving++) {
      double further = inside + Math.scalb(1.0, -halving);
      inside = filter.admits(space.at(moved(parent, step, further))) ? further : inside;
    }
    return space.at(moved(parent, step, inside));
  }

  private double[] moved(double[] parent, double[] step, double share) {
    double[] point = new double[dim];
    for (int i = 0; i < dim; i++) {
      point[i] = parent[i] + share * step[i];
    }
    return point;
  }
}
