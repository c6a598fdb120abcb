package org.visweep.problem.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.visweep.method.ManualTable;

class ProblemDefinitionTest {
  private static final Path MANUAL = Path.of("docs/problems.md");

  @Test
  void everyFileIsListed() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/visweep/problems"))) {
      assertThat(files.map(file -> file.getFileName().toString()).filter(n -> n.endsWith(".yaml")))
          .containsExactlyInAnyOrderElementsOf(
              ProblemDefinition.all().keySet().stream().map(name -> name + ".yaml").toList());
    }
  }

  @Test
  void manualHasEveryProblem() throws IOException {
    ManualTable table = new ManualTable("name", "what it is", "keys and defaults", "source");
    ProblemDefinition.all()
        .forEach(
            (name, definition) ->
                table.add(
                    "`" + name + "`",
                    definition.title(),
                    ManualTable.code(keys(definition)),
                    definition.origin()));

    table.assertIsIn(MANUAL, ProblemDefinitionTest.class);
  }

  @Test
  void manualHasEverySet() throws IOException {
    ManualTable table = new ManualTable("set", "keys", "its points");
    for (SetKind kind : SetKind.values()) {
      table.add("`" + kind + "`", ManualTable.code(kind.keys().stream()), kind.meaning());
    }

    table.assertIsIn(MANUAL, ProblemDefinitionTest.class);
  }

  @Test
  void manualHasEveryCommonKey() throws IOException {
    assertThat(Files.readString(MANUAL))
        .contains(ProblemDefinition.COMMON_KEYS.stream().map(key -> "`" + key + "`").toList());
  }

  private static Stream<String> keys(ProblemDefinition definition) {
    return definition.keys().stream()
        .distinct()
        .filter(
            key ->
                !ProblemDefinition.COMMON_KEYS.contains(key)
                    || definition.defaults().find(key).isPresent())
        .map(key -> key + definition.defaults().find(key).map(v -> ": " + v.written()).orElse(""));
  }
}
