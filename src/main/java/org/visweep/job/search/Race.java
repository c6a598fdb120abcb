package org.visweep.job.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which trials go on, and on which seeds. A trial has run on 2, 5, 10, 20 and so on after each
 * round, until it falls behind the leader on those same seeds or has had them all.
 */
final class Race implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FIRST_STAGE = 2;
  private static final int SECOND_STAGE = 5;

  /** A trial goes on while it is less than this many standard errors behind. */
  private static final double DOUBT = 0.5;

  /** The multiple of the leader's cost at which a run is cut short. */
  private static final double TIMEOUT = 2;

  private final int seeds;
  private final List<Trial> running = new ArrayList<>();
  private Trial leader;

  /** The {@code first} trial leads, and must have run on all {@code seeds} before any other. */
  Race(int seeds, Trial first) {
    this.seeds = seeds;
    leader = first;
  }

  void enter(Trial trial) {
    running.add(trial);
  }

  /** The best trial that has finished. */
  Trial leader() {
    return leader;
  }

  /** The trials that have yet to finish or be dropped. */
  List<Trial> running() {
    return List.copyOf(running);
  }

  /** Takes in a round's results. */
  void judge() {
    leader.rate();
    for (Trial trial : running) {
      if (trial.hasFinished()) {
        trial.rate();
        leader = trial.logCost() < leader.logCost() ? trial : leader;
      }
    }
    running.removeIf(trial -> trial.hasFinished() || !keepsUp(trial));
  }

  private boolean keepsUp(Trial trial) {
    double[] lags = trial.lags(leader);
    double lag = Trial.mean(lags);
    double[] squares = new double[lags.length];
    Arrays.setAll(squares, i -> (lags[i] - lag) * (lags[i] - lag));
    double spread = Trial.mean(squares);
    boolean goesOn = !trial.isDisqualified() && lag < DOUBT * Math.sqrt(spread / (lags.length - 1));
    trial.rate(leader, goesOn ? lag : Math.max(0, lag));
    return goesOn;
  }

  /** The caps of the next runs of a {@code trial}. */
  double[] stage(Trial trial) {
    int had = trial.caps().length;
    int wanted = had == 0 ? FIRST_STAGE : Math.max(SECOND_STAGE, 2 * had);
    double[] caps = new double[Math.min(wanted, seeds) - had];
    for (int i = 0; i < caps.length; i++) {
      // The leader may have been lucky on this seed, so its mean counts too.
      double bar =
          Math.max(leader.guess(Trial.seedIndex(trial.number, had + i, seeds)), leader.cost());
      caps[i] = Math.max(1, Math.rint(TIMEOUT * bar));
    }
    return caps;
  }
}
