package org.visweep.results.format;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.visweep.input.Resources;
import org.visweep.job.Result;
import org.visweep.job.RunLabels;
import org.visweep.job.RunSpec;
import org.visweep.solver.Outcome;
import org.visweep.solver.Recording;

/** A finished run as a row of {@code runs}. */
public record RunRow(String id, Result result, Recording recording, Instant finishedAt) {
  private static final String VERSION = Resources.version();

  /** The row of a run that has just finished. */
  public static RunRow of(Result result, Recording recording) {
    return new RunRow(
        result.run().id(),
        result,
        result.run().recording(recording),
        Instant.now().truncatedTo(ChronoUnit.MICROS));
  }

  void write(Fields fields) {
    RunSpec run = result.run();
    Outcome outcome = result.outcome();
    RunLabels labels = run.labels();
    fields.text("run_id", id);
    fields.text("config_id", run.configId());
    fields.text("problem", labels.problem());
    fields.text("problem_label", labels.problemLabel());
    fields.text("method", labels.method());
    fields.text("label", labels.label());
    fields.integer("dim", run.problem().dim());
    fields.count("seed", run.seed());
    fields.number("gamma", result.params().get("gamma"));
    fields.number("lambda", result.params().get("lambda"));
    fields.number("alpha", result.params().get("alpha"));
    fields.numbers("params", result.params());
    fields.texts("settings", labels.settings());
    fields.truth("in_theory", result.inTheory().orElse(null));
    fields.text("status", StoredStatus.of(outcome.status()));
    fields.text("message", outcome.message());
    fields.count("iterations", outcome.iterations());
    fields.count("evaluations", outcome.evaluations());
    fields.count("projections", outcome.projections());
    fields.number("seconds", outcome.seconds());
    fields.text("timing", recording.timing().toString());
    fields.number("residual", known(outcome.residual()));
    fields.number("distance", known(outcome.distance()));
    fields.numbers("metrics", new TreeMap<>(outcome.metrics()));
    fields.vector("x", recording.iterates() == Recording.Iterates.NONE ? null : outcome.x());
    fields.time("finished_at", finishedAt);
    fields.text("version", VERSION);
    fields.number("epochs", outcome.epochs());
  }

  /** SQL's aggregates pass over a null, but one NaN would spoil them. */
  private static @Nullable Double known(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
