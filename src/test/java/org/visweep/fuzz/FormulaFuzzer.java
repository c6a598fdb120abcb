package org.visweep.fuzz;

import java.nio.charset.StandardCharsets;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.yaml.Yaml;
import org.visweep.input.yaml.YamlWriter;
import org.visweep.job.Job;
import org.visweep.job.Jobs;
import org.visweep.solver.Outcome;
import org.visweep.solver.Status;

/**
 * Reads any bytes as a method's statements and, if they pass the checks, compiles and runs them.
 */
public final class FormulaFuzzer {
  private static final Node.Mapping JOB =
      Yaml.read(
              new Source(
                  "job",
                  """
                  problems: {name: own, data: {A: [[2, 1], [1, 3]]}, operator: A * x - 1, L: 4, set: simplex, maps: [v -> P(v), v -> A * v]}
                  stop: {max_iterations: 2}
                  methods: {name: own, params: {lambda: 0.1, beta: 1 / n, f: v -> beta * v}}
                  """))
          .mapping("a job");

  private FormulaFuzzer() {}

  /** Has the classes instrumented first, which Jazzer might otherwise take for a hang. */
  public static void fuzzerInitialize() {
    fuzzerTestOneInput("x_next = P(x - lambda * F(x))".getBytes(StandardCharsets.UTF_8));
  }

  /** The entry point that Jazzer calls. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    Node statements = Node.Scalar.of("iterate", new String(bytes, StandardCharsets.UTF_8));
    Job job;
    try {
      Formula.parseStatements(statements);
      job =
          Jobs.read(
              YamlWriter.write(
                  JOB.with("methods", JOB.section("methods").with("iterate", statements))));
    } catch (InputException refusal) {
      return;
    }
    Outcome outcome = Jobs.solve(job, 1).get(0).outcome();
    if (outcome.status() == Status.ERROR && !outcome.message().contains("a formula asked for")) {
      throw new AssertionError(outcome.message());
    }
  }
}
