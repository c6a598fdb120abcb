package org.visweep.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;

/** Keeps {@code target/clusters.md}: a row for each test, and a column for each Spark. */
final class TrialTable implements TestWatcher {
  private final SortedSet<String> columns = new TreeSet<>();
  private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();

  @Override
  public void testSuccessful(ExtensionContext test) {
    record(test, "holds");
  }

  @Override
  public void testFailed(ExtensionContext test, Throwable cause) {
    record(test, "FAILS");
  }

  private void record(ExtensionContext test, String outcome) {
    String column = test.getParent().orElseThrow().getDisplayName();
    columns.add(column);
    rows.computeIfAbsent(test.getDisplayName(), unused -> new LinkedHashMap<>())
        .put(column, outcome);
    List<String> lines = new ArrayList<>();
    lines.add(line("", List.copyOf(columns)));
    lines.add("|---".repeat(columns.size() + 1) + "|");
    rows.forEach(
        (name, cells) ->
            lines.add(
                line(name, columns.stream().map(key -> cells.getOrDefault(key, "")).toList())));
    try {
      Files.write(Path.of("target/clusters.md"), lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String line(String name, List<String> cells) {
    return "| " + name + " | " + String.join(" | ", cells) + " |";
  }
}
