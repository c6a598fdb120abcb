package org.visweep.solver;

import java.util.function.Consumer;
import org.visweep.method.MethodOnInstance;

/** A run that is to be solved, and who gets its outcome. */
public record PendingRun(MethodOnInstance method, Stop stop, Consumer<Outcome> receiver) {
  /** The same, with an {@code observer} who sees the outcome first. */
  PendingRun observedBy(Consumer<Outcome> observer) {
    return new PendingRun(method, stop, observer.andThen(receiver));
  }
}
