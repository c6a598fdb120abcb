package org.visweep.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.visweep.formula.emit.Machine;
import org.visweep.formula.emit.Program;
import org.visweep.formula.runtime.Breakdown;
import org.visweep.formula.runtime.Oracle;
import org.visweep.linalg.Deadline;
import org.visweep.method.CheckedMethod;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.python.PythonFailure;

/**
 * Times a finished run by repeating its iterations alone. The repeat gives the same iterates, so it
 * needs no stop rule and no trace, and none of their cost is in its time.
 */
final class SoloTiming {
  private static final long WARM_UP_NANOS = 400_000_000;
  private static final long REPEAT_NANOS = 10_000_000;
  private static final Set<CheckedMethod> WARM =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private SoloTiming() {}

  /** The {@code outcome} with the times of the fastest repeat; a short run is repeated often. */
  static Outcome of(MethodOnInstance method, PreparedInstance instance, Outcome outcome) {
    if (!canRepeat(outcome)) {
      return outcome;
    }
    long[] marks =
        LongStream.concat(
                outcome.trace().stream().mapToLong(TracePoint::iteration),
                LongStream.of(outcome.iterations()))
            .toArray();
    int last = marks.length - 1;
    long until = System.nanoTime() + (WARM.add(method.checked()) ? WARM_UP_NANOS : REPEAT_NANOS);
    double[] best = repeat(method, instance, marks);
    while (System.nanoTime() < until) {
      double[] seconds = repeat(method, instance, marks);
      best = seconds[last] < best[last] ? seconds : best;
    }
    double[] times = best;
    if (Double.isInfinite(times[last])) {
      return outcome;
    }
    List<TracePoint> trace =
        IntStream.range(0, last).mapToObj(i -> outcome.trace().get(i).at(times[i])).toList();
    return outcome.timed(times[last], trace);
  }

  /** A setup that has timed out would have no end in a repeat. */
  static boolean canRepeat(Outcome outcome) {
    return outcome.status() != Status.ERROR
        && (outcome.status() != Status.TIMEOUT || outcome.iterations() > 0);
  }

  /**
   * The seconds at which each of the iterations {@code marks} is complete. They are infinite if a
   * Python worker fails this time.
   */
  static double[] repeat(MethodOnInstance method, PreparedInstance instance, long[] marks) {
    try {
      return iterate(method, instance, marks);
    } catch (PythonFailure | Deadline.Passed e) {
      return Arrays.stream(marks).mapToDouble(mark -> Double.POSITIVE_INFINITY).toArray();
    }
  }

  private static double[] iterate(
      MethodOnInstance method, PreparedInstance instance, long[] marks) {
    Program program = RunProgram.bare(method.checked(), instance.forms());
    Machine machine = program.single(false);
    instance.load(method, Oracle.forRepeat(instance.access()), program, machine, 0);
    double[] seconds = new double[marks.length];
    long iteration = -1;
    long spent = 0;
    for (int i = 0; i < marks.length; i++) {
      RunFailures.stopIfInterrupted();
      long from = System.nanoTime();
      boolean moves = iteration < marks[i];
      try {
        for (; iteration < marks[i]; iteration++) {
          if (iteration < 0) {
            machine.beginSetup(1);
          } else {
            machine.beginIteration(1);
          }
          machine.resume();
        }
      } catch (Breakdown inSetup) {
        iteration = marks[i];
      }
      spent += moves ? System.nanoTime() - from : 0;
      seconds[i] = spent * 1e-9;
    }
    return seconds;
  }
}
