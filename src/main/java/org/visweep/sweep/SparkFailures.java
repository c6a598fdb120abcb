package org.visweep.sweep;

import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Finds the one line that matters in what Spark throws. */
public final class SparkFailures {
  /** How Spark 3.5 and 4 alike name a file that they could not read. */
  private static final Pattern UNREADABLE =
      Pattern.compile("^(?:\\[\\S+] )?Encountered error while reading file (\\S+?)\\.?(?: |$)");

  private SparkFailures() {}

  /** The failure's deepest cause, or the file that Spark could not read, as a short message. */
  public static IOException explain(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null && !UNREADABLE.matcher(line(cause)).find()) {
      cause = cause.getCause();
    }
    String line = line(cause);
    Matcher file = UNREADABLE.matcher(line);
    if (file.find()) {
      return new IOException(
          file.group(1) + " is damaged, or changed while it was read; 'run' repairs the folder",
          failure);
    }
    return new IOException(
        cause instanceof OutOfMemoryError
            ? "out of memory (" + line + "); raise VISWEEP_MEMORY, or Spark's memory settings"
            : line,
        failure);
  }

  /** Puts the whole stack trace into Spark's log. */
  public static void log(Throwable failure) {
    LoggerFactory.getLogger(SparkFailures.class).error("a command failed", failure);
  }

  private static String line(Throwable fault) {
    return Objects.requireNonNullElse(fault.getMessage(), fault.toString())
        .lines()
        .findFirst()
        .orElse("");
  }
}
