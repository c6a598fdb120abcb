package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A process that a test has started, as a user would from a shell. */
final class Launch implements AutoCloseable {
  static final Path VISWEEP = Path.of("scripts/visweep").toAbsolutePath();
  static final Path SUBMIT = Path.of("scripts/submit").toAbsolutePath();

  /**
   * Variables that spare short-lived JVMs the optimising compiler, which takes half of their time,
   * and the verification of Spark's classes. The unit tests verify the generated classes.
   */
  static final Map<String, String> QUICK =
      Map.of(
          "JAVA_TOOL_OPTIONS",
          "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote");

  private static final long TIMEOUT_SECONDS = 240;

  private final Process process;
  private final Path out;
  private final Path err;

  /**
   * Starts {@code command} in {@code folder}, with more variables in its {@code environment}. A
   * list among its words stands for its items.
   */
  Launch(Path folder, Map<String, String> environment, Object... command) throws IOException {
    out = Files.createTempFile(folder, ".out", "");
    err = Files.createTempFile(folder, ".err", "");
    ProcessBuilder builder = new ProcessBuilder(words(List.of(command)).toList());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().keySet().removeIf(name -> name.matches("(SPARK|HADOOP|YARN|AWS)_.*"));
    builder.environment().putAll(environment);
    process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  private static Stream<String> words(Object word) {
    return word instanceof List<?> items
        ? items.stream().flatMap(Launch::words)
        : Stream.of(word.toString());
  }

  /** Runs {@code command} to its end, which must be a success. */
  static Launch succeed(Path folder, Object... command) throws IOException, InterruptedException {
    return new Launch(folder, Map.of(), command).expect(0);
  }

  /** Waits for the end, which must come with {@code status}. */
  Launch expect(int status) throws InterruptedException {
    try (Launch self = this) {
      assertThat(process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS))
          .as("it ends; so far: " + self.err())
          .isTrue();
      assertThat(process.exitValue()).as(self.err()).isEqualTo(status);
    }
    return this;
  }

  /** Waits until {@code condition} holds, which it must before the process ends. */
  void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
    while (!condition.getAsBoolean()) {
      if (!process.isAlive() || System.nanoTime() > deadline) {
        assertThat(condition.getAsBoolean())
            .as("the awaited moment came; so far: " + err())
            .isTrue();
      }
      Thread.sleep(2);
    }
  }

  /** Waits until {@code condition} holds, whichever process sees to that. */
  static void eventually(String what, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime()).as("in time, " + what).isLessThan(deadline);
      Thread.sleep(100);
    }
  }

  /** The files in a folder, which a sweep may be changing, or which may not exist. */
  static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : Stream.of(names).sorted().toList();
  }

  /** How many threads of this process, which is a JVM, are inside a {@code method} now. */
  long threadsIn(String method) {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin/jcmd");
    try {
      String dump = succeed(out.getParent(), jcmd, process.pid(), "Thread.print").out();
      return Stream.of(dump.split("\n\n", -1)).filter(stack -> stack.contains(method)).count();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  Process process() {
    return process;
  }

  String out() {
    return read(out);
  }

  String err() {
    return read(err);
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
