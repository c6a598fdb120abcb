package org.visweep.problem.python;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Passes on what a process prints to standard error, and keeps its end. */
final class OutputTail {
  private static final int KEPT_CHARACTERS = 2000;
  private static final int KEPT_LINES = 8;
  private static final long DRAIN_MILLIS = 500;

  private final Thread reader;
  private volatile String tail = "";

  private OutputTail(InputStream stream) {
    reader = new Thread(() -> pass(stream), "visweep-python-output");
    reader.setDaemon(true);
  }

  static OutputTail of(InputStream stream) {
    OutputTail output = new OutputTail(stream);
    output.reader.start();
    return output;
  }

  private void pass(InputStream stream) {
    char[] chunk = new char[KEPT_CHARACTERS];
    try (Reader text = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
      for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
        String printed = new String(chunk, 0, count);
        System.err.print(printed);
        String all = tail + printed;
        tail = all.substring(Math.max(0, all.length() - KEPT_CHARACTERS));
      }
    } catch (IOException closed) {
      // The process has ended.
    }
  }

  /** The last lines of a process that has ended, each after a line break. */
  String lastLines() throws InterruptedException {
    reader.join(DRAIN_MILLIS);
    List<String> lines = tail.lines().filter(line -> !line.isBlank()).toList();
    List<String> last = lines.subList(Math.max(0, lines.size() - KEPT_LINES), lines.size());
    return last.isEmpty() ? "" : "\n" + String.join("\n", last);
  }
}
