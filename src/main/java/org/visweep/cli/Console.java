package org.visweep.cli;

import java.io.PrintWriter;

/**
 * A command's output streams.
 *
 * @param out results
 * @param err progress and messages
 * @param isTerminal whether someone is watching {@code err}, so that a bar may redraw itself
 */
public record Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
  public void tell(String message) {
    err.println(message);
    err.flush();
  }
}
