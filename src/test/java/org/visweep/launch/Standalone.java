package org.visweep.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The master and the workers of {@code scripts/local-cluster}, seen through their logs. */
final class Standalone implements AutoCloseable {
  /** The words for {@code submit} of a long sweep under dynamic allocation. */
  private static final List<String> GROWING_SWEEP =
      List.of(
          "--conf=spark.dynamicAllocation.enabled=true",
          "--conf=spark.dynamicAllocation.executorAllocationRatio=0.3",
          "--conf=spark.default.parallelism=1",
          "--executor-cores=1",
          "--name=growing",
          "run",
          Path.of("jobs/quickstart.yaml").toAbsolutePath().toString(),
          "--set=seeds=1..750",
          "--out");

  private final Path state;
  private final Map<String, String> environment;
  private final String url;

  Standalone(Path state, Map<String, String> variables) throws IOException, InterruptedException {
    this.state = Files.createDirectories(state);
    environment = new HashMap<>(variables);
    environment.put("VISWEEP_CLUSTER", state.toString());
    url = script("start").out().lines().reduce((first, second) -> second).orElseThrow();
  }

  private Launch script(String action) throws IOException, InterruptedException {
    Path script = Path.of("scripts/local-cluster").toAbsolutePath();
    return new Launch(state, environment, script, action).expect(0);
  }

  String url() {
    return url;
  }

  ProcessHandle worker(int number) {
    String pid = Launch.read(state.resolve("worker" + number + ".pid"));
    return ProcessHandle.of(Long.parseLong(pid.strip())).orElseThrow();
  }

  private Stream<String> workers() {
    return Launch.names(state).stream().filter(name -> name.matches("worker\\d+"));
  }

  /** That sweep must get both workers, ask for more than its first four, and stop on SIGTERM. */
  void assertGrowth(Path folder) throws IOException, InterruptedException {
    Path out = folder.resolve("growing");
    try (Launch sweep =
        new Launch(
            folder, environment, Launch.SUBMIT, "--master", url, GROWING_SWEEP, out.toUri())) {
      Launch.eventually("both workers solve", () -> busyWorkers() == 2);
      sweep.await(() -> !Launch.names(out.resolve("runs")).isEmpty());
      Launch.eventually("Spark asks for more", () -> executorsWanted() > 4);
      sweep.process().destroy();
      sweep.expect(143);
    }
  }

  /** How many workers have begun to solve runs of that sweep, whose stage 0 probes the folder. */
  private long busyWorkers() {
    String log = Launch.read(state.resolve("master.log"));
    Matcher application = Pattern.compile("Registered app growing with ID (\\S+)").matcher(log);
    return !application.find()
        ? 0
        : workers()
            .map(name -> errors(state.resolve(name).resolve(application.group(1))))
            .filter(Pattern.compile("Running task \\S+ in stage [1-9]").asPredicate())
            .count();
  }

  /** How many executors the master was last asked for. */
  private int executorsWanted() {
    String log = Launch.read(state.resolve("master.log"));
    String last = log.substring(log.lastIndexOf("requested executors")).lines().findFirst().get();
    return Integer.parseInt(last.replaceFirst(".* -> (\\d+)\\).*", "$1"));
  }

  /** How many drivers have ended with status 0, which is the only end of a supervised one. */
  long finishedDrivers() {
    return workers()
        .flatMap(name -> Launch.read(state.resolve(name + ".log")).lines())
        .filter(line -> line.matches(".*Driver \\S+ exited successfully.*"))
        .count();
  }

  /** The standard error of all drivers that workers have run. */
  String driverOutput() {
    return workers().map(name -> errors(state.resolve(name))).collect(Collectors.joining());
  }

  /** The standard error of all executors. */
  String executorOutput() {
    return workers()
        .map(state::resolve)
        .flatMap(worker -> Launch.names(worker).stream().map(worker::resolve))
        .map(Standalone::errors)
        .collect(Collectors.joining());
  }

  /** The files {@code stderr} in the folders just below {@code parent}. */
  private static String errors(Path parent) {
    return Launch.names(parent).stream()
        .map(name -> parent.resolve(name).resolve("stderr"))
        .filter(Files::exists)
        .map(Launch::read)
        .collect(Collectors.joining());
  }

  @Override
  public void close() throws IOException, InterruptedException {
    script("stop");
  }
}
