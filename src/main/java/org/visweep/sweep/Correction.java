package org.visweep.sweep;

import static org.visweep.input.Release.V1_1_0;

import java.util.function.Predicate;
import org.visweep.input.Release;

/**
 * A fault of older releases that gave a wrong result under the right id. A stored run that shows
 * its symptom is solved again. A symptom may take in a sound run, which costs only time, but it
 * should miss no wrong one.
 */
@SuppressWarnings("ImmutableEnumChecker") // The symptoms hold no state.
enum Correction {
  ROUNDING(V1_1_0, "rounding could hide a residual", Symptoms::hiddenResidual),
  UNDERFLOW(V1_1_0, "a norm could underflow", Symptoms::underflow),
  OVERFLOW(V1_1_0, "a norm could overflow", Symptoms::overflow),
  NAN_IN_EXTREME(V1_1_0, "min and max did not skip a NaN", Symptoms::nanInExtreme),
  ERROR_SPREAD(V1_1_0, "an error in the operator could reach the next run", Symptoms::errorSpread),
  WATCH(V1_1_0, "a watch could end a run", Symptoms::endedByWatch),
  SETUP_GAP(V1_1_0, "the gap of the setup could end a run", Symptoms::endedBySetupGap),
  THEORY(V1_1_0, "rounding could put a run outside its theory", Symptoms::theoryByRounding);

  private final Release release;
  private final String fault;
  private final Predicate<Symptoms> symptom;

  Correction(Release release, String fault, Predicate<Symptoms> symptom) {
    this.release = release;
    this.fault = fault;
    this.symptom = symptom;
  }

  /** Whether this may change a run that the release {@code version} solved. */
  boolean affects(String version, Symptoms run) {
    return release.isAfter(version) && symptom.test(run);
  }

  @Override
  public String toString() {
    return "before " + release + ", " + fault;
  }
}
