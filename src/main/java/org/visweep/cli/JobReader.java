package org.visweep.cli;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.visweep.job.DryRun;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.job.search.Searches;
import org.visweep.problem.traffic.RouteArchive;

/** Reads a command's job in two steps, so that a mistake in it never waits for route generation. */
public final class JobReader {
  private final JobSource source;
  private final Console console;
  private final Set<String> told = new HashSet<>();
  private final Optional<Job> draft;

  /** Takes the first step, which refuses a job with a mistake. */
  public JobReader(JobSource source, Console console) {
    this.source = source;
    this.console = console;
    draft = withWarnings(() -> source.draft().map(JobReader::tried));
  }

  public JobSource source() {
    return source;
  }

  /** The job as {@link JobSource#draft} gives it. */
  public Optional<Job> draft() {
    return draft;
  }

  /** Validates the job, and loads every file that it names into the source. */
  public void gatherFiles() {
    if (draft.isEmpty()) {
      complete(RouteArchive.NONE);
    }
  }

  /** The job, ready to be solved. Routes that the {@code archive} lacks are generated. */
  public Job complete(RouteArchive archive) {
    return draft
        .filter(job -> !job.hasPlaceholderRoutes())
        .orElseGet(() -> withWarnings(() -> tried(source.read(archive, console::tell))));
  }

  private static Job tried(Job job) {
    DryRun.of(job);
    if (job.searches() > 0 && !job.hasPlaceholderRoutes()) {
      Searches.requireTrials(job);
    }
    return job;
  }

  /** Warnings are shown even if the job is refused, for they may explain why. */
  private <T> T withWarnings(Supplier<T> reading) {
    try {
      return reading.get();
    } finally {
      source.files().reading().warnings().all().stream().filter(told::add).forEach(console::tell);
    }
  }
}
