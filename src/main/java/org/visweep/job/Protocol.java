package org.visweep.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Digest;
import org.visweep.input.Node;
import org.visweep.solver.Recording;
import org.visweep.solver.Stop;

/** What all runs of a job have in common: when they stop, and what is recorded. */
public record Protocol(Stop stop, Recording recording, Map<String, Formula> watch) {
  private static final long MAX_ITERATIONS = 1_000_000_000_000_000L;

  static Protocol read(Node.Mapping job) {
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
    return new Protocol(stop(job.section("stop")), recording, watch);
  }

  private static Stop stop(Node.Mapping stop) {
    stop.allowOnly(List.of("rule", "tolerance", "max_iterations", "max_seconds"));
    return new Stop(
        stop.find("rule")
            .map(rule -> rule.choice("stop rule", Stop.Rule.class))
            .orElse(Stop.DEFAULT.rule()),
        stop.find("tolerance").map(Protocol::notNegative).orElse(Stop.DEFAULT.tolerance()),
        stop.find("max_iterations")
            .map(limit -> Constants.wholeNumber(single(limit), 0, MAX_ITERATIONS))
            .orElse(Stop.DEFAULT.maxIterations()),
        stop.find("max_seconds").map(Protocol::notNegative).orElse(Stop.DEFAULT.maxSeconds()));
  }

  private static Formula single(Node node) {
    return Formula.parse(node.scalar("one number, since all runs of a job stop alike"));
  }

  private static double notNegative(Node node) {
    double value = Constants.number(single(node));
    if (!(value >= 0)) {
      throw node.error("expected a number that is 0 or more");
    }
    return value;
  }

  private static long every(Node trace) {
    String text = trace.scalar("log, all, none or a number").text();
    if (text.matches("[\\d.].*")) {
      return Constants.wholeNumber(Formula.parse(trace), 1, MAX_ITERATIONS);
    }
    return switch (trace.choice("trace", Trace.class)) {
      case LOG -> Recording.LOG;
      case ALL -> 1;
      case NONE -> Recording.NONE;
    };
  }

  /** Text that changes with anything here. Run ids hash it, so its form is fixed. */
  String fingerprint() {
    Map<String, String> watched = new TreeMap<>();
    watch.forEach((name, formula) -> watched.put(name, formula.canonical()));
    return String.join(
        " ",
        stop.rule().name(),
        Digest.exact(stop.tolerance()),
        "" + stop.maxIterations(),
        Digest.exact(stop.maxSeconds()),
        "" + recording.every(),
        recording.iterates().name(),
        recording.timing().name(),
        watched.toString());
  }

  private enum Trace {
    LOG,
    ALL,
    NONE
  }
}
