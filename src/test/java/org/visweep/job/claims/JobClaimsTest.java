package org.visweep.job.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.cli.Cli;
import org.visweep.job.Jobs;

class JobClaimsTest {
  private static List<ClaimFinding> findings(String problem, int seed) {
    return JobClaims.of(
        Jobs.read(
            "{problems: %s, methods: golden-ratio-adaptive, seeds: %d}".formatted(problem, seed)));
  }

  private static List<String> texts(String problem) {
    return findings(problem, 1).stream().map(ClaimFinding::text).toList();
  }

  private static double[] point(String line) {
    return Arrays.stream(line.replaceAll(".*\\[|]", "").split(", ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void thePairAgainstProductFourHoldsByTheFormulaOfItsPaper(int seed) {
    ClaimFinding finding =
        findings("product-four", seed).stream()
            .filter(one -> one.text().startsWith("refuted: pseudo-monotone"))
            .findFirst()
            .orElseThrow();
    double[] u = point(finding.points().get(0));
    double[] v = point(finding.points().get(1));

    assertThat(Arrays.stream(u).boxed()).allMatch(x -> x >= 1 && x <= 5);
    assertThat(Arrays.stream(v).boxed()).allMatch(x -> x >= 1 && x <= 5);
    assertThat(productFourAlong(u, u, v)).isPositive();
    assertThat(productFourAlong(v, u, v)).isNegative();
  }

  private static double productFourAlong(double[] x, double[] from, double[] to) {
    double sum = Arrays.stream(x).sum();
    double product = x[0] * x[1] * x[2] * x[3];
    return IntStream.range(0, 4)
        .mapToDouble(i -> (sum - 4 * product / x[i]) * (to[i] - from[i]))
        .sum();
  }

  @Test
  void checkNamesTheMethodsWhoseAssumptionsFail(@TempDir Path folder) throws IOException {
    String job =
        """
        problems: product-four
        methods:
          - nonmonotone-seg
          - khobotov
          - {name: bold, assumes: "quasi-monotone, or non-monotone", iterate: x_next = P(x - F(x))}
        """;

    assertThat(
            Cli.run("check", Files.writeString(folder.resolve("job.yaml"), job)).succeeded().out())
        .contains(
            "refuted: monotone, since",
            "refuted: pseudo-monotone, since",
            "u = [",
            "solution 2 has the residual 0")
        .contains(
            "assume fails: nonmonotone-seg (pseudo-monotone, Lipschitz); khobotov (monotone,"
                + " locally Lipschitz)\n");
  }

  /** In each, all that could refute a claim is rounding, or lies outside the set. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name: rotation, dim: 50}",
        "{name: matrix-game, dim: 40}",
        "{name: harker-pang, dim: 60, q: 1e9}",
        "volterra",
        "cournot",
        "exponential",
        "{name: flat, dim: 3, operator: 0 * x + 7, L: 1e-9}",
        "{name: square, dim: 5, operator: x^2, set: orthant}",
        "{name: on-its-plane, dim: 5, operator: x - 9 * sum(x), set: simplex, L: 1, modulus: 1}",
        "{name: root, dim: 4, operator: sqrt(x)}",
        "{name: tiny, dim: 4, operator: 1e-200 * x, L: 1e-200}",
        "{name: noisy, dim: 4, operator: x, noise: 100 * randn(dim), L: 1}"
      })
  void whatIsTrueIsNeverRefutedAndNeverCalledTrue(String problem) {
    assertThat(texts(problem))
        .anyMatch(text -> text.startsWith("not refuted: monotone, pseudo-monotone"))
        .allMatch(text -> text.startsWith("not refuted") || text.contains("has the residual"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: one-bad-way, dim: 300, operator: "[-0.05 * x[1]; x[2:end]]"}   | refuted: monotone
          {name: exp-affine, dim: 10}                                           | refuted: monotone
          {name: exp-affine, dim: 10}                                           | not refuted: pseudo-monotone
          kojima-shindo                                                         | refuted: pseudo-monotone
          {name: steep, dim: 200, operator: "(1:dim) .* x", L: 199}              | refuted: L = 199, since
          {name: steep, dim: 30, operator: "(1:dim) .* x", modulus: 1.1}         | refuted: modulus = 1.1, since
          {name: affine, M: [[3, 0], [0, 1]], L: 2.9}                           | refuted: L = 2.9, since norm(F(v) - F(u)) / norm(v - u) =
          {name: affine, M: [[2, 0], [0, 2]], q: -2, solution: [2.5, 3]}        | the solution has the residual 5, so 'distance'
          {name: p, dim: 1, operator: x - 3, penalty: l1, solution: 2}          | the solution has the residual 0
          {name: nowhere, dim: 2, operator: sqrt(-1 - x^2)}                     | not tested, as no two points
          """)
  void aFindingIsMade(String problem, String start) {
    assertThat(texts(problem)).anyMatch(text -> text.startsWith(start));
  }
}
