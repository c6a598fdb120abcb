package org.visweep.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.visweep.report.Verdict.Finding;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.HtmlTable;
import org.visweep.report.table.Table;
import org.visweep.report.table.Words;

/** The report as one HTML file that needs no network, and stays small however large the study. */
final class Page {
  private static final int MOST_BYTES = 4_500_000;
  private static final int MOST_FIGURE_BYTES = 2_500_000;
  private static final int MOST_ROWS = 500;
  private static final int MOST_COLUMNS = 60;
  private static final int MOST_METHODS = 200;
  private static final int LONGEST_TEXT = 50_000;

  /** A drawn figure. */
  record Picture(String name, String svg, String caption) {}

  /** All that the template reads. */
  private record Content(
      String name,
      String headline,
      String scope,
      List<String> caveats,
      List<Finding> findings,
      List<Finding> failures,
      List<String> methods,
      List<Picture> pictures,
      List<String> notes,
      List<HtmlTable> tables,
      String job,
      List<Finding> formulas,
      List<Finding> machine,
      String style,
      String script) {}

  private final Summaries summaries;
  private final Verdict verdict;
  private final List<Picture> pictures = new ArrayList<>();
  private final List<String> notes;

  /** {@code notes} say which figures are missing, and why. */
  Page(Summaries summaries, List<Picture> drawn, List<String> notes) {
    this.summaries = summaries;
    this.verdict = new Verdict(summaries);
    this.notes = new ArrayList<>(notes);
    long size = 0;
    for (Picture picture : drawn) {
      size += picture.svg.length();
      if (size <= MOST_FIGURE_BYTES) {
        pictures.add(picture);
      }
    }
    if (pictures.size() < drawn.size()) {
      this.notes.add("The folder figures has " + (drawn.size() - pictures.size()) + " more.");
    }
  }

  /** The page, with as many rows of {@code tables} as fit. */
  byte[] render(List<Table> tables) {
    Template template = Mustache.compiler().emptyStringIsFalse(true).compile(resource("page.html"));
    List<Table> all = new ArrayList<>(tables);
    Table ranking = verdict.table();
    if (!ranking.lines().isEmpty()) {
      all.add(0, ranking);
    }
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
        summaries.labels().stream().limit(MOST_METHODS).map(Words::oneLine).toList(),
        pictures,
        notes,
        tables.stream().map(table -> HtmlTable.of(table.cut(rows, MOST_COLUMNS, wayOut))).toList(),
        start(study.jobText()),
        pairs(study.methodTexts()),
        pairs(study.machine()),
        resource("page.css"),
        resource("page.js"));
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
    try (InputStream file = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
