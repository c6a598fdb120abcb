package org.visweep.problem.python;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visweep.input.PythonFiles;
import org.visweep.input.Resources;

/** Gives each thread one worker, and ends those that are overdue or whose thread has ended. */
final class PythonWorkers {
  private static final long TICK_MILLIS = 100;
  private static final ThreadLocal<@Nullable PythonWorker> OWN = new ThreadLocal<>();
  private static final Set<PythonWorker> ALL = ConcurrentHashMap.newKeySet();

  /** For the files of each digest: the worker's script, and then where Python finds them. */
  private static final Map<String, List<Path>> UNPACKED = new HashMap<>();

  static {
    Thread watchdog = new Thread(PythonWorkers::watch, "visweep-python-watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> ALL.forEach(PythonWorker::kill)));
  }

  private PythonWorkers() {}

  /** This thread's worker, which is started if it has none that lives and has these files. */
  static PythonWorker ofThread(PythonFiles files) {
    PythonWorker own = OWN.get();
    if (own != null && own.serves(files)) {
      return own;
    }
    if (own != null) {
      own.kill();
    }
    own = start(files);
    OWN.set(own);
    ALL.add(own);
    return own;
  }

  private static PythonWorker start(PythonFiles files) {
    try {
      List<String> command = new ArrayList<>(List.of(files.interpreter(), "-B", "-u"));
      unpacked(files).forEach(path -> command.add(path.toString()));
      ProcessBuilder builder = new ProcessBuilder(command);
      // Each core has a worker of its own, and JAX would otherwise round to single precision.
      builder.environment().putIfAbsent("OMP_NUM_THREADS", "1");
      builder.environment().putIfAbsent("JAX_ENABLE_X64", "1");
      return new PythonWorker(files, builder.start());
    } catch (IOException e) {
      throw new PythonFailure(
          e.getMessage() + "; set PYSPARK_PYTHON to a Python with NumPy that all machines have");
    }
  }

  private static synchronized List<Path> unpacked(PythonFiles files) throws IOException {
    List<Path> paths = UNPACKED.get(files.digest());
    if (paths == null) {
      Path folder = Files.createTempDirectory("visweep-python-");
      folder.toFile().deleteOnExit();
      Path script =
          Files.writeString(
              folder.resolve("visweep-worker.py"), Resources.read("worker.py").text());
      script.toFile().deleteOnExit();
      paths = Stream.concat(Stream.of(script), files.unpack(folder).stream()).toList();
      UNPACKED.put(files.digest(), paths);
    }
    return paths;
  }

  private static void watch() {
    while (true) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
      ALL.removeIf(PythonWorker::endIfDue);
    }
  }
}
