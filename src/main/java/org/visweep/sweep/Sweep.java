package org.visweep.sweep;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.input.InputException;
import org.visweep.input.Plural;
import org.visweep.input.Resources;
import org.visweep.job.Job;
import org.visweep.job.RunList;
import org.visweep.job.search.RunSelection;
import org.visweep.job.search.Searches;
import org.visweep.results.Lock;
import org.visweep.results.Recovery;
import org.visweep.results.ReportNotes;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Segment;
import org.visweep.results.SegmentArea;
import org.visweep.results.Store;
import org.visweep.results.SweepSummary;
import org.visweep.solver.Status;

/** One sweep of a job into a folder: reconcile, solve what is missing, compact, count, time. */
public final class Sweep {
  /**
   * How to go about it.
   *
   * @param retries whether runs that ended in {@code error} or {@code timeout} are solved again
   * @param failsFast whether the first {@code error} stops the sweep
   */
  public record Options(boolean retries, boolean failsFast) {}

  private final Job job;
  private final ResultsFolder folder;
  private final Store store;
  private final Lock lock;
  private final Options options;
  private final Progress progress;
  private final Instant start = Instant.now();
  private StatusCounts stored = new StatusCounts();

  /** Null while searches are yet to decide them. */
  private @Nullable RunList runs;

  private int reused;

  /** The runs of trials that this sweep has solved, which are stored by the time it reconciles. */
  private int searched;

  private final Set<String> warnings = new HashSet<>();
  private long setAside;
  private String error = "";
  private volatile boolean isInterrupted;

  /** A sweep by the holder of a folder's {@code lock}. */
  public Sweep(Job job, Lock lock, Options options, Progress progress) {
    this.job = job;
    this.runs = job.searches() == 0 ? job : null;
    this.folder = lock.folder();
    this.store = folder.store();
    this.lock = lock;
    this.options = options;
    this.progress = progress;
  }

  /** Asks, from any thread, that the sweep store what is finished and end. */
  public void interrupt() {
    isInterrupted = true;
  }

  /** Runs the sweep on Spark, and returns the summary that it has stored. */
  public SweepSummary run(SparkSession spark) throws IOException, InterruptedException {
    Tasks tasks =
        new SparkTasks(JavaSparkContext.fromSparkContext(spark.sparkContext()), plan(), job);
    if (store.isLocal() && !spark.sparkContext().isLocal()) {
      requireShared(tasks);
    }
    return run(tasks, Hardware.describe(spark), true);
  }

  /** The same on {@code threads} of this process. It measures times only on request. */
  public SweepSummary runOnThreads(int threads) throws IOException, InterruptedException {
    try (ThreadTasks tasks = new ThreadTasks(threads, plan(), job)) {
      return run(tasks, Hardware.describe(), job.showsTime());
    }
  }

  private SweepContext.Plan plan() {
    return new SweepContext.Plan(job.source(), store, lock.token());
  }

  private SweepSummary run(Tasks tasks, Map<String, String> machine, boolean mayTime)
      throws IOException, InterruptedException {
    try {
      progress.announce("Reading the folder");
      folder.reserve(summary("failed"));
      folder.write(summary("running"));
      folder.begin(job.source().text(), ReportNotes.of(job, machine));
      SweepSummary summary = summary(sweep(tasks, mayTime));
      folder.write(summary);
      folder.dropReserve();
      return summary;
    } catch (IOException e) {
      throw failed(e);
    } catch (InterruptedException e) {
      throw e;
    } catch (Exception e) {
      // Scala throws SparkException, a checked one, without declaring it.
      throw failed(SparkFailures.explain(e));
    } finally {
      progress.end();
    }
  }

  private String sweep(Tasks tasks, boolean mayTime) throws IOException, InterruptedException {
    Recovery recovery = new Recovery(store, progress::tell);
    Set<Status> retried = options.retries() ? Set.of(Status.ERROR, Status.TIMEOUT) : Set.of();
    List<Segment> earlier = recovery.segments();
    if (job.searches() > 0 && !search(StoredScores.read(earlier, retried, tasks), tasks)) {
      return isInterrupted ? "interrupted" : "failed";
    }
    RoaringBitmap missing =
        earlier.isEmpty() ? allButTrials() : reconcile(retried, tasks, recovery);
    int ready = stored.total();
    reused = Math.max(0, ready - searched);

    progress.tell(
        "%s: %s stored already, %s%s to solve%s"
            .formatted(
                Plural.counted(runs().size(), "run"),
                reused,
                job.searches() == 0 ? "" : ready - reused + " solved by the search, ",
                runs().size() - ready,
                setAside == 0
                    ? ""
                    : "; " + setAside + " of an earlier job or release are set aside"));
    progress.begin(Progress.Phase.SOLVING, runs().size() - ready);
    new Dispatcher<>(tasks, TaskSlice.Receipt.class)
        .run(
            new Backlog(runs(), missing, options.failsFast()),
            this::mustStop,
            receipt -> {
              accept(receipt.commits());
              progress.reach(stored.total() - ready);
            });
    if (stored.total() < runs().size()) {
      // Takes in what the cancelled tasks have committed.
      reconcile(Set.of(), tasks, recovery);
      return isInterrupted ? "interrupted" : "failed";
    }
    progress.announce("Joining and counting the files");
    folder.clearPending();
    Compaction.run(recovery.segments(), store, tasks);
    requireAllRows(recovery.segments(), tasks);
    progress.announce("Timing the configurations");
    Optional<Map<String, Double>> rates =
        mayTime
            ? new TimingPass(job, runs(), tasks).run(folder.rates(), () -> isInterrupted)
            : Optional.of(Map.of());
    if (rates.isEmpty()) {
      return "interrupted";
    }
    folder.keepRates(rates.get());
    return SweepSummary.COMPLETE;
  }

  /** Takes the job's searches to their ends, and returns whether it got there. */
  private boolean search(StoredScores scores, Tasks tasks)
      throws IOException, InterruptedException {
    Searches searches = new Searches(job);
    progress.tell("Searching: " + Plural.counted(searches.trials(), "trial"));
    progress.begin(Progress.Phase.SEARCHING, searches.trials());
    CommittedRuns.Receiver receiver =
        commits -> {
          accept(commits);
          progress.reach(searches.trials() - searches.trialsLeft());
        };
    boolean isOver =
        new SearchRounds(searches, scores, tasks, options.failsFast(), this::mustStop, receiver)
            .run();
    progress.announce("Reading the folder");
    searched = stored.total();
    if (isOver) {
      RunSelection whole = searches.whole();
      runs = whole.in(job);
      tasks.turnTo(whole, runs());
      folder.keepSearches(searches.outcomes());
    }
    return isOver;
  }

  /**
   * The missing runs of a folder that was empty before this sweep. The trials' numbers follow those
   * of the grid.
   */
  private RoaringBitmap allButTrials() {
    RoaringBitmap missing = new RoaringBitmap();
    missing.add(0L, runs().size());
    missing.remove((long) job.size(), (long) job.size() + searched);
    return missing;
  }

  /** All runs of the job, once the sweep is complete. */
  public RunList runs() {
    return Objects.requireNonNull(runs);
  }

  /** Counts the rows in the tables, without trusting what the tasks reported. */
  private void requireAllRows(List<Segment> segments, Tasks tasks) throws IOException {
    List<Tasks.Work<Long>> counts =
        segments.stream()
            .filter(segment -> segment.area() == SegmentArea.LIVE)
            .<Tasks.Work<Long>>map(segment -> context -> segment.countRuns(context.store()))
            .toList();
    long rows = tasks.run(counts, Long.class).stream().mapToLong(Long::longValue).sum();
    if (rows != runs().size()) {
      throw new IOException(
          "the tables hold %d runs, and should hold %d; something else has changed %s"
              .formatted(rows, runs().size(), store));
    }
  }

  /** Returns the numbers of the runs that the folder lacks. */
  private RoaringBitmap reconcile(Set<Status> retried, Tasks tasks, Recovery recovery)
      throws IOException {
    progress.announce("Reading the folder");
    Reconciliation found = new Reconciliation(runs(), store, retried, tasks, recovery);
    stored = found.stored();
    setAside = found.setAside();
    return found.missing();
  }

  private boolean mustStop() {
    return isInterrupted || (options.failsFast() && !error.isEmpty());
  }

  private void accept(CommittedRuns commits) throws IOException {
    for (Segment segment : commits.segments()) {
      segment.moveTo(SegmentArea.LIVE, store);
    }
    if (!commits.warning().isEmpty() && warnings.add(commits.warning())) {
      progress.tell("On an executor, " + commits.warning());
    }
    stored.add(commits.tally());
    error = error.isEmpty() ? commits.error() : error;
  }

  /** The first run of this sweep that ended in {@code error}, described; empty if none did. */
  public String firstError() {
    return error;
  }

  private void requireShared(Tasks tasks) throws IOException {
    List<Tasks.Work<Boolean>> probes =
        Collections.nCopies(2 * tasks.slots(), SweepContext::seesFolder);
    if (tasks.run(probes, Boolean.class).contains(false)) {
      throw new InputException(
          "the executors cannot see "
              + store
              + ", which is on the driver's own disk; give --out a folder that all machines mount,"
              + " or a URI such as hdfs://…");
    }
  }

  /** A lost lock explains whatever else went wrong, so it is told first. */
  private IOException failed(IOException cause) throws IOException {
    lock.verify();
    try {
      folder.writeFailure(summary("failed"));
      folder.dropReserve();
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
    return new IOException(
        "the sweep failed: "
            + cause.getMessage()
            + "\nWhat was stored is safe. Remove the cause, and the same command goes on.",
        cause);
  }

  private SweepSummary summary(String state) {
    return new SweepSummary(
        job.source().name(),
        state,
        runs == null ? job.size() + job.searches() * job.search().mostRuns() : runs.size(),
        reused,
        stored.total() - reused,
        setAside,
        stored.byName(),
        start.truncatedTo(ChronoUnit.SECONDS).toString(),
        Duration.between(start, Instant.now()).toMillis() / 1000.0,
        Resources.version());
  }
}
