package org.visweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.visweep.report.Results.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportTest {
  @Test
  void aJobWithoutTablesOrFiguresGetsThoseOfItsAxes() {
    Results results = new Results();
    for (int dim = 1; dim <= 2; dim++) {
      for (String settings : List.of("gamma=1,alpha=0", "gamma=1,alpha=1", "gamma=2,alpha=0")) {
        results.add("a", settings + ",dim=" + dim, "10 11 12 13 14 15 16 17 18 19 20 21");
      }
      results.add("b", "dim=" + dim, "1 1 1 1 1 1 32 34 36 38 40 3:diverged:NaN");
    }
    Map<String, byte[]> files = results.report("residual", "");
    assertThat(files.keySet().stream().filter(path -> path.matches(".*\\.(pdf|tex)")))
        .containsExactly(
            "figures/convergence-2.pdf",
            "figures/convergence-2.tex",
            "figures/convergence.pdf",
            "figures/convergence.tex",
            "figures/heatmap-2.pdf",
            "figures/heatmap-2.tex",
            "figures/heatmap.pdf",
            "figures/heatmap.tex",
            "figures/profile.pdf",
            "figures/profile.tex",
            "figures/scaling.pdf",
            "figures/scaling.tex",
            "tables/failures.tex",
            "tables/overall.tex",
            "tables/ranking.tex",
            "tables/summary.tex");
    assertThat(text(files, ""))
        .startsWith(text(files, "tables/summary.txt") + "\nWarnings\n")
        .contains("The best gamma lies on the edge of the grid, at its lowest value 1, for a");
    assertThat(text(files, "figures/convergence.csv")).startsWith("curve,evaluations,");
    assertThat(text(files, "figures/profile.csv"))
        .contains("a,1,1\n", "b,1,0\n", "b,2," + 10 / 12.0);
    assertThat(text(files, "figures/scaling.csv")).contains("a,2,37,34.5,39.5\n");
    assertThat(text(files, "figures/heatmap.csv")).contains("0,2,31,12,12,false,converged\n");
    assertThat(text(files, "report.html"))
        .contains(
            "a has the fewest evaluations of F on 2 of 2 problems, but that may be chance.",
            "A table that does not tune has the medians of all 12 seeds",
            "6 seeds cannot show that a lead is real; that takes 7.",
            "a leads, with a median of 37 evaluations. The next, b, has 74, which is 2.00 times"
                + " that",
            "Seed by seed, the median ratio is 2.00",
            "2 of 24 runs ended as diverged. For example: x is not finite");
  }

  /** Seed by seed, b costs 1.1, 1.1 and 0.5 times what a does, and c 1.05, 2 and 1.01 times. */
  @Test
  void theRankingIsInTheOrderOfItsRatios() {
    Results results =
        new Results()
            .add("a", "", "100 200 1000")
            .add("b", "", "110 220 500")
            .add("c", "", "105 400 1010");

    assertThat(text(results.report("residual", "figures: profile"), "report.html"))
        .contains(
            "a leads, with a median of 400 evaluations.",
            "The next, b, has 440, which is 1.10 times that")
        .containsPattern("(?s)Ranking.*?>a</th>.*?>1.00<.*?>c</th>.*?>1.05<.*?>b</th>.*?>1.10<");
  }

  @Test
  void aRunThatHasStoppedStaysInTheMedian() {
    // At iteration 2 the runs stand at 1/4 (stopped), 1/16, 1/2 and 1, and one has diverged.
    Results results =
        new Results()
            .add(
                "a",
                "",
                "1:converged:0.25 2:converged:0.0625 4:converged:0.25 9:timeout:1 1:diverged:9");
    Map<String, byte[]> files =
        results.report(
            "residual",
            "figures: [convergence, {kind: convergence, x: evaluations, y: E}, entries]");
    assertThat(text(files, "figures/convergence.csv"))
        .contains("a,2,0.5,0.25,1\n")
        .endsWith("a,4,0.25,0.25,1\n");
    List<String> last =
        List.of(text(files, "figures/convergence-2.csv").strip().split("[,\n]", -1));
    assertThat(last.get(last.size() - 4)).isEqualTo("8");
    assertThat(Double.parseDouble(last.get(last.size() - 3))).isCloseTo(5 * 0.25, within(1e-12));
    assertThat(text(files, "figures/entries.csv"))
        .isEqualTo("entry,iteration,x\n1,0,1\n1,1,0.5\n2,0,0\n2,1,1\n");
  }

  @Test
  void aCurveEndsAtTheMedianOfTheTable() {
    Results results =
        new Results()
            .add("even", "", "10 20 31 1:search_failed:1")
            .add("slow", "", "10 40:max_iterations 40:max_iterations")
            .add("broken", "", "40 3:diverged:9 5:error:9");
    Map<String, byte[]> files = results.report("residual", "figures: convergence");
    Map<String, String> ends = new HashMap<>();
    text(files, "figures/convergence.csv")
        .lines()
        .map(line -> line.split(",", -1))
        .forEach(fields -> ends.put(fields[0], fields[1]));

    assertThat(text(files, "tables/summary.csv"))
        .contains("even,25.5,", "slow,Inf,", "broken,Inf,");
    assertThat(ends).containsAllEntriesOf(Map.of("even", "25.5", "slow", "40", "broken", "5"));
    assertThat(text(files, "report.html")).contains("even (3/4)");
  }

  @Test
  void aFailedRunIsNamedBesideItsIterates() {
    Map<String, byte[]> files =
        new Results()
            .add("a", "", "3:diverged:9")
            .report("residual", "tables: {rows: iteration}, figures: entries");

    assertThat(text(files, "tables/table.txt")).contains("A run of a ended as diverged.");
    assertThat(text(files, "report.html")).contains("seed 1. A run of a ended as diverged.");
  }

  @Test
  void aVeryLongRunIsThinnedAndKeepsItsEnd() {
    Map<String, byte[]> files =
        new Results()
            .add("a", "", "1000000:converged:0")
            .report("residual", "figures: convergence");
    assertThat(text(files, "figures/convergence.csv")).endsWith("a,1000000,0,0,0\n");
  }

  @Test
  void whatCannotBeDrawnIsExplained() {
    String figures =
        "figures: [{kind: convergence, y: gap}, heatmap, {kind: scaling, y: distance}, profile]";
    Map<String, byte[]> files = new Results().add("a", "", "5:timeout").report("residual", figures);
    assertThat(text(files, ""))
        .contains("traces have no gap", "heatmap: these runs do not vary", "have no distance");
    assertThat(files).containsKey("figures/profile.svg").doesNotContainKey("figures/heatmap.svg");
    assertThat(text(files, "report.html")).contains("No method succeeded reliably.");
  }

  @Test
  void fewSeedsProveNoLead() {
    Results results = new Results().add("a", "", "1 1 1").add("b", "", "9 9 9");
    assertThat(text(results.report("residual", ""), "report.html"))
        .contains("but that may be chance", "3 seeds cannot show that a lead is real");
  }

  @Test
  void aLeadIsNotRealWhileAnyRivalIsInDoubt() {
    Results results =
        new Results()
            .add("a", "alpha=7,gamma=1", "10 ".repeat(11) + "10")
            .add("a", "alpha=7,gamma=0", "90 ".repeat(11) + "90")
            .add("b", "alpha=1", "20 ".repeat(11) + "20")
            .add("b", "alpha=2", "90 ".repeat(11) + "90")
            .add("c", "", "5 5 5 5 5 5 5 5 90 90 90 90");
    Map<String, byte[]> files =
        results.report("residual", "figures: {kind: convergence, best: true}");
    assertThat(text(files, "report.html"))
        .contains(
            "The next, b, has 40, which is 2.00 times that", "The lead over c may be chance.");
    assertThat(text(files, "figures/convergence.csv"))
        .contains("\"a, gamma = 1\",", "\"b, alpha = 1\",");
  }

  @Test
  void anEmptyFolderHasAReport() {
    assertThat(text(new Results().report("residual", ""), "report.html"))
        .contains("There are no runs.");
  }
}
