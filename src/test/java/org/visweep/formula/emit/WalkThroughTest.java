package org.visweep.formula.emit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.visweep.formula.ir.Procedure;
import org.visweep.job.Jobs;
import org.visweep.job.RunSpec;
import org.visweep.method.MethodCatalogue;

/** The method that docs/architecture.md follows through the compiler is shown as it really is. */
class WalkThroughTest {
  private static final String NAME = "tseng";

  /** The lines of the manual's block in {@code language}, less those that mark a gap. */
  private static String[] shown(String language) throws IOException {
    String manual = Files.readString(Path.of("docs/architecture.md"));
    String block = manual.split("```" + language + "\n", -1)[1].split("```", -1)[0];
    return block.lines().filter(line -> !line.strip().equals("…")).toArray(String[]::new);
  }

  private static Procedure procedure() {
    RunSpec run =
        Jobs.read("{problems: {name: harker-pang, dim: 10}, methods: " + NAME + "}").run(0);
    return run.on(run.problem().draw(1)).checked().procedure();
  }

  @Test
  void itsText() throws IOException {
    assertThat(MethodCatalogue.find(NAME).orElseThrow().text()).containsSubsequence(shown("yaml"));
  }

  @Test
  void itsIntermediateForm() throws IOException {
    assertThat(procedure().fused().toString()).containsSubsequence(shown("text"));
  }
}
