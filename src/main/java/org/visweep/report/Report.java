package org.visweep.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visweep.report.drawing.Drawing;
import org.visweep.report.drawing.Pgfplots;
import org.visweep.report.figure.Figures;
import org.visweep.report.figure.ReportFigure;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.Table;
import org.visweep.report.table.TableFormat;

/** Writes a study's tables, its figures and its page. */
public final class Report {
  private static final int MOST_TERMINAL_ROWS = 250;
  private static final int MOST_TERMINAL_COLUMNS = 40;

  private Report() {}

  /**
   * Gives {@code sink} each file's path within the results folder, and its content. Returns the
   * tables as text for a terminal, followed by a line for each figure that could not be drawn.
   */
  public static String write(Study study, BiConsumer<String, byte[]> sink) {
    // The drawing libraries load while Spark works.
    CompletableFuture<String> obstacle =
        CompletableFuture.runAsync(Drawing::rehearse)
            .handle((done, failure) -> failure == null ? "" : String.valueOf(failure.getCause()));
    Summaries summaries = new Summaries(study, study.tables(), study.figures());
    List<Table> tables = Tables.of(summaries);
    Verdict verdict = new Verdict(summaries);
    Failures failures = new Failures(summaries);
    List<Table> rankings =
        Stream.concat(verdict.overall().stream(), Stream.of(verdict.table()))
            .filter(table -> !table.lines().isEmpty())
            .map(table -> table.namedApartFrom(tables))
            .toList();
    Table failed = failures.table().namedApartFrom(tables);
    List<Table> paged = Stream.concat(rankings.stream(), tables.stream()).toList();
    paged.forEach(table -> write(table, sink));
    if (!failed.lines().isEmpty()) {
      write(failed, sink);
    }
    Figures figures = Figures.of(summaries);
    List<String> notes = new ArrayList<>(figures.notes());
    List<ReportFigure> placedFigures = new ArrayList<>(figures.placedFigures());
    placedFigures.addAll(
        SearchPlots.of(summaries, placedFigures.stream().map(ReportFigure::name).toList()));
    boolean canDraw = obstacle.join().isEmpty();
    if (!canDraw) {
      notes.add("This Java cannot draw; install FreeType and HarfBuzz (" + obstacle.join() + ").");
    }
    Map<String, String> svgs = new HashMap<>();
    for (ReportFigure placed : placedFigures.stream().filter(ReportFigure::hasFiles).toList()) {
      String path = "figures/" + placed.name();
      sink.accept(path + ".csv", placed.figure().csv().getBytes(UTF_8));
      if (canDraw) {
        Drawing drawing = Drawing.of(placed.figure().graphic(), placed.style());
        sink.accept(path + ".svg", drawing.svg().getBytes(UTF_8));
        sink.accept(path + ".pdf", drawing.pdf());
        sink.accept(path + ".tex", Pgfplots.of(placed).getBytes(UTF_8));
        svgs.put(placed.name(), drawing.svg());
      }
    }
    Page page =
        new Page(
            summaries, verdict, failures.findings(), new PageFigures(placedFigures, svgs), notes);
    sink.accept("report.html", page.render(paged, failed));
    List<Table> shown = new ArrayList<>(tables);
    if (!study.searches().isEmpty()) {
      verdict.overall().ifPresent(shown::add);
    }
    List<String> warnings = new ArrayList<>(verdict.warnings());
    warnings.removeIf(
        warning -> tables.stream().anyMatch(table -> table.notes().contains(warning)));
    if (!verdict.onSearches().isEmpty()) {
      warnings.add(verdict.onSearches() + " report.html lists them under 'Searches'.");
    }
    return terminal(
        shown,
        verdict.ownPlaces(),
        warnings,
        study.figures().isEmpty() && canDraw ? List.of() : notes);
  }

  private static void write(Table table, BiConsumer<String, byte[]> sink) {
    for (TableFormat format : TableFormat.values()) {
      String path = "tables/" + table.name() + "." + format.extension();
      sink.accept(path, format.render(table).getBytes(UTF_8));
    }
  }

  private static String terminal(
      List<Table> tables, List<String> places, List<String> warnings, List<String> notes) {
    List<String> parts = new ArrayList<>();
    for (Table table : tables) {
      String wayOut = "all of it is in tables/" + table.name() + ".txt";
      parts.add(
          TableFormat.TEXT.render(table.cut(MOST_TERMINAL_ROWS, MOST_TERMINAL_COLUMNS, wayOut)));
    }
    parts.add(section("Your methods", places));
    parts.add(section("Warnings", warnings));
    parts.add(section("Figures", notes));
    parts.removeIf(String::isEmpty);
    return String.join("\n", parts);
  }

  private static String section(String heading, List<String> lines) {
    return lines.isEmpty()
        ? ""
        : lines.stream()
            .map(DisplayNames::oneLine)
            .collect(Collectors.joining("\n", heading + "\n", "\n"));
  }
}
