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
import java.util.stream.Stream;
import org.visweep.job.claims.ClaimFinding;
import org.visweep.job.output.Selection;
import org.visweep.job.search.SearchOutcome;
import org.visweep.report.Verdict.Finding;
import org.visweep.report.figure.ReportFigure;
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
  private static final int LONGEST_TEXT = 50_000;

  private static final int LONGEST_POINT = 1500;
  private static final int MOST_SEARCHES = 400;

  /** The chart library, which the build unpacks from its makers' package. */
  private static final String LIBRARY = "echarts/dist/echarts.common.min.js";

  private record SearchBlock(
      String subject,
      String problem,
      String method,
      String yaml,
      List<String> warnings,
      List<PageFigures.Item> figures) {}

  /** All that the template reads. */
  private record Content(
      String name,
      String headline,
      String scope,
      List<String> caveats,
      List<Finding> findings,
      List<Finding> failures,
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
  private final PageFigures pageFigures;
  private final List<String> notes;
  private final List<SearchBlock> searches = new ArrayList<>();
  private final List<ClaimFinding> claims;

  /**
   * A page with these {@code placedFigures}.
   *
   * @param svgs of those that have been drawn, by their names
   * @param notes which figures are missing, and why
   */
  Page(
      Summaries summaries,
      Verdict verdict,
      List<ReportFigure> placedFigures,
      Map<String, String> svgs,
      List<String> notes) {
    this.summaries = summaries;
    this.verdict = verdict;
    this.notes = new ArrayList<>(notes);
    pageFigures = new PageFigures(placedFigures, svgs);
    claims = summaries.study().claims().stream().map(Page::shortened).toList();
    for (ConfigurationSummary winner : summaries.select(Selection.ALL)) {
      SearchOutcome search = winner.search();
      if (search != null && searches.size() < MOST_SEARCHES) {
        searches.add(
            new SearchBlock(
                search.subject(),
                summaries.problemName(winner),
                DisplayNames.oneLine(winner.label()),
                search.yaml(),
                search.warnings(),
                pageFigures.of(search.configId())));
      }
    }
    if (pageFigures.leftOut() > 0) {
      this.notes.add(
          "The page has no room for " + pageFigures.leftOut() + " more; see the folder figures.");
    }
    if (searches.size() < summaries.study().searches().size()) {
      this.notes.add(
          "The page has the first " + searches.size() + " searches; searches.json has all.");
    }
  }

  private static ClaimFinding shortened(ClaimFinding claim) {
    List<String> points =
        claim.points().stream().map(point -> DisplayNames.shortened(point, LONGEST_POINT)).toList();
    return new ClaimFinding(claim.problem(), claim.text(), points, claim.isWarning());
  }

  /** The page, with as many rows of {@code tables} as fit. */
  byte[] render(List<Table> tables) {
    Template template =
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .withLoader(name -> new StringReader(resource(name + ".html")))
            .compile(resource("page.html"));
    List<Table> all = new ArrayList<>(tables);
    Table ranking = verdict.table();
    if (!ranking.lines().isEmpty()) {
      all.add(0, ranking);
    }
    verdict.overall().ifPresent(overall -> all.add(0, overall));
    for (int rows = MOST_ROWS; ; rows /= 2) {
      byte[] page = template.execute(content(all, rows)).getBytes(StandardCharsets.UTF_8);
      if (page.length <= MOST_BYTES || rows == 0) {
        return page;
      }
    }
  }

  private Content content(List<Table> tables, int rows) {
    Study study = summaries.study();
    String wayOut = "the folder tables has the job's tables in full";
    return new Content(
        study.name(),
        verdict.headline(),
        verdict.scope(),
        verdict.caveats(),
        verdict.findings(),
        verdict.failures(),
        summaries.labels().stream().limit(MOST_METHODS).map(DisplayNames::oneLine).toList(),
        problems(),
        pageFigures.of(""),
        notes,
        searches,
        claims,
        tables.stream().map(table -> HtmlTable.of(table.cut(rows, MOST_COLUMNS, wayOut))).toList(),
        start(study.jobText()),
        pairs(study.methodTexts()),
        pairs(study.machine()),
        resource("page.css"),
        resource(LIBRARY),
        resource("charts.js") + resource("page.js"));
  }

  /** Those that have something to show; none if there is no choice. */
  private List<String> problems() {
    List<String> problems =
        Stream.concat(
                pageFigures.of("").stream().map(PageFigures.Item::problem),
                searches.stream().map(SearchBlock::problem))
            .filter(problem -> !problem.isEmpty())
            .distinct()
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
