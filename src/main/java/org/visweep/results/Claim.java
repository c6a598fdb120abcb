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
 * A process's claim to a results folder, which is all in the name of its file.
 *
 * @param started when the process did, which tells it from a later one with its number
 */
record Claim(long process, long started, String unique, String machine) {
  static final String THIS_MACHINE = thisMachine();

  private static final long CLOCK_SLACK_MILLIS = 5000;
  private static final Pattern NAME = Pattern.compile("(\\d{1,18})_(\\d{1,18})_(\\w+)_(.*)");

  /** A new claim of this process, which runs on {@code machine}. */
  static Claim fresh(String machine) {
    ProcessHandle self = ProcessHandle.current();
    return new Claim(
        self.pid(), startMillis(self), UUID.randomUUID().toString().substring(0, 8), machine);
  }

  static Optional<Claim> parse(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        ? Optional.of(
            new Claim(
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
   * The host's name, its boot and its space of process numbers: cloned machines share the first and
   * the last, and containers may share the first two.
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
      long boot = ProcessHandle.of(1).map(Claim::startMillis).orElse(0L);
      name = NetUtils.getLocalHostname() + "+" + boot;
    }
    return name.replaceAll("[^a-zA-Z0-9.+-]", "");
  }
}
