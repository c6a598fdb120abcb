package org.visweep.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.Yaml;
import org.visweep.input.YamlWriter;
import org.visweep.job.DryRun;
import org.visweep.job.Job;
import org.visweep.job.Jobs;
import org.visweep.job.MemoryEstimate;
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
                  problems:
                    name: own
                    dim: 2
                    data: {A: [[2, 1], [1, 3]], B: "randn(3, 2)", S: "sprandn(2, 3, 0.5)", k: [2, 1, 2]}
                    functions: {g: "(u, v) -> u' * v", h: {of: v, body: "v[1] = 0\\nv"}}
                    sets: {Q: {name: ball, norm: 1, radius: 1, dim: 3}}
                    operator: A * x - 1
                    components: 2
                    component: (v, i) -> i * v
                    L: 4
                    set: simplex
                    maps: [v -> P(v), v -> A * v]
                  stop: {max_iterations: 2}
                  methods: {name: own, params: {lambda: 0.1, beta: 1 / n, f: v -> beta * v}}
                  """))
          .mapping("a job");

  // Large matrices and long loops are valid and rightly slow, which would hide real hangs.
  private static final long LARGEST_RUN = 1_000_000;
  private static final Pattern LOOP_OR_SPARSE = Pattern.compile("for|sp[ear]");
  private static final Pattern LARGE_NUMBER =
      Pattern.compile("(?<![.\\d])\\d{3}|\\d\\.?[eE]\\+?\\d|\\^|\\*\\*|[iI]nf|∞|/");

  private FormulaFuzzer() {}

  private static boolean isLong(String statements) {
    return LOOP_OR_SPARSE.matcher(statements).find() && LARGE_NUMBER.matcher(statements).find();
  }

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
      if (MemoryEstimate.of(job).bytes() > LARGEST_RUN || isLong(statements.written())) {
        return;
      }
      DryRun.of(job);
    } catch (InputException refusal) {
      return;
    }
    Outcome outcome = Jobs.solve(job, 1).get(0).outcome();
    if (outcome.status() == Status.ERROR && !outcome.message().matches("job.yaml:\\d+:\\d+: .*")) {
      throw new AssertionError(outcome.message());
    }
  }
}
