package org.visweep.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.visweep.formula.SearchRange;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.input.Resources;
import org.visweep.input.Yaml;
import org.visweep.input.YamlWriter;
import org.visweep.method.Assumption;
import org.visweep.method.MethodDefinition;

/** The job that tunes a user's method and the strongest built-in ones alike, on a fitting suite. */
record ComparisonJob(MethodDefinition method, Path file) {
  private static final String TEMPLATE =
      """
      # %s beside the built-in methods that do best on this suite.
      # %s
      problems: {suite: %s}    # 'visweep list suites' shows the others

      methods:
      %s%s
      # Each method gets so many settings on each problem, tried on the lower half of the seeds.
      # The upper half makes the tables. With 'theory: any', settings need no proof.
      search: {trials: 100, theory: inside}
      seeds: 1..24
      stop: {tolerance: 1e-6, max_evaluations: 20000}

      tables:
        - {name: evaluations, rows: [problem_label], columns: [label], values: [evaluations]}
      """;

  /** The hardest suite whose problems satisfy the method's {@code assumes}. */
  String suite() {
    Set<Assumption> assumed = Assumption.of(method);
    boolean callsProx =
        method.body().formulas().stream().anyMatch(block -> block.names().contains("prox"));
    if (assumed.contains(Assumption.PENALTY) && callsProx) {
      return "proximal";
    }
    if (assumed.contains(Assumption.GAME)) {
      return "games";
    }
    if (assumed.contains(Assumption.STRONGLY_MONOTONE) || reads("modulus")) {
      return "strongly-monotone";
    }
    if (assumed.contains(Assumption.CONTINUOUS)
        && !assumed.contains(Assumption.LIPSCHITZ)
        && !reads("L")) {
      return "non-lipschitz";
    }
    return assumed.contains(Assumption.PSEUDO_MONOTONE) ? "pseudo-monotone" : "monotone";
  }

  private boolean reads(String constant) {
    return List.of(method.params().values(), method.ranges().values(), method.body().formulas())
        .stream()
        .flatMap(formulas -> formulas.stream())
        .anyMatch(formula -> formula.names().contains(constant));
  }

  /** The job's text. */
  String text() {
    String reason =
        Assumption.of(method).isEmpty()
            ? "Its 'assumes' names no class of problems that visweep knows, so the suite is a"
                + " guess."
            : "It assumes: " + method.assumes();
    Node.Mapping rivals = Yaml.read(Resources.read("suites/rivals.yaml")).mapping("suites");
    StringBuilder others = new StringBuilder();
    for (Node rival : rivals.require(suite(), "").items()) {
      others.append("  - {name: ").append(rival.written()).append(", tune: true}\n");
    }
    return TEMPLATE.formatted(
        inComment(method.name()), inComment(reason), suite(), ownEntry(), others);
  }

  private String ownEntry() {
    Node.Scalar path = Node.Scalar.of("file", file.toString());
    Node.Mapping entry = new Node.Mapping(Map.of(), path.place()).with("file", path);
    String remark = "";
    if (!method.ranges().isEmpty()) {
      entry = entry.with("tune", path.reworded("true"));
    } else {
      for (Map.Entry<String, Formula> parameter : method.params().entrySet()) {
        Optional<String> range = guess(parameter.getValue());
        if (range.isPresent()) {
          entry = entry.with(parameter.getKey(), path.reworded(range.get()));
          remark =
              "  # The file has no 'ranges', so these are made from its defaults. Check them.\n";
        }
      }
    }
    return remark + YamlWriter.write(new Node.Sequence(List.of(entry), path.place())).indent(2);
  }

  /**
   * A search range around a default. A default between 0 and 1 is treated as a weight, unless it is
   * tiny.
   */
  private static Optional<String> guess(Formula standard) {
    if (standard.isMap()) {
      return Optional.empty();
    }
    double value = standard.literal().orElse(Double.NaN);
    if (value == 0 || (value >= 0.05 && value < 1)) {
      return Optional.of("between(0, 1)");
    }
    if (value > 0 && value < 1e50) {
      return Optional.of(new SearchRange("", value / 10, 4 * value, true).toString());
    }
    return Optional.of("logbetween(0.1, 4) * " + standard.bracketed());
  }

  private static String inComment(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
  }
}
