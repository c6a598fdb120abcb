package org.visweep.input;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What a job is allowed to say but may not mean. A text that is read many times, as for each
 * problem of a grid, warns once.
 */
public final class Warnings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_WARNINGS = 20;

  private final Set<String> messages = new LinkedHashSet<>();

  /** The warnings in the order in which they arose. */
  public synchronized List<String> all() {
    return List.copyOf(messages);
  }

  synchronized void add(Supplier<String> message) {
    if (messages.size() < MAX_WARNINGS) {
      messages.add(message.get());
    }
    if (messages.size() == MAX_WARNINGS) {
      messages.add("warning: only the first " + MAX_WARNINGS + " warnings are shown");
    }
  }
}
