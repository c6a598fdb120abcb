package org.visweep.solver.lanes;

import java.util.function.Consumer;
import org.visweep.method.MethodOnInstance;
import org.visweep.solver.Outcome;
import org.visweep.solver.Stop;

/** A run that is to be solved, and who gets its outcome. */
public record Submission(MethodOnInstance method, Stop stop, Consumer<Outcome> receiver) {}
