package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.grid.Hash;
import org.visweep.method.MethodCatalogue;

class RunIdTest {
  private static final String JOB = "problems: harker-pang\nmethods: pc";

  private static String id(String... overrides) {
    return Jobs.read(JOB, overrides).run(0).id();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "methods.label=other",
        "problems.label=other",
        "methods.γ=1.50",
        "methods.lambda=1/(1.05×L)",
        "problems.dim=3e1",
        "problems.set={constraints: 20, name: polyhedron}",
        "stop.rule=relative_residual",
        "record.trace=log",
        "tables={rows: label}"
      })
  void theWayOfWritingLeavesTheIdAlone(String change) {
    assertThat(id(change)).isEqualTo(id());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "methods.gamma=1",
        "methods=seg",
        "seeds=2",
        "problems.dim=31",
        "problems.spread=4",
        "problems.q=1",
        "problems.start=1",
        "problems.previous=1",
        "problems.L=9",
        "problems.modulus=1",
        "problems.solution=1",
        "problems.maps=v -> v",
        "problems.planted=0",
        "problems.set={name: polyhedron, constraints: 21}",
        "problems.set={name: polyhedron, constraints: 20, lower: -1}",
        "stop.rule=gap",
        "stop.tolerance=1e-6",
        "stop.max_iterations=9",
        "stop.max_seconds=9",
        "stop.max_evaluations=9",
        "record.trace=all",
        "record.x=none",
        "record.timing=solo",
        "record.watch={E: x}"
      })
  void allThatDecidesAResultChangesIt(String change) {
    assertThat(id(change)).isNotEqualTo(id());
  }

  @Test
  void filesCountByTheirContent(@TempDir Path folder) throws IOException {
    Path first = Files.writeString(folder.resolve("a.csv"), "2,1\n1,2\n");
    Path copy = Files.copy(first, folder.resolve("b.csv"));
    Path other = Files.writeString(folder.resolve("c.csv"), "2,1\n1,3\n");
    Path method =
        Files.writeString(
            folder.resolve("mine.yaml"),
            "# a copy\n" + MethodCatalogue.find("pc").orElseThrow().text());

    assertThat(id("problems={name: affine, M: " + first + "}"))
        .isEqualTo(id("problems={name: affine, M: " + copy + "}"))
        .isNotEqualTo(id("problems={name: affine, M: " + other + "}"));
    assertThat(id("methods={file: " + method + "}")).isEqualTo(id());
  }

  @ParameterizedTest
  @ValueSource(strings = {"seeds=-2..3", "seeds=[9, 3, 5]"})
  void eachRunHasItsOwnIdAndIsFoundByItsConfigurationAndSeed(String seeds) {
    Job job =
        Jobs.read(
            JOB,
            seeds,
            "problems.dim=[3, 4]",
            "stop.tolerance=[0.1, 0.01]",
            "methods=[seg, {name: pc, gamma: 1..9, where: gamma > dim}]");
    List<RunSpec> runs = IntStream.range(0, job.size()).mapToObj(job::run).toList();

    assertThat(runs.stream().map(RunSpec::id)).doesNotHaveDuplicates();
    for (RunSpec run : runs) {
      assertThat(job.lookUp(Hash.parse(run.configId()), run.seed()).map(RunSpec::number))
          .contains(run.number());
      assertThat(job.lookUp(run.configHash(), 4)).isEmpty();
    }
    assertThat(job.lookUp(Jobs.read(JOB).run(0).configHash(), 3)).isEmpty();
    assertThat(job.onSeed(3).map(RunSpec::id))
        .containsExactlyElementsOf(
            runs.stream().filter(run -> run.seed() == 3).map(RunSpec::id).toList());
  }

  @Test
  void theLastOfABillionRunsIsFound() {
    Job job = Jobs.read(JOB, "problems.dim=2..11", "methods.gamma=1..100", "seeds=1..1e6");
    RunSpec last = job.run(999_999_999);

    assertThat(job.size()).isEqualTo(1_000_000_000);
    assertThat(job.endOfInstance(last.number())).isEqualTo(job.size());
    assertThat(job.lookUp(last.configHash(), 1_000_000).map(RunSpec::number))
        .contains(last.number());
  }

  @Test
  void theConfigurationsIdIgnoresTheSeed() {
    Job job = Jobs.read(JOB, "seeds=[1, 2]");

    assertThat(job.run(0).configId()).isEqualTo(job.run(1).configId());
  }
}
