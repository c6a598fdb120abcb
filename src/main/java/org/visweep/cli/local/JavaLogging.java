package org.visweep.cli.local;

import java.io.IOException;
import java.util.logging.LogManager;

/**
 * Starts {@code java.util.logging}, which Janino uses. Its usual start opens every jar in search of
 * another back end, which takes a fifth of a small job's time.
 */
final class JavaLogging {
  private static final String SETTINGS = "java.util.logging.config.file";

  private JavaLogging() {}

  /** A start that cannot read its settings leaves the search out; they are read afterwards. */
  static void start() {
    if (System.getProperty(SETTINGS) != null) {
      return;
    }
    System.setProperty(SETTINGS, "");
    LogManager manager;
    try {
      manager = LogManager.getLogManager();
    } finally {
      System.clearProperty(SETTINGS);
    }
    try {
      manager.readConfiguration();
    } catch (IOException noSettings) {
      // The usual start passes over this too.
    }
  }
}
