package org.visweep.formula.ir;

import java.util.Set;

/**
 * A value that does not change while a procedure runs, and that it therefore takes as an input. It
 * is computed when it is first needed.
 *
 * @param sources the keys of the inputs that it is made from, directly or through other invariants
 * @param isAlwaysNeeded whether every run needs it, so that a fault in it is one of the job
 */
public record Invariant(
    String key, Procedure procedure, Set<String> sources, boolean isAlwaysNeeded) {}
