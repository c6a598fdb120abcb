package org.visweep.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.visweep.job.claims.ClaimFinding;
import org.visweep.job.output.Selection;
import org.visweep.job.search.SearchOutcome;
import org.visweep.report.Verdict.Finding;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.HtmlTable;
import org.visweep.report.table.Table;

/** The report as one HTML file that needs no network, and stays small however large the study. */
final class Page {
  private static final int MOST_BYTES = 4_500_000;
  private static final int MOST_ROWS = 500;
  private static final int MOST_COLUMNS = 60;
  private static final int MOST_METHODS = 200;
  private static final int MOST_PROBLEMS = 500;
  private static final int LONGEST_TEXT = 50_000;

  private static final int LONGEST_POINT = 1500;
  private static final int MOST_SEARCHES = 400;

  /** The chart library, which the build unpacks from its makers' package. */
  private static final String LIBRARY = "echarts/dist/echarts.common.min.js";

  private static final List<String> SCRIPTS =
      List.of("text.js", "ticks.js", "charts.js", "figures.js", "latex.js", "tables.js", "page.js");

  /** A table of more failed runs starts folded. */
  private static final int FEW_FAILURES = 12;

  private record SearchBlock(
      int number,
      String subject,
      String problem,
      String method,
      String yaml,
      List<String> warnings,
      List<String> remarks,
      List<PageFigures.Item> figures) {}

  /** All that the template reads. */
  private record Content(
      String name,
      String headline,
      List<String> places,
      String scope,
      List<String> caveats,
      String onSearches,
      List<Finding> findings,
      List<Finding> failures,
      List<HtmlTable> failed,
      boolean hasFewFailures,
      List<String> methods,
      List<String> problems,
      List<PageFigures.Item> figures,
      List<String> notes,
      List<SearchBlock> searches,
      List<ClaimFinding> claims,
      List<HtmlTable> tables,
      String job,
      List<Finding> formulas,
      List<Finding> machine,
      String style,
      String library,
      String script) {}

  private final Summaries summaries;
  private final Verdict verdict;
  private final List<Finding> failures;
  private final PageFigures pageFigures;
  private final List<String> notes;
  private final List<SearchBlock> searches = new ArrayList<>();
  private final List<ClaimFinding> claims;

  /** A page whose {@code notes} say which figures are missing, and why. */
  Page(
      Summaries summaries,
      Verdict verdict,
      List<Finding> failures,
      PageFigures pageFigures,
      List<String> notes) {
    this.summaries = summaries;
    this.verdict = verdict;
    this.failures = failures;
    this.pageFigures = pageFigures;
    this.notes = new ArrayList<>(notes);
    claims = summaries.study().claims().stream().map(Page::shortened).toList();
    for (ConfigurationSummary winner : summaries.select(Selection.ALL)) {
      SearchOutcome search = winner.search();
      if (search != null && searches.size() < MOST_SEARCHES) {
        searches.add(
            new SearchBlock(
                searches.size() + 1,
                search.subject(),
                summaries.problemName(winner),
                DisplayNames.oneLine(winner.label()),
                search.yaml(),
                search.warnings(),
                search.remarks(),
                pageFigures.of(search.configId())));
      }
    }
    if (pageFigures.leftOut() > 0) {
      this.notes.add("The page has no room for " + pageFigures.leftOut() + " more figures.");
    }
    if (searches.size() < summaries.study().searches().size()) {
      this.notes.add("The page has room for the first " + searches.size() + " searches.");
    }
  }

  private static ClaimFinding shortened(ClaimFinding claim) {
    List<String> points =
        claim.points().stream().map(point -> DisplayNames.shortened(point, LONGEST_POINT)).toList();
    return new ClaimFinding(claim.problem(), claim.text(), points, claim.isWarning());
  }

  /** The page, with as many rows as fit of the {@code tables} and of the {@code failed} runs. */
  byte[] render(List<Table> tables, Table failed) {
    Template template =
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .withLoader(name -> new StringReader(resource(name + ".html")))
            .compile(resource("page.html"));
    for (int rows = MOST_ROWS; ; rows /= 2) {
      byte[] page =
          template.execute(content(tables, failed, rows)).getBytes(StandardCharsets.UTF_8);
      if (page.length <= MOST_BYTES || rows == 0) {
        return page;
      }
    }
  }

  private Content content(List<Table> tables, Table failed, int rows) {
    Study study = summaries.study();
    Function<Table, HtmlTable> shown =
        table -> HtmlTable.of(table.cut(rows, MOST_COLUMNS, "the page has no room for more"));
    return new Content(
        study.name(),
        verdict.headline(),
        verdict.ownPlaces(),
        verdict.scope(),
        verdict.caveats(),
        verdict.onSearches(),
        verdict.findings(),
        failures,
        failures.isEmpty() ? List.of() : List.of(shown.apply(failed)),
        failed.lines().size() <= FEW_FAILURES,
        summaries.labels().stream().limit(MOST_METHODS).map(DisplayNames::oneLine).toList(),
        problems(),
        pageFigures.of(""),
        notes,
        searches,
        claims,
        tables.stream().map(shown).toList(),
        start(study.jobText()),
        pairs(study.methodTexts()),
        pairs(study.machine()),
        resource("page.css"),
        resource(LIBRARY),
        SCRIPTS.stream().map(Page::resource).collect(Collectors.joining("\n")));
  }

  /** None if there is no choice. */
  private List<String> problems() {
    List<String> problems =
        summaries.select(Selection.ALL).stream()
            .map(summaries::problemName)
            .distinct()
            .limit(MOST_PROBLEMS)
            .toList();
    return problems.size() > 1 ? problems : List.of();
  }

  private static List<Finding> pairs(Map<String, String> texts) {
    return texts.entrySet().stream()
        .limit(MOST_METHODS)
        .map(entry -> new Finding(entry.getKey(), start(entry.getValue())))
        .toList();
  }

  private static String start(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "\n…" : text;
  }

  private static String resource(String name) {
    try (InputStream file =
        Objects.requireNonNull(
            Page.class.getResourceAsStream("/org/visweep/report/" + name), name)) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
