package org.visweep.job.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.Yaml;

class OutputSpecsTest {
  private static final Set<String> KEYS = Set.of("gamma", "alpha", "start");

  @Test
  void flagsGiveTheSameTableAsAJob() {
    Map<String, List<String>> flags =
        Map.of(
            "rows", List.of("label, γ"),
            "columns", List.of(),
            "best", List.of("true"),
            "only", List.of("seed=1..2", "seed=5", "start=[1, 2]"));
    String table = "{rows: [label, gamma], best: true, only: {seed: [1, 2, 5], start: [[1, 2]]}}";
    assertThat(TableFlags.read(flags, KEYS)).isEqualTo(TableSpec.readAll(yaml(table), KEYS).get(0));
  }

  @Test
  void figuresWithoutNamesAvoidThoseInUse() {
    Node figures = yaml("[profile, profile, {kind: heatmap, name: Profile-2}]");
    assertThat(FigureSpec.readAll(figures, KEYS))
        .extracting(FigureSpec::name)
        .containsExactly("profile", "profile-3", "Profile-2");
  }

  @Test
  void aBadTableIsExplained() {
    refusesTable("{rows: [gama]}", "job.yaml:1:9: unknown key 'gama'; did you mean 'gamma'?");
    refusesTable("{colums: dim}", "did you mean 'columns'?");
    refusesTable("{name: ../x}", "becomes a file's name");
    refusesTable("[{name: a}, {name: A}]", "used twice");
    refusesTable("{rows: dim, columns: dim}", "listed twice");
    refusesTable("{values: x}", "add 'iteration' to the rows");
    refusesTable("{rows: iteration, best: true}", "a cell holds one run");
    refusesTable("{best: maybe}", "true or false");
    refusesTable("{cost: seconds}", "'best: true'");
    refusesTable("{only: {seed: 1..999999999}}", "at most 100,000");
    refusesTable("{only: {seed: first}}", "a whole number");
    refusesTable("{only: {dim: []}}", "no value of 'dim'");
    refusesTable("{digits: 0}", "from 1 to 17");
  }

  @Test
  void aBadFigureIsExplained() {
    refusesFigure("{name: a}", "'kind' is missing");
    refusesFigure("heatmp", "did you mean 'heatmap'?");
    refusesFigure("{kind: heatmap, x: gamma}", "two different keys");
    refusesFigure("{kind: heatmap, xscale: log}", "unknown key 'xscale'");
    refusesFigure("{kind: convergence, slopes: -1, yscale: linear}", "log-log");
    refusesFigure("{kind: convergence, slopes: [0]}", "other than 0");
    refusesFigure("{kind: trajectory, entries: [2, 2]}", "two different entries");
    refusesFigure("{kind: profile, x: gamma}", "unknown key 'x'");
    refusesFigure("{kind: convergence, x: iteration}", "did you mean 'iterations'?");
  }

  private static void refusesTable(String table, String message) {
    assertThatThrownBy(() -> TableSpec.readAll(yaml(table), KEYS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static void refusesFigure(String figure, String message) {
    assertThatThrownBy(() -> FigureSpec.readAll(yaml(figure), KEYS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static Node yaml(String text) {
    return Yaml.read(new Source("job.yaml", text));
  }
}
