package org.visweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.cli.Cli;
import org.visweep.report.figure.Figure;
import org.visweep.report.figure.Figures;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;

/** One swept job, in which x halves its distance from s in each iteration, from 0. */
class PaperSectionTest {
  private static final String JOB =
      """
      problems:
        - name: six
          dim: 6
          space: L2(0, 24)
          data: {s: s.csv, X: [[0, 0, 0], [0, 0, 255]]}
          operator: x - s
          start: 0
        - name: two
          params: {m: 7, lambda: 9}
          data: {s: [3, -4]}
          operator: x - s
          start: 0
          metrics: {second: "x[2]"}
      methods: {name: halving, params: {lambda: 0.5}, iterate: x_next = x - lambda * F(x)}
      seeds: 2
      stop: {tolerance: [2, 0.7]}
      record:
        x: trace
        watch: {lowest: min(x_next), whole: x, ones: ones(dim)}
      tables:
        - {rows: [tolerance], values: [epochs, lowest, change, whole], only: {problem: two}}
        - {name: own, rows: [m, lambda], values: [second, m], only: {m: 7, tolerance: 2}}
      figures:
        - profile
        - {kind: solution, against: s, only: {dim: 2, tolerance: 2}}
        - {kind: solution, name: function, only: {dim: 6, tolerance: 2}}
        - {kind: convergence, y: ones, only: {dim: 6, tolerance: 2}}
        - {kind: trajectory, entries: [2, 1], only: {problem: two, tolerance: 2}}
        - {kind: image, beside: [s, X], only: {problem: six, tolerance: 2}}
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void sweep() throws IOException {
    Path job = Files.writeString(folder.resolve("job.yaml"), JOB);
    Path data = Files.writeString(folder.resolve("s.csv"), "0,50,100,150,200,250");
    Cli.run("run", job, "--master", "local[2]", "--out", folder.resolve("out")).succeeded();
    Files.delete(data);
  }

  private static String text(String file) throws IOException {
    return Files.readString(folder.resolve("out").resolve(file));
  }

  @Test
  void aTableHasEachToleranceWithItsLastValues() throws IOException {
    assertThat(text("tables/table.csv")).contains("\n2,2,-3,1.25,,", "\n0.7,3,-3.5,0.625,,");
    assertThat(text("tables/table.txt")).contains("whole has a last value only where");
  }

  @Test
  void aProblemsParametersAndMetricsAreInTables() throws IOException {
    assertThat(text("tables/own.csv")).contains("\n7,0.5,-3,7,");
    assertThat(text("tables/own.txt"))
        .contains("lambda is not the problem's; for that, write problem.lambda");
  }

  @Test
  void aFunctionIsDrawnAgainstTAndMeasuredInItsSpace() throws IOException {
    assertThat(text("figures/function.csv").lines().map(line -> line.split(",", -1)[0]))
        .containsExactly("t", "2", "6", "10", "14", "18", "22");
    assertThat(text("figures/convergence.csv")).contains("\nhalving,1,4.898979");
  }

  @Test
  void aProfileKeepsTolerancesApart() throws IOException {
    assertThat(text("figures/profile.svg")).contains("Performance profile: tolerance &#x3D; 2");
    assertThat(text("figures/profile-2.svg")).contains("tolerance &#x3D; 0.7");
  }

  @Test
  void aSolutionStandsBesideItsDatum() throws IOException {
    assertThat(text("figures/solution.csv").lines())
        .containsExactly("index,s,halving", "1,3,2.25", "2,-4,-3");
    assertThat(text("report.html"))
        .contains("<b>Last iterates.</b> <span class=\"caption\">The runs of seed 2.");
  }

  @Test
  void aSolutionIsThatOfTheFirstSeedThatIsKept() {
    Study study =
        new Results()
            .add("a", "", "1 1 1")
            .study("residual", "figures: {kind: solution, only: {seed: [2, 3]}}");
    Figure figure =
        Figures.of(new Summaries(study, List.of(), study.figures()))
            .placedFigures()
            .get(0)
            .figure();
    assertThat(figure.csv()).endsWith("\n2,2\n");
    assertThat(figure.caption()).startsWith("The runs of seed 2.");
  }

  @Test
  void aTrajectoryHasTheChosenEntriesOverTheField() throws IOException {
    assertThat(text("figures/trajectory.csv").lines())
        .containsExactly(
            "curve,iteration,x[2],x[1]", "halving,0,0,0", "halving,1,-2,1.5", "halving,2,-3,2.25");
    assertThat(text("report.html")).contains("Arrows point along F");
  }

  @Test
  void aVectorFillsItsPictureByColumnsOnTheScaleOfAll() throws IOException {
    Matcher first = Pattern.compile("base64,([^\"]+)").matcher(text("figures/image.svg"));
    assertThat(first.find()).isTrue();
    BufferedImage picture =
        ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(first.group(1))));
    assertThat(picture.getRaster().getPixels(0, 0, 3, 2, new int[6]))
        .containsExactly(0, 100, 200, 50, 150, 250);
  }

  @Test
  void aLaterReportIsTheSameWithoutTheDataFile() throws IOException {
    String page = text("report.html");
    Files.delete(folder.resolve("out/report.html"));
    Cli.run("report", folder.resolve("out")).succeeded();
    assertThat(text("report.html")).isEqualTo(page);
  }
}
