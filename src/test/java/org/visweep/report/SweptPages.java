package org.visweep.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.visweep.cli.Cli;
import org.visweep.linalg.Lazy;

/** The results folders of two real sweeps, each made once, for tests of the page and the LaTeX. */
final class SweptPages {
  static final List<String> METHODS =
      List.of(
          "mine",
          "anderson",
          "anderson-extragradient",
          "inertial-armijo-feasible",
          "restarted-halpern",
          "alternated-pc-adaptive");

  /**
   * A user's method among five others. With F(x) = x, mine leaves (1 - lambda)^n of the residual,
   * so its best step lies beyond its range.
   */
  static final Supplier<Path> COMPARISON =
      sweep(
          """
          problems:
            - {name: affine, label: the-identity-on-the-whole-space, M: "eye(4)", q: 0, start: "uniform(1, 9)"}
            - {name: harker-pang, label: '"><img src=x> {a|b} {c}', dim: 6, q: "uniform(-9, 9)", set: orthant}
          methods:
            - name: mine
              params: {lambda: "logbetween(0.01, 0.2) / L"}
              iterate: x_next = P(x - lambda * F(x))
            - {name: anderson, tune: true}
            - anderson-extragradient
            - inertial-armijo-feasible
            - restarted-halpern
            - {name: alternated-pc-adaptive, alpha: "between(0, 0.01)"}
          search: {trials: 24}
          seeds: 1..8
          stop: {tolerance: 1e-6, max_evaluations: 400}
          tables:
            - {name: evaluations, rows: [problem_label], columns: [label], values: [evaluations], spread: quartiles}
          """);

  /** Steps above 2 diverge. */
  static final Supplier<Path> PICTURES =
      sweep(
          """
          problems: {name: affine, M: "eye(4)", q: [-1, -2, -3, -4], start: 0}
          methods:
            - {name: mine, label: "a, b", params: {a: [0.5, 1.5, 30], b: [1, 1.2]}, iterate: x_next = x - a * b * F(x)}
            - extragradient
          record: {x: trace}
          stop: {tolerance: 1e-6}
          figures:
            - {kind: convergence, width: 8.5cm, ylabel: '$\\|x_n - x^*\\|$ for λ_{n+1}', legend: upper right}
            - {kind: heatmap, x: a, y: b, width: 240pt, height: 5cm}
            - {kind: image, beside: x_start, width: 8.5cm}
            - {kind: trajectory, legend: none}
            - {kind: solution, font_size: 12}
            - {kind: entries, only: {label: extragradient}, legend: below}
            - profile
          """);

  private SweptPages() {}

  private static Supplier<Path> sweep(String job) {
    return Lazy.of(
        () -> {
          try {
            Path folder = Files.createTempDirectory(Path.of("target"), "page-").toAbsolutePath();
            Path file = Files.writeString(folder.resolve("job.yaml"), job);
            Cli.run("run", file, "--master", "local[2]", "--out", folder.resolve("out"))
                .succeeded();
            return folder.resolve("out");
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
