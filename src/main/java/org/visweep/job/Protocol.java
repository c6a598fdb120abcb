package org.visweep.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Digest;
import org.visweep.input.Node;
import org.visweep.solver.Recording;
import org.visweep.solver.Stop;

/** When the runs of a job stop, and what is recorded. */
public record Protocol(StopSection stops, Recording recording, Map<String, Formula> watch) {

  static Protocol read(Node.Mapping job, Predicate<String> isMetric) {
    Node.Mapping record = job.section("record");
    record.allowOnly(List.of("trace", "x", "watch", "timing"));
    Recording recording =
        new Recording(
            record.find("trace").map(Protocol::every).orElse(Recording.LOG),
            record
                .find("x")
                .map(x -> x.choice("choice", Recording.Iterates.class))
                .orElse(Recording.Iterates.FINAL),
            record
                .find("timing")
                .map(timing -> timing.choice("timing", Recording.Timing.class))
                .orElse(Recording.Timing.SHARED));
    Map<String, Formula> watch = new LinkedHashMap<>();
    record
        .section("watch")
        .entries()
        .forEach((name, entry) -> watch.put(name, Formula.parse(entry.value())));
    return new Protocol(StopSection.read(job.section("stop"), isMetric), recording, watch);
  }

  private static long every(Node trace) {
    String text = trace.scalar("log, all, none or a number").text();
    if (text.matches("[\\d.].*")) {
      return Constants.wholeNumber(Formula.parse(trace), 1, Stop.MOST_ITERATIONS);
    }
    return switch (trace.choice("trace", Trace.class)) {
      case LOG -> Recording.LOG;
      case ALL -> 1;
      case NONE -> Recording.NONE;
    };
  }

  /** What is left of it for the trials of a search, which have no trace. */
  public Protocol ofTrials() {
    return new Protocol(stops, recording.ofTrial(), Map.of());
  }

  /** Text that changes with anything here, for one of the stops. */
  public String fingerprint(Stop stop) {
    Map<String, String> watched = new TreeMap<>();
    watch.forEach((name, formula) -> watched.put(name, formula.canonical()));
    return List.of(
            stop.rule(),
            stop.metric(),
            Digest.exact(stop.tolerance()),
            stop.isRelative(),
            stop.maxIterations(),
            Digest.exact(stop.maxEvaluations()),
            Digest.exact(stop.maxSeconds()),
            recording.every(),
            recording.iterates(),
            recording.timing(),
            watched)
        .toString();
  }

  private enum Trace {
    LOG,
    ALL,
    NONE
  }
}
