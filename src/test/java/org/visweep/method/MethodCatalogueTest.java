package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.visweep.cli.Cli;

class MethodCatalogueTest {
  private static final Path MANUAL = Path.of("docs/methods.md");
  private static final List<String> RECONSTRUCTED =
      List.of("mann-inertial-pc", "viscosity-inertial-pc", "halpern-pc", "halpern-armijo");

  private static Stream<MethodDefinition> methods() {
    return MethodCatalogue.names().stream().map(name -> MethodCatalogue.find(name).orElseThrow());
  }

  @Test
  void everyFileIsListedAndSaysWhatItIs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/visweep/methods"))) {
      assertThat(files.map(file -> file.getFileName().toString()).filter(n -> n.endsWith(".yaml")))
          .containsExactlyInAnyOrderElementsOf(
              methods()
                  .filter(method -> method.body() instanceof MethodDefinition.Statements)
                  .map(method -> method.name() + ".yaml")
                  .toList());
    }
    assertThat(methods())
        .allSatisfy(
            method ->
                assertThat(List.of(method.title(), method.source(), method.assumes()))
                    .doesNotContain("", method.name()));
  }

  @Test
  void reconstructedMethodsSaySoWhereverTheyAreShown() throws IOException {
    Stream<String> listed = Cli.run("list", "methods").succeeded().out().lines();
    Stream<String> rows = Files.readAllLines(MANUAL).stream().filter(row -> row.startsWith("| `"));

    assertThat(listed.filter(line -> line.contains("reconstructed")))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .isEqualTo(RECONSTRUCTED);
    assertThat(rows.filter(row -> row.contains("reconstructed")))
        .map(row -> row.substring(3, row.indexOf("` |")))
        .isEqualTo(RECONSTRUCTED);
    assertThat(MethodCatalogue.names())
        .filteredOn(name -> Cli.run("show", name).succeeded().out().contains("reconstructed"))
        .isEqualTo(RECONSTRUCTED);
  }

  @Test
  void manualHasEveryMethod() throws IOException {
    ManualTable table = new ManualTable("name", "what it is", "assumes", "defaults", "source");
    methods()
        .forEach(
            method ->
                table.add(
                    "`" + method.name() + "`",
                    method.title(),
                    method.assumes(),
                    ManualTable.code(
                        method.params().entrySet().stream()
                            .map(entry -> entry.getKey() + ": " + entry.getValue())),
                    method.source()));

    table.assertIsIn(MANUAL, MethodCatalogueTest.class);
  }
}
