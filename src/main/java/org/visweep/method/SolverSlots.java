package org.visweep.method;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Slot;

/**
 * The variables of a method that the solver reads; null for a number that the method lacks.
 *
 * @param n the iterations that are complete
 * @param iterate what the setup or the last iteration gave
 * @param newest that, or the method's output in its place
 * @param older what {@code newest} was before the last iteration, even if that broke down
 * @param measuredGap as {@code gap}, but NaN until an iteration has assigned it
 * @param step the step size that made the newest iterate
 * @param products the multiplications that the method has made with the problem's matrices
 * @param charged the epochs that it has charged for other work
 * @param variables those that a watched formula may read
 */
public record SolverSlots(
    Slot n,
    Slot iterate,
    Slot newest,
    Slot older,
    @Nullable Slot gap,
    @Nullable Slot measuredGap,
    @Nullable Slot step,
    @Nullable Slot products,
    @Nullable Slot charged,
    List<Slot> variables) {}
