package org.visweep.cli;

import java.io.IOException;
import java.util.List;
import org.visweep.input.FileOrigin;
import org.visweep.job.Job;
import org.visweep.job.MemoryEstimate;
import org.visweep.results.Lock;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Store;
import org.visweep.solver.Recording;
import org.visweep.sweep.Cluster;
import org.visweep.sweep.Progress;
import org.visweep.sweep.Sweep;

/** What {@code solve --out} does: a sweep on this machine's threads, without a report. */
record LocalSweep(JobReader reader, int threads, boolean retries, Console console) {
  /**
   * The {@code wanted} threads as far as the heap allows, or one if the {@code job} times each run
   * alone. Refuses a job that is too large for one.
   */
  static int threadsFor(Job job, int wanted) {
    MemoryEstimate.of(job).requireWithinHeap();
    long fitting = Runtime.getRuntime().maxMemory() / MemoryEstimate.forEachThread(job);
    boolean isSolo = job.protocol().recording().timing() == Recording.Timing.SOLO;
    return isSolo ? 1 : (int) Math.max(1, Math.min(wanted, fitting));
  }

  /** Sweeps into the folder at a path or a URI, and returns the exit status. */
  int into(String location) throws IOException, InterruptedException {
    Store out =
        FileOrigin.isUri(location)
            ? new Cluster(null, List.of()).store(location)
            : Store.onDisk(location);
    reader.draft().map(MemoryEstimate::of).ifPresent(MemoryEstimate::requireWithinHeap);
    try (Lock lock = ResultsFolder.openOrCreate(out).lock(console::tell)) {
      Job job = reader.complete(lock.folder().routes());
      int fitting = threadsFor(job, threads);
      Progress progress = new Progress(console.err(), console.isTerminal());
      Sweep sweep = new Sweep(job, lock, new Sweep.Options(retries, false), progress);
      SweepEnding ending = SweepEnding.of(sweep, () -> sweep.runOnThreads(fitting), out, console);
      if (ending.isComplete()) {
        lock.folder().dropReport();
      }
      return ending.status();
    }
  }
}
