package org.visweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.visweep.report.table.Table;
import org.visweep.report.table.TableFormat;

class TablesTest {
  @Test
  void failuresRankLastAndAreCounted() {
    Results results =
        new Results()
            .add("b", "", "10 20 1:diverged:NaN 2:max_iterations 30")
            .add("a", "gamma=2", "5 1:error:NaN 1:timeout 1:search_failed 5")
            .add("c", "", "30 30 30 30 30")
            .add("d", "", "40 40 40 41 50");
    assertThat(render(results, "residual", "{values: iterations}", TableFormat.TEXT))
        .isEqualTo(
            """
            table

            label     iterations
            --------------------
            b          *30 (3/5)
            a      !failed (2/5)
            c                *30
            d                 40

            Median of 5 seeds.
            * marks the best on each problem.
            (k/n): only k of n runs succeeded; a failure counts as worse than any success.
            ! marks settings outside the method's theory.
            """);
  }

  @Test
  void meansAndQuartilesMatchNumpy() {
    Results results = new Results().add("a", "", "1 2 4 9").add("b", "", "1 2 4 1:diverged:NaN");
    assertThat(csv(results, "{values: [iterations, distance], statistic: mean, spread: quartiles}"))
        .containsExactly(
            "label,iterations,iterations_q1,iterations_q3,distance,distance_q1,distance_q3,converged,runs,in_theory",
            "a,4,1.75,5.25,,,,4,4,true",
            "b,Inf,1.75,Inf,,,,3,4,true");
  }

  /** NumPy's std with ddof=1. */
  @Test
  void aStandardDeviationStandsBesideTheMeanUnlessARunFailed() {
    Results results =
        new Results()
            .add("a", "", "1 2 4 9")
            .add("b", "", "1 2 4 1:diverged:NaN")
            .add("c", "", "7 7 7 7");
    Table table =
        Tables.of(results.study("residual", "tables: {values: iterations, spread: sd}")).get(0);

    assertThat(TableFormat.MARKDOWN.render(table))
        .contains(
            "| a | **4 ± 3.6** |", "| b | failed (3/4) |", "| c | 7 ± 0 |", "Mean of 4 seeds");
    assertThat(TableFormat.CSV.render(table))
        .contains("iterations,iterations_sd,", "a,4,3.55902608401043", "b,Inf,,3,");
    assertThat(TableFormat.LATEX.render(table)).contains("7 $\\pm$ 0");
  }

  @Test
  void aBaselineIsRepeatedUnderAParameterThatItLacks() {
    Results results =
        new Results()
            .add("pc", "gamma=10,alpha=1 / gamma", "7")
            .add("pc", "gamma=1.5,alpha=1 / gamma", "5")
            .add("eg", "", "6");
    String tables =
        "[{columns: gamma, values: iterations}, {rows: [label, γ], values: iterations},"
            + " {only: {gamma: 1.50}, values: welfare}]";
    List<Table> all = Tables.of(results.study("residual", "tables: " + tables));
    assertThat(TableFormat.MARKDOWN.render(all.get(0)))
        .contains("| label | γ = 1.5, iterations | γ = 10, iterations |")
        .contains("| pc | **5** | 7 † |\n| eg | 6 | 6 |", "repeated at each value");
    assertThat(TableFormat.MARKDOWN.render(all.get(1)))
        .contains("| pc | 1.5 | **5** |\n| pc | 10 | 7 † |\n| eg | - | 6 |");
    assertThat(TableFormat.MARKDOWN.render(all.get(2))).contains("| pc | 0.500 |\n| eg | 0.600 |");
  }

  @Test
  void theDefaultTableHasTheAxesThatVaryAndMarksEachProblem() {
    Results results = new Results();
    for (int dim : new int[] {100, 20}) {
      results.add("a", "lambda=1,dim=" + dim, "" + dim).add("b", "lambda=2,dim=" + dim, "50");
    }
    Table table = Tables.of(results.study("residual", "")).get(0);
    assertThat(table.rowKeys()).containsExactly("label");
    assertThat(table.columns()).containsExactly(List.of("20"), List.of("100"));
    assertThat(TableFormat.MARKDOWN.render(table))
        .contains("| a | **20** | **40** | **0.0200** | 100 |");
  }

  @Test
  void tuningNeverSeesTheSeedsThatItReportsOn() {
    for (String heldOut : List.of("1 1 1", "900 900 900")) {
      Results results =
          new Results()
              .add("a", "gamma=0.5", "11 11 11 " + heldOut)
              .add("a", "gamma=1", "10 10 10 50 60 70")
              .add("b", "", "1 1 1 100 180 280");
      assertThat(csv(results, "{values: iterations, best: true}"))
          .containsExactly(
              "label,iterations,ratio,ratio_low,ratio_high,chosen,converged,runs,in_theory",
              "a,60,1,,,gamma = 1,3,3,true",
              "b,180,3,,,,3,3,true");
    }
  }

  @Test
  void anIntervalTakesSixSeedsAndSaysWhatKindItIs() {
    Results five = new Results().add("a", "", "1 2 4 9 11");
    Results six = new Results().add("a", "", "1 2 4 9 11 15");
    String median = "{values: iterations, spread: interval}";
    String mean = "{values: iterations, spread: interval, statistic: mean}";

    assertThat(render(five, "residual", median, TableFormat.MARKDOWN))
        .contains("| a | 4 |", "a 95% interval takes 6");
    assertThat(render(six, "residual", median, TableFormat.TEXT))
        .contains("6.5 [1, 15]", "exact 95% interval");
    assertThat(render(six, "residual", mean, TableFormat.TEXT))
        .contains("7 [1.2, 12.8]", "approximate 95% interval");
  }

  @Test
  void theRatioHasAWiderIntervalWhereTheLeaderIsPickedFromMore() {
    // Of 10 fair coins at most one falls heads in 11 of 1024 throws: under 5% / 4, over 5% / 5.
    Results results = new Results().add("a", "", "10 ".repeat(9) + "10");
    for (String rival : List.of("b", "c", "d")) {
      results.add(rival, "", "5 20 30 40 40 40 40 50 60 70");
    }
    String table = "{values: iterations, best: true}";

    assertThat(csv(results, table)).contains("b,40,4,2,6,10,10,true");
    assertThat(csv(results.add("e", "", "90 ".repeat(9) + "90"), table))
        .contains("b,40,4,0.5,7,10,10,true");
  }

  @Test
  void aMethodThatDrawsKeepsItsIntervalWhereTheProblemDrawsNothing() {
    Results results =
        new Results().add("a", "", "2 2 2 4 4 4").drawingNothing().add("b", "", "8 8 8 8 8 8");

    assertThat(csv(results, "{values: iterations, spread: interval, best: true}"))
        .endsWith("a,3,2,4,1,1,1,6,6,true", "b,8,,,3,2,4,6,6,true");
  }

  @Test
  void theMarkIsOnTheLeaderEvenIfItStoppedShort() {
    Results results =
        new Results().add("a", "", "7:search_failed:0").add("b", "", "9:max_iterations:0.5");

    assertThat(render(results, "none", "{values: residual, best: true}", TableFormat.TEXT))
        .containsPattern("a +\\*0 \\(0/1\\) +1.00\n")
        .containsPattern("b +0.500 +Inf\n")
        .contains("A failed run counts with the residual that it reached");
  }

  @Test
  void aMetricThatABuiltInColumnHidesIsPointedOut() {
    Results results = new Results().metric("residual").add("a", "", "5");

    assertThat(render(results, "residual", "{values: residual}", TableFormat.TEXT))
        .contains("1.00e-06", "residual is the built-in column, not the metric of that name");
  }

  @Test
  void aBlindStopRuleBringsTheResidualAndAWarning() {
    Results results = new Results().add("a", "", "5:converged:3").add("b", "", "9:converged:1e-4");
    assertThat(render(results, "gap", "{values: iterations}", TableFormat.MARKDOWN))
        .contains("| a | **5** | 3.00 |\n| b | 9 | **1.00e-04** |", "very different accuracy");
  }

  @Test
  void withoutAStopRuleRunningOutIsNoFailure() {
    Results results = new Results().add("a", "", "9:max_iterations:0.5 9:max_iterations:0.25");
    assertThat(
            render(
                results, "none", "{rows: seed, values: [iterations, residual]}", TableFormat.CSV))
        .endsWith("1,9,0.5,1,1,true\n2,9,0.25,1,1,true\n");
  }

  @Test
  void iteratesAreListedAgainstTheIteration() {
    Results results = new Results().add("a", "", "4:converged:0.0625 9");
    assertThat(
            csv(
                results,
                "{rows: iteration, values: [x, residual, E], only: {iteration: [0, 3..7]}}"))
        .containsExactly(
            "iteration,x[1],x[2],residual,E[1],E[2]",
            "0,1,0,1,,",
            "3,0.25,3,0.125,0.375,-0.5",
            "4,0.2,4,0.0625,0.1875,-0.25");
  }

  @Test
  void aFilterThatKeepsNothingSaysWhatItCouldKeep() {
    Results results = new Results().add("a", "dim=30", "4");
    assertThat(render(results, "residual", "{only: {dim: 3}}", TableFormat.TEXT))
        .contains("No run matches 'only'. Values of dim include 30.");
  }

  private static List<String> csv(Results results, String table) {
    return render(results, "residual", table, TableFormat.CSV).lines().toList();
  }

  private static String render(Results results, String rule, String table, TableFormat format) {
    return format.render(Tables.of(results.study(rule, "tables: " + table)).get(0));
  }
}
