package org.visweep.formula.pass;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.Values;
import org.visweep.penalty.Penalty;
import org.visweep.set.ConvexSet;

/**
 * A problem's projection and proximal map as instructions, where they have a closed form. Problems
 * with equal forms share their code, since all their numbers are inputs.
 */
public record ClosedForms(Optional<SetForm> set, Optional<PenaltyForm> penalty) {
  /** For a procedure whose projections all stay calls. */
  public static final ClosedForms NONE = new ClosedForms(Optional.empty(), Optional.empty());

  /** These, without the forms for which a single run is faster calling the set's own class. */
  public ClosedForms forSingleRun() {
    return new ClosedForms(
        set.filter(SetForm::isStraight),
        penalty.filter(form -> form.set().isStraight() && form.group() == 0));
  }

  /** The forms of a problem in {@code dim} entries. Their inputs are put among {@code values}. */
  public static ClosedForms of(ConvexSet set, @Nullable Penalty penalty, int dim, Values values) {
    Optional<SetForm> form = SetForm.of(set, dim, "set", values);
    return new ClosedForms(
        form,
        penalty == null
            ? Optional.empty()
            : form.flatMap(known -> PenaltyForm.of(penalty, known, dim, values)));
  }
}
