package org.visweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gets its place, its cause and a way out, with exit status 2 and nothing written. */
class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          disc | pc | stop: {tolerence: 1}        | 3:8  | unknown key 'tolerence'; did you mean 'tolerance'?
          disc | pc | seed: 1                     | 3:1  | did you mean 'seeds'?
          disc | extragradent | ""                | 2:10 | unknown method 'extragradent'; did you mean 'extragradient'?
          disk | pc | ""                          | 1:11 | unknown problem 'disk'; did you mean 'disc'?
          disc | {name: pc, gama: 1} | ""         | 2:21 | did you mean 'gamma'?
          disc | {name: pc, gamma: 1 + (2 or 3)} | "" | 2:33 | expected a condition, but this is a number
          {name: affine, M: wide.csv} | pc | ""   | 1:29 | M is 2 by 3, but must be square
          {name: affine, M: square.csv, q: [1, 2, 3]} | pc | "" | 1:44 | 'q' has 3 entries, but 2 are needed
          {name: affine, M: sqare.csv} | pc | ""  | 1:29 | did you mean square.csv?
          exponential | seg | ""                  | 2:10 | seg needs L for lambda = 0.9 / L, but L is not known for the problem 'exponential'; set lambda to a number, or give 'L'
          {name: disc, set: orthant} | seg | ""   | 2:10 | L is not known
          {name: affine, M: square.csv} | projected-gradient | "" | 2:10 | modulus is not known, or not above 0
          electricity | pc | stop: {rule: distance} | 1:11 | needs a solution
          disc | {name: own, iterate: x_next = x} | stop: {rule: gap} | 2:10 | does not assign gap
          disc | seg | grid: {gamma: [1, 2]}      | 3:8  | no method of this job has the parameter 'gamma'
          disc | [pc, {name: pc, label: twin}] | "" | 2:15 | 'twin' gives the same runs as 'pc' at
          disc | {name: pc, gamma: [1, 1.0]} | "" | 2:10 | remove the repeated value
          disc | {name: pc, where: lambda < 1} | "" | 2:28 | 'where' cannot use L
          disc | {name: pc, where: gamma > 9} | "" | 2:28 | drops every combination
          disc | pc | record: {watch: {E: x - yy}} | 3:25 | did you mean 'y'?
          disc | pc | tables: {rows: [gama]}      | 3:17 | did you mean 'gamma'?
          disc | pc | seeds: [1, 2, 1]            | 3:15 | given twice
          disc | pc | seeds: 1-20                 | 3:8  | two dots
          disc | pc | methods: seg                | 3:1  | also on line 2
          {name: own, operator: [x[1], x[2]]} | pc | "" | 1:35 | needs quotes
          {name: disc, set: {name: box, lower: 2, upper: 1}} | pc | "" | 1:29 | empty
          {name: disc, set: {name: polyhedron, A: [[1, 0], [-1, 0]], b: -1}} | pc | "" | 1:29 | empty
          {name: rotation, dim: 3} | pc | ""      | 1:33 | must be even
          {name: harker-pang, dim: 39000} | pc | "" | 1:11 | raise VISWEEP_MEMORY
          disc | pc | seeds: 1..999999999999      | 3:8  | at most 10,000,000
          disc | {name: pc, gamma: 1..9999, lambda: 1..9999} | "" | 2:10 | the limit is 1,000,000
          disc | {name: pc, gamma: 1..9999} | seeds: 1..999999 | 1:1 | the limit is 1,000,000,000
          """)
  void aMistakeInTheJob(String problems, String methods, String more, String place, String cause)
      throws IOException {
    Files.writeString(folder.resolve("wide.csv"), "1,2,3\n4,5,6\n");
    Files.writeString(folder.resolve("square.csv"), "0,1\n-1,0\n");
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            "problems: " + problems + "\nmethods: " + methods + "\n" + more);

    Cli result = Cli.run("run", job, "--out", folder.resolve("out"));

    assertThat(result.err())
        .startsWith(job + ":" + place + ": ")
        .contains(cause)
        .endsWith("^\n")
        .hasLineCount(3);
    assertThat(result.status()).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          slove job.yaml                          | did you mean 'solve'?
          solve                                   | JOB is missing
          solve jobs/quickstart.yaml extra        | one argument too many
          solve jobs/quickstart.yaml --fromat     | did you mean '--format'?
          solve jobs/quickstart.yaml --format xml | choose from json, table
          solve jobs/quickstart.yaml --set seeds  | expected KEY=VALUE
          solve jobs/quickstart.yaml --set stop.tol=1 | unknown key 'tol'
          solve jobs/quickstart.yaml --run xyz    | no such run
          solve jobs/quickstart.yaml --jars no.jar | does not exist
          solve jobs/quikstart.yaml               | did you mean quickstart.yaml?
          solve jobs                              | is a folder
          run jobs/quickstart.yaml --master lokal | expected local[N]
          run jobs/quickstart.yaml --out jobs     | was left as it is
          sql jobs select                         | holds no results
          show sge                                | did you mean 'seg'?
          list method                             | did you mean 'methods'?
          """)
  void aMistakeOnTheCommandLine(String line, String cause) {
    Cli result = Cli.run((Object[]) line.split(" ", -1));

    assertThat(result.err()).contains(cause).doesNotContain("Exception");
    assertThat(result.status()).isEqualTo(2);
  }
}
