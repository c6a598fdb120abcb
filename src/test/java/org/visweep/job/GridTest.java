package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
  private static final String SMALL = "problems: disc\nmethods: alternated-pc\n";

  private static List<String> settings(Job job, String key) {
    return IntStream.range(0, job.size())
        .mapToObj(i -> job.run(i).labels().settings().get(key))
        .toList();
  }

  @Test
  void theGridAppliesToMethodsThatHaveTheParameterAndLeaveItAlone() {
    Job job =
        Jobs.read(
            """
            problems:
              - name: harker-pang
                dim: [30, 50, 70]
                set: {name: polyhedron, constraints: 20}
            methods:
              - extragradient
              - name: alternated-pc
                label: Algorithm 1
                alpha: (2 - gamma) / (1.01 * gamma)
              - name: inertial-pc
                alpha: [0, 0.1, 0.4]
                where: gamma * (1 + alpha) < 2
              - {name: pc, γ: 1}
            grid:
              gamma: [0.5, 1, 1.5]
              λ: [0.5 / L, 0.9 / L]
            seeds: 1..20
            """);

    assertThat(job.size()).isEqualTo(3 * (2 + 6 + 16 + 2) * 20);
    assertThat(IntStream.range(0, job.size()).mapToObj(i -> job.run(i).id()))
        .doesNotHaveDuplicates();
    assertThat(job.run(2).labels().label()).isEqualTo("Algorithm 1");
    assertThat(job.run(2).labels().settings())
        .containsEntry("lambda", "0.5 / L")
        .containsEntry("set", "polyhedron")
        .containsEntry("set.constraints", "20");
    assertThat(job.endOfInstance(26)).isEqualTo(52);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1..3                      | 1;2;3
          [1..2, 0.5]               | 1;2;0.5
          linspace(0.1, 0.5, 5)     | 0.1;0.2;0.3;0.4;0.5
          logspace(-6, 0, 3)        | 1e-6;0.001;1
          [linspace(1, 2, 2) / L, 3]| 1 / L;2 / L;3
          [min(1, 2), max(3, 4)]    | min(1, 2);max(3, 4)
          """)
  void rangesAreAxes(String written, String values) {
    assertThat(settings(Jobs.read(SMALL + "grid: {lambda: " + written + "}"), "lambda"))
        .containsExactly(values.split(";", -1));
  }

  @Test
  void keysVaryTogetherAndAMethodTakesThoseItHas() {
    Job job =
        Jobs.read(
            """
            problems: disc
            methods: [alternated-pc, pc]
            grid:
              gamma, alpha: [[0.5, 1], [1, 0.5], [1, 0]]
            """);

    assertThat(settings(job, "gamma")).containsExactly("0.5", "1", "1", "0.5", "1");
    assertThat(settings(job, "alpha")).containsExactly("1", "0.5", "0", null, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          start: [1, 1/3]                        | 1
          start: [[1, 2], [2, 1], [2, 2]]        | 3
          start: [uniform(0, 1), normal(0, 1)]   | 2
          start: [2, uniform(0, 1)]              | 2
          start: [2, sum(uniform(0, 1))]         | 1
          start: [2, "norm([3, 4])"]             | 1
          start: [2, "1 # a normal start at t"]  | 1
          L: [5, 6], maps: [v -> v, v -> P(v)]   | 2
          L: 5, set: [orthant, {name: ball, radius: [1, 2], center: [0, 1]}] | 3
          """)
  void aListOfNumbersIsOneVector(String keys, int runs) {
    assertThat(Jobs.read("methods: pc\nproblems: {name: disc, " + keys + "}").size())
        .isEqualTo(runs);
  }

  @Test
  void whereMayAskForTheDimension() {
    Job job =
        Jobs.read(
            "problems: {name: rotation, dim: [2, 4]}\n"
                + "methods: {name: pc, gamma: [0.5, 1], where: gamma * dim < 3}");

    assertThat(settings(job, "gamma")).containsExactly("0.5", "1", "0.5");
  }

  @Test
  void whereMayUseAMapWithAMatrix() {
    Job job =
        Jobs.read(
            """
            problems: {name: own, data: {A: [[1, 2], [0, 1]]}, operator: x, L: 1, maps: v -> A * v}
            methods: {name: pc, gamma: [0.5, 1], where: "T(gamma)[1] < 2"}
            """);

    assertThat(settings(job, "gamma")).containsExactly("0.5");
  }

  @Test
  void aProblemsKeyThatIsAlsoAParameterGetsAPrefix() {
    Job job =
        Jobs.read(
            "problems: {name: electricity, price: 9}\n"
                + "methods: {name: own, params: {price: 1}, iterate: x_next = x}");

    assertThat(job.run(0).labels().settings())
        .containsEntry("price", "1")
        .containsEntry("problem.price", "9");
  }

  @Test
  void theCommandLineChangesTheJobAndItsStoredText() {
    Job job =
        Jobs.read(
            SMALL,
            "seeds=3..4",
            "stop.tolerance=1e-8",
            "methods.gamma=[1, 1.5]",
            "problems.1.start=[2, 2]");
    Job stored = Jobs.read(job.source().text());

    assertThat(job.seeds()).containsExactly(3L, 4L);
    assertThat(job.run(0).stop().tolerance()).isEqualTo(1e-8);
    assertThat(stored.size()).isEqualTo(4);
    assertThat(stored.run(3).id()).isEqualTo(job.run(3).id());
  }

  @Test
  void aJobCopiedWithItsMarkdownFenceAndAnEmptyLabelReadsLikeACleanOne() {
    Job pasted = Jobs.read("```yaml\nproblems: disc\nmethods:\n  name: pc\n  label:\n```\n");
    Job clean = Jobs.read("problems: disc\nmethods: pc");

    assertThat(pasted.run(0).id()).isEqualTo(clean.run(0).id());
    assertThat(pasted.run(0).labels()).isEqualTo(clean.run(0).labels());
  }

  @Test
  void aJobPastedFromAPdfReadsLikeACleanOne() {
    String pasted =
        """
        \uFEFFproblems:\u00A0disc\r
        methods:\r
          – name:\talternated‐pc\t\r
            α: “(2 − γ) / (4 × γ)”\r
        """;
    String clean =
        "problems: disc\nmethods: {name: alternated-pc, alpha: (2 - gamma) / (4 * gamma)}";

    assertThat(Jobs.read(pasted).run(0).id()).isEqualTo(Jobs.read(clean).run(0).id());
  }
}
