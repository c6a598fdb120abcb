package org.visweep.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.cli.Cli;
import org.visweep.input.InputException;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.job.Jobs;

/** Tables whose header or index consists of numbers. A slash stands for a line's end. */
class FileChoicesTest {
  @TempDir Path folder;

  private Path write(String problem, String a, String b) throws IOException {
    Files.writeString(folder.resolve("a.csv"), a.replace('/', '\n'));
    Files.writeString(folder.resolve("b.csv"), b.replace('/', '\n'));
    return Files.writeString(
        folder.resolve("j.yaml"), "problems: {name: " + problem + "}\nmethods: khobotov");
  }

  private Job job(String problem, String a, String b) throws IOException {
    return JobSource.of(write(problem, a, b), List.of()).read();
  }

  private static String warnings(Job job) {
    return String.join("\n", job.source().files().reading().warnings().all());
  }

  private static double[] entries(Job job, String name) {
    return new Example(job.run(0).problem(), 1).entries(name);
  }

  /** The entries are listed column by column. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          affine, M: a.csv                                 | 0,1/4.0,-1.0/-2.0,5.0     | M | 4 -2 -1 5
          affine, M: a.csv                                 | 0,4.0,-1.0/1,-2.0,5.0     | M | 4 -2 -1 5
          affine, M: a.csv                                 | 2023,2024/4.5,-1./-2.,5.  | M | 4.5 -2 -1 5
          affine, M: a.csv                                 | "3","7"/4,-1/-2,5         | M | 4 -2 -1 5
          affine, M: a.csv                                 | firm,0,1/n,4.,-1./s,-2.,5.| M | 4 -2 -1 5
          affine, M: a.csv                                 | a b/1 4 -1/2 -2 5         | M | 4 -2 -1 5
          affine, M: a.csv                                 | x/1 4/2 5                 | M | 1 2 4 5
          affine, M: a.csv                                 | 0,1/-1,0                  | M | 0 -1 1 0
          affine, M: [[1, 0], [0, 1]], q: a.csv            | 0/3.0/4.0                 | q | 3 4
          affine, M: [[1, 0], [0, 1]], q: a.csv            | 0/3                       | q | 0 3
          affine, M: [[1, 0], [0, 1]], q: a.csv            | 0,3.0/1,4.0               | q | 3 4
          affine, M: [[1, 0], [0, 1]], q: a.csv            | 0,1/3.0,4.0               | q | 3 4
          own, dim: 2, data: {c: a.csv}, operator: x - c   | 0/3.0/4.0                 | c | 3 4
          own, dim: 2, data: {A: a.csv}, operator: A * x   | 0,1/4.0,-1.0/-2.0,5.0     | A | 4 -2 -1 5
          own, data: {A: a.csv}, operator: transpose(A) * A * x | 0,1/4.0,-1.0/-2.0,5.0 | A | 4 -2 -1 5
          matrix-game, A: a.csv, dim: 4                    | V1 V2/1 4 -1/2 -2 5       | A | 4 -2 -1 5
          matrix-game, A: a.csv                            | V1 V2/1 4 -1/2 -2 5       | A | 4 -2 -1 5
          affine, M: a.csv                                 | 4,-1/,/-2,5/,             | M | 4 -2 -1 5
          affine, M: [[1, 0], [0, 1]], q: a.csv            | /3//4                     | q | 3 4
          affine, M: [[1, 0], [0, 1]], q: a.csv            | 3,4,                      | q | 3 4
          matrix-game, A: a.csv#skipempty                  | 4,-1/,/-2,5               | A | 4 -2 -1 5
          matrix-game, A: a.csv#index                      | 0,4/1,5                   | A | 4 5
          matrix-game, A: a.csv#noheader                   | 0,1/1.5,2.0/3.0,4.0       | A | 0 1.5 3 1 2 4
          rotation, set: {name: polyhedron, A: a.csv, b: 1}| 0,4.,2./1,1.,5./2,3.,1.   | set_A | 4 1 3 2 5 1
          """)
  void sizesOrWordsSettleTheReading(String problem, String file, String name, String entries)
      throws IOException {
    Job job = job(problem, file, "");
    assertThat(entries(job, name)).containsExactly(Example.numbers(entries));
    assertThat(warnings(job)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matrix-game, A: a.csv                  | 0,4.0,-2.0/1,-1.0,5.0/2,0.5,-1.0 | write a.csv#noindex or a.csv#index
          matrix-game, A: a.csv                  | node,a/1,4/2,5           | its first column as an index
          matrix-game, A: a.csv                  | id,a/104,4/87,5          | its first column as an index
          matrix-game, A: a.csv                  | a b/1 4 -1/2 -2 5        | write a.csv#noindex or a.csv#index
          matrix-game, A: a.csv                  | 0,1,2/4,5,6/7,8,9        | write a.csv#noheader or a.csv#header
          matrix-game, A: a.csv                  | firm,2020,2025/a,4,5/b,1,3| write a.csv#noheader or a.csv#header
          matrix-game, A: a.csv                  | ,7,9/a,4,5/b,1,3         | write a.csv#noheader or a.csv#header
          own, data: {c: a.csv}, operator: x - c | 0/3.0/4.0                | 2 by 1 with its first row as a header
          rotation, start: a.csv                 | 0/3/4                    | only as 2 by 1 with its first row as a header; write a.csv#header
          own, data: {c: a.csv}, operator: x - c | 3//4                     | a.csv:2:1: this empty line may be a row
          own, data: {c: a.csv}, operator: x - c | /3/4                     | a.csv:1:1: this empty line may be a row
          own, data: {c: a.csv}, operator: x - c | x//3/4                   | a.csv:2:1: this empty line may be a row
          own, dim: 3, operator: x, start: a.csv | 3//4                     | a.csv:2:1: this empty line may be a row
          own, dim: 3, operator: x, start: a.csv | ,3,4                     | a.csv:1:1: this empty cell may be an entry
          matrix-game, A: a.csv                  | 3,4,                     | a.csv:1:5: this empty cell may be an entry
          matrix-game, A: a.csv                  | 5,2/,/3,4                | a.csv:2:1: this empty line may be a row
          matrix-game, A: a.csv                  | ,/5,2/3,4                | a.csv:1:1: this empty line may be a row
          matrix-game, A: a.csv                  | 5,2/3,4/,                | #skipempty
          """)
  void aDoubtThatRemainsIsRefused(String problem, String file, String message) {
    assertThatThrownBy(() -> job(problem, file, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void twoFilesAreSettledTogether() throws IOException {
    String problem = "own, dim: 3, operator: x - 2, set: {name: polyhedron, A: a.csv, b: b.csv}";
    String matrix = "0,1,2/1,1,1/1,0,0";
    assertThatThrownBy(() -> job(problem, matrix, "0/6/1")).hasMessageContaining("a.csv#header");
    assertThat(entries(job(problem, matrix, "b/6/1"), "set_A")).containsExactly(1, 1, 1, 0, 1, 0);
  }

  @Test
  void aRowOfAPolyhedronWithTheBoundInfHoldsEverywhere() throws IOException {
    String problem = "own, dim: 2, operator: x - 1, set: {name: polyhedron, A: a.csv, b: %s}";
    for (String bound : List.of("[-3, inf]", "b.csv")) {
      Job job = job(problem.formatted(bound), "-1,-1/1,1", "-3/inf");
      assertThat(Jobs.solve(job, 1).get(0).outcome().x().values())
          .containsExactly(new double[] {1.5, 1.5}, within(1e-4));
    }
    assertThatThrownBy(() -> Jobs.solve(job(problem.formatted("[1, -inf]"), "-1,-1/1,1", ""), 1))
        .hasMessageContaining("no point satisfies 'A' row 2");
  }

  @Test
  void aLikelyHeaderIsNeverDataByDefault() {
    assertThatThrownBy(() -> job("matrix-game, A: a.csv", "0,1/1.5,2.0/3.0,4.0", ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("write a.csv#noheader or a.csv#header to say which");
  }

  @Test
  void theRefusalIsOfTheReadingThatCameFurthest() {
    assertThatThrownBy(() -> job("affine, M: a.csv, q: b.csv", "0,1/4.,1./1.,4.", "q/5/6/7"))
        .hasMessageContaining("'q' has 3 entries, but 2 are needed")
        .hasMessageEndingWith("b.csv is read as 3 by 1; skipped the header in line 1");
  }

  @Test
  void aRunsIdDependsOnWhichCellsAreData() throws IOException {
    String file = "5,7/1,2/3,4";
    String plain = job("matrix-game, A: a.csv", file, "").run(0).id();
    assertThat(job("matrix-game, A: a.csv#noheader", file, "").run(0).id()).isEqualTo(plain);
    assertThat(job("matrix-game, A: a.csv#header", file, "").run(0).id()).isNotEqualTo(plain);
    assertThat(job("matrix-game, A: a.csv#index", file, "").run(0).id()).isNotEqualTo(plain);
  }

  @Test
  void checkSaysHowEachFileIsRead() throws IOException {
    Path job = write("affine, M: a.csv, q: b.csv", "0,1/4.0,-1.0/-1.0,4.0", "# q/–3/–3");
    assertThat(Cli.run("check", job).succeeded().out())
        .contains(
            "a.csv: 2 by 2; skipped the header in line 1", "b.csv: 2 by 1; skipped 1 comment");
  }

  @Test
  void roadNetworksMayBeCompressed() throws IOException {
    for (String part : List.of("net", "trips")) {
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(folder.resolve(part + ".tntp.gz")))) {
        Files.copy(Path.of("jobs/data/town_" + part + ".tntp"), out);
      }
    }
    Job packed = job("traffic, network: net.tntp.gz, trips: trips.tntp.gz", "", "");
    Job plain = JobSource.of(Path.of("jobs/traffic.yaml"), List.of()).read();
    assertThat(entries(packed, "x_start")).isEqualTo(entries(plain, "x_start"));
  }
}
