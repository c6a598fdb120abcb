package org.visweep.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.net.NetUtils;

/**
 * A process's entry in a results folder's lock, encoded entirely in the name of a file.
 *
 * @param started the process's start time, which distinguishes it from a later process with the
 *     same id
 */
record LockFile(long process, long started, String unique, String machine) {
  static final String THIS_MACHINE = thisMachine();

  private static final long CLOCK_SLACK_MILLIS = 5000;
  private static final Pattern NAME = Pattern.compile("(\\d{1,18})_(\\d{1,18})_(\\w+)_(.*)");

  /** A new lock file for this process, which runs on {@code machine}. */
  static LockFile fresh(String machine) {
    ProcessHandle self = ProcessHandle.current();
    return new LockFile(
        self.pid(), startMillis(self), UUID.randomUUID().toString().substring(0, 8), machine);
  }

  static Optional<LockFile> parse(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        ? Optional.of(
            new LockFile(
                Long.parseLong(parts.group(1)),
                Long.parseLong(parts.group(2)),
                parts.group(3),
                parts.group(4)))
        : Optional.empty();
  }

  String name() {
    return process + "_" + started + "_" + unique + "_" + machine;
  }

  /** Whether this machine runs the process. A zombie has no command line. */
  boolean runsHere() {
    return ProcessHandle.of(process)
        .filter(found -> found.info().commandLine().isPresent())
        .filter(found -> Math.abs(startMillis(found) - started) < CLOCK_SLACK_MILLIS)
        .isPresent();
  }

  @Override
  public String toString() {
    return "process " + process + " on " + machine.replaceFirst("\\+.*", "");
  }

  private static long startMillis(ProcessHandle process) {
    return process.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
  }

  /**
   * The host name, the boot id and the PID namespace. Cloned machines share the first and the last,
   * and containers may share the first two.
   */
  private static String thisMachine() {
    String name;
    try {
      name =
          String.join(
              "+",
              Files.readString(Path.of("/proc/sys/kernel/hostname")),
              Files.readString(Path.of("/proc/sys/kernel/random/boot_id")),
              Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString());
    } catch (IOException | UnsupportedOperationException e) {
      long boot = ProcessHandle.of(1).map(LockFile::startMillis).orElse(0L);
      name = NetUtils.getLocalHostname() + "+" + boot;
    }
    return name.replaceAll("[^a-zA-Z0-9.+-]", "");
  }
}
