package org.visweep.formula.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BuiltinsTest {
  /** If this fails after a function was added, paste the expected table into the manual. */
  @Test
  void theManualsTableIsThatOfTheEntries() throws IOException {
    String table =
        Builtins.names().stream()
            .map(name -> Builtins.find(name).orElseThrow())
            .map(f -> "| `%s(%s)` | %s |\n".formatted(f.name(), f.signature().usage(), f.meaning()))
            .collect(Collectors.joining("", "| function | |\n|---|---|\n", "\n"));

    assertThat(Files.readString(Path.of("docs/formulas.md"))).contains(table);
  }
}
