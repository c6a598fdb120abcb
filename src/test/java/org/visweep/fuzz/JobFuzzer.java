package org.visweep.fuzz;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.visweep.input.InputException;
import org.visweep.input.SourceFiles;
import org.visweep.job.DryRun;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.job.MemoryEstimate;

/** Reads any bytes as a job file, and asks an accepted job for its last run. */
public final class JobFuzzer {
  /** A job with a million of anything is valid and rightly slow, which would hide real hangs. */
  private static final Pattern LARGE_NUMBER =
      Pattern.compile("(?<![.\\d])\\d{4}|\\.\\.\\d{3}|\\d[eE]\\+?\\d|\\d *(\\^|\\*\\*)");

  /** A job may name any file; the fuzzer keeps to the job's own folder, which does not exist. */
  private static final Pattern OTHER_FOLDER =
      Pattern.compile("(?<![\\w)] |\\w|\\))[/\\\\]|\\.\\.[/\\\\]");

  private static final long LARGEST_TRIAL = 1_000_000;

  private JobFuzzer() {}

  /** Has the classes instrumented first, which Jazzer might otherwise take for a hang. */
  public static void fuzzerInitialize() {
    fuzzerTestOneInput("{problems: disc, methods: pc}".getBytes(StandardCharsets.UTF_8));
  }

  /** The entry point that Jazzer calls. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (LARGE_NUMBER.matcher(text).find() || OTHER_FOLDER.matcher(text).find()) {
      return;
    }
    Job job;
    try {
      job = new JobSource(SourceFiles.of(Path.of("absent", "job.yaml"), bytes), List.of()).read();
      if (MemoryEstimate.of(job).bytes() < LARGEST_TRIAL && job.cases().size() < 20) {
        DryRun.of(job);
      }
    } catch (InputException refusal) {
      return;
    }
    if (job.run(job.size() - 1).id().length() != 32) {
      throw new AssertionError("a run has no proper id");
    }
  }
}
