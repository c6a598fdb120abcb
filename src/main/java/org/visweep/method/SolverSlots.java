package org.visweep.method;

import java.util.List;
import org.visweep.formula.ir.Slot;

/**
 * The indices of the slots of a method that the solver reads, named as in {@link Stepper}; -1 for a
 * number that the method lacks.
 *
 * @param variables those that a watched formula may read
 */
public record SolverSlots(
    int iterate,
    int newest,
    int older,
    int gap,
    int measuredGap,
    int step,
    int products,
    int charged,
    List<Slot> variables) {}
