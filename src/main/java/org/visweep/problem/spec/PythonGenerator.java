package org.visweep.problem.spec;

import java.util.List;
import org.visweep.input.Node;
import org.visweep.input.PythonFiles;
import org.visweep.input.Suggestions;
import org.visweep.problem.GeneratedInstance;
import org.visweep.problem.Instances;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.Space;
import org.visweep.problem.python.PythonFailure;
import org.visweep.problem.python.PythonOperator;
import org.visweep.set.ConvexSet;

/** A problem whose operator is a function in Python, the same for all seeds. */
final class PythonGenerator implements ProblemGenerator {
  private static final String EXAMPLE = "a module and its function, such as model.F";

  private final Space space;
  private final Node.Scalar function;
  private final PythonOperator operator;
  private final GeneratedInstance instance;

  PythonGenerator(ProblemKeys keys) {
    Node.Mapping call = keys.node("operator").mapping("{python: model.F}");
    call.allowOnly(List.of("python", "batched"));
    function = call.require("python", EXAMPLE).scalar(EXAMPLE);
    DataFiles data = keys.files().all();
    PythonFiles files = data.sources().python();
    requireAmong(files);
    space = SpaceKey.read(keys, NumberKeys.dim(keys, 1, Space.MAX_DIM));
    operator = new PythonOperator(files, function.text(), call.flag("batched"), data::maxSeconds);
    instance = GeneratedInstance.of(Instances.lazy(space.dim(), () -> operator));
    keys.keep(
        "operator.python",
        new KeyValue.Text(function.text() + " " + operator.isBatched() + " " + files.digest()));
  }

  /** Whether a problem with these {@code keys} is one of its kind. */
  static boolean serves(Node.Mapping keys) {
    return keys.find("operator").orElse(null) instanceof Node.Mapping;
  }

  /** A job's text alone must run no code, so it cannot name the modules that Python has. */
  private void requireAmong(PythonFiles files) {
    if (!function.text().matches("(?U)\\w+(\\.(?!__)\\w+)+")) {
      throw function.error("expected " + EXAMPLE);
    }
    String module = function.text().substring(0, function.text().indexOf('.'));
    if (files.modules().isEmpty()) {
      throw function.error(
          "a job file alone runs no code; if you trust it, add --py-files " + module + ".py");
    }
    if (!files.modules().contains(module)) {
      throw function.error(
          Suggestions.unknown("module", module, files.modules()) + " (among the --py-files)");
    }
  }

  /** Refuses a function that cannot be imported. */
  void dryRun() {
    try {
      operator.forThread();
    } catch (PythonFailure e) {
      throw function.error(function.text() + " cannot be imported: " + e.getMessage());
    }
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public GeneratedInstance generate(long seed, ConvexSet set) {
    return instance;
  }
}
