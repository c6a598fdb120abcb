package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What needs a heap of a given size. */
class LimitsIT {
  @TempDir Path folder;

  static Stream<Arguments> pastALimit() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 35; i++) {
      aliases.append("a%d: &a%<d [*a%d, *a%<d]\n".formatted(i, i - 1));
    }
    return Stream.of(
        Arguments.of("is larger than 4 MB", "# filler\n".repeat(1_000_000)),
        Arguments.of("aliases expand", aliases.toString()),
        Arguments.of("levels deep", "problems: " + "[".repeat(100_000)),
        Arguments.of(
            "nested more than 50",
            "problems: disc\nmethods: {name: pc, gamma: "
                + "(".repeat(999)
                + "1"
                + ")".repeat(999)
                + "}"),
        Arguments.of(
            "the limit is 1,000,000,000",
            "problems: disc\nmethods: {name: pc, gamma: 1..999999}\nseeds: 1..9999999"),
        Arguments.of(
            "8000 by 8000 matrix needs 512 MB",
            "problems: {name: disc, data: {A: \"randn(8000, 8000)\"}}\nmethods: pc"),
        Arguments.of(
            "this sparse matrix needs",
            "problems: {name: disc, data: {A: \"sprandn(1e5, 1e5, 0.01)\"}}\nmethods: pc"),
        Arguments.of(
            "there is room for",
            "problems: disc\n"
                + "methods: {name: own, iterate: \"H = n * ones(4000, 4000)\\n"
                + "G = H + H\\n"
                + "x_next = x\"}"),
        Arguments.of(
            "VISWEEP_MEMORY", "problems: {name: rotation, dim: 50000000, start: 1}\nmethods: pc"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pastALimit")
  void isRefusedInASmallHeap(String cause, String job) throws Exception {
    Files.writeString(folder.resolve("job.yaml"), job);
    Launch solve =
        new Launch(folder, Map.of("VISWEEP_MEMORY", "256m"), Launch.VISWEEP, "solve", "job.yaml");

    assertThat(solve.expect(2).err()).contains(cause).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @CsvSource({
    "96m, 700, solve --threads 24",
    "96m, 700, solve --threads 24 --out results",
    "600m, 1000, run --master local[24] --out results --set seeds=1..72"
  })
  void aJobThatFitsOnOneThreadFitsOnMany(String heap, int dim, String command) throws Exception {
    Files.writeString(
        folder.resolve("job.yaml"),
        """
        problems: {name: harker-pang, dim: %d, set: orthant}
        methods: {name: projected-gradient, lambda: 1e-9}
        seeds: 1..24
        stop: {rule: none, max_iterations: 3}
        """
            .formatted(dim));
    List<String> words = List.of((command + " job.yaml").split(" ", -1));
    Launch launch = new Launch(folder, Map.of("VISWEEP_MEMORY", heap), Launch.VISWEEP, words);

    assertThat(launch.expect(0).out() + launch.err())
        .contains("max_iterations")
        .doesNotContain("out of memory");
  }

  /** Each row sums to 8, so with q = -8 the solution is 1 everywhere. */
  @Test
  void aSparseProblemOfAMillionEntriesIsSolvedInAGigabyte() throws Exception {
    writeCirculant(
        1_000_000,
        new int[] {-2, -1, 0, 1, 2},
        new String[] {"-0.75", "-1.5", "10", "0.5", "-0.25"});
    Files.writeString(
        folder.resolve("job.yaml"),
        """
        problems: {name: affine, M: m.mtx, q: -8, set: orthant, solution: 1}
        methods: pc
        stop: {rule: distance}
        """);
    Launch solve =
        new Launch(folder, Map.of("VISWEEP_MEMORY", "1g"), Launch.VISWEEP, "solve", "job.yaml");

    assertThat(solve.expect(0).out()).contains("converged");
  }

  private void writeCirculant(int dim, int[] offsets, String[] values) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve("m.mtx"))) {
      out.write(
          "%%MatrixMarket matrix coordinate real general\n"
              + dim
              + " "
              + dim
              + " "
              + dim * offsets.length
              + "\n");
      for (int row = 0; row < dim; row++) {
        for (int k = 0; k < offsets.length; k++) {
          out.write(
              (row + 1)
                  + " "
                  + (Math.floorMod(row + offsets[k], dim) + 1)
                  + " "
                  + values[k]
                  + "\n");
        }
      }
    }
  }
}
