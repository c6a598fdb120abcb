package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that the scripts hand to Java and to {@code spark-submit}. */
class LaunchersIT {
  /** A {@code spark-submit} that answers {@code --ship}, and otherwise prints what it is given. */
  private static final String RECORDER =
      """
      #!/usr/bin/env bash
      words=("$@")
      while (($#)) && [[ $1 != --ship ]]; do shift; done
      if (($#)); then
        printf '%s\\n' file:/visweep.jar '' s3a://sweeps/.submitted/digest/job -Xss1m >"$2"
      else
        printf '%s\\n' "$SPARK_SUBMIT_OPTS" "${words[@]}"
      fi
      """;

  @TempDir Path folder;

  @Test
  void javaOptsMayChooseACollectorAndAMissingFmaIsNamed() throws Exception {
    Path job = Files.writeString(folder.resolve("j.yaml"), "problems: rotation\nmethods: pc");
    Map<String, String> variables =
        Map.of("JAVA_OPTS", "-XX:+UseG1GC -XX:-UseFMA", "VISWEEP_ARCHIVE", "off");
    Launch solve = new Launch(folder, variables, Launch.VISWEEP, "solve", job).expect(0);

    assertThat(solve.out()).contains("converged");
    assertThat(solve.err()).contains("no fused multiply-add");
  }

  @Test
  void theDriverGetsItsOptionsAndTheJitSettingsWithoutSparkHome() throws Exception {
    String options = "--add-modules=java.sql -XX:+PrintVMOptions -XshowSettings -Dwho='two words'";
    Launch list =
        new Launch(folder, Launch.QUICK, Launch.SUBMIT, "--driver-java-options", options, "list")
            .expect(0);

    assertThat(list.err()).contains("who = two words");
    assertThat(list.out()).contains("CompileCommand=dontinline,*Tile::*");
  }

  @Test
  void aDriverOnKubernetesGetsAPlaceForItsJarsAndNoSecret() throws Exception {
    List<String> words =
        submitted(
            "--master=k8s://https://127.0.0.1:1",
            "--deploy-mode=cluster",
            "run",
            "https://ann:s3cr3t@127.0.0.1:1/job.yaml",
            "--set",
            "problems.q=https://127.0.0.1:1/q?s3cr3t",
            "--set=problems.M=https://127.0.0.1:1/m?s3cr3t",
            "--out",
            "abfs://box@account/sweeps");

    assertThat(words.get(0)).contains("-XX:CompileCommand=dontinline,*Tile::*");
    assertThat(words)
        .containsSequence("--conf", "spark.kubernetes.file.upload.path=s3a://sweeps/.submitted")
        .containsSequence("--driver-java-options", "-Xss1m")
        .containsSequence("run", "job", "--out", "abfs://box@account/sweeps", "--shipment")
        .noneMatch(word -> word.contains("s3cr3t"));
  }

  @Test
  void aSitesOwnUploadPathIsKept() throws Exception {
    String own = "spark.kubernetes.file.upload.path=s3a://uploads";
    assertThat(
            submitted(
                "--master=k8s://https://127.0.0.1:1",
                "--deploy-mode=cluster",
                "--conf",
                own,
                "run",
                "j.yaml"))
        .filteredOn(word -> word.contains("upload.path"))
        .containsExactly(own);
  }

  private List<String> submitted(String... words) throws IOException, InterruptedException {
    Path script = Files.createDirectories(folder.resolve("bin")).resolve("spark-submit");
    assertThat(Files.writeString(script, RECORDER).toFile().setExecutable(true)).isTrue();
    return new Launch(
            folder, Map.of("SPARK_HOME", folder.toString()), Launch.SUBMIT, List.of(words))
        .expect(0)
        .out()
        .lines()
        .toList();
  }
}
