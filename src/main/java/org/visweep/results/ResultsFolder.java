package org.visweep.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.hdfs.BlockMissingException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.visweep.input.Encodings;
import org.visweep.input.InputException;
import org.visweep.input.Source;
import org.visweep.job.search.SearchOutcome;
import org.visweep.problem.traffic.RouteArchive;

/** A folder that visweep has written, or may write. docs/results.md gives its layout. */
public final class ResultsFolder {
  private static final String MARKER = "visweep.json";

  /**
   * An object store replaces a file in two steps. Between them, a file with this prefix marks the
   * folder as visweep's.
   */
  private static final String NEXT_MARKER = MARKER + ".next-";

  private static final String NOTES = "notes.json";
  private static final String SUMMARY = "summary.json";
  private static final String RESERVED_SUMMARY = ".summary-of-failure.json";
  private static final String RATES = "timing.json";
  private static final String SEARCHES = "searches.json";
  private static final String VERDICT = "verdict.json";
  private static final String FIGURE_DATA = "figure-data.json.gz";
  private static final String REPORT_FILES = ".report-files";
  private static final List<String> PENDING_PARTS =
      List.of(
          SegmentArea.PENDING.folder(Schema.RUNS),
          SegmentArea.PENDING.folder(Schema.TRACES),
          Store.SCRATCH);
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private record Marker(@JsonProperty("format_version") int formatVersion) {}

  private record StoredRates(@JsonProperty("seconds_per_unit") Map<String, Double> rates) {}

  private record StoredSearches(List<SearchOutcome> searches) {}

  private final Store store;

  ResultsFolder(Store store) {
    this.store = store;
  }

  /** Whether {@code store} is marked as a folder of results. */
  public static boolean isOne(Store store) throws IOException {
    return marker(store).isPresent();
  }

  private static Optional<String> marker(Store store) throws IOException {
    if (store.exists(MARKER)) {
      return Optional.of(MARKER);
    }
    return store.list("").stream()
        .map(file -> file.getPath().getName())
        .filter(name -> name.equals(MARKER) || name.startsWith(NEXT_MARKER))
        .findFirst();
  }

  /** A folder that holds results. */
  public static ResultsFolder open(Store store) throws IOException {
    if (!isOne(store)) {
      String cause =
          store.exists("")
              ? " holds no results of visweep (it has no " + MARKER + ")"
              : " does not exist";
      throw new InputException(store + cause + "; name the folder that 'run' wrote");
    }
    ResultsFolder folder = new ResultsFolder(store);
    int version = folder.formatVersion();
    if (version < 1 || version > Migration.FORMAT) {
      throw new InputException(
          "%s has format version %d, and this visweep reads versions 1 to %d; use a newer visweep"
              .formatted(store, version, Migration.FORMAT));
    }
    return folder;
  }

  private int formatVersion() throws IOException {
    String wayOut = "restore it as {\"format_version\": " + Migration.FORMAT + "}";
    return read(marker(store).orElse(MARKER), Marker.class, wayOut).formatVersion();
  }

  /** A folder that holds results, or that is made for them because it is absent or empty. */
  public static ResultsFolder openOrCreate(Store store) throws IOException {
    if (!store.exists(MARKER)) {
      List<String> present =
          store.list("").stream().map(FileStatus::getPath).map(path -> path.getName()).toList();
      boolean isEmpty = present.isEmpty() || present.equals(List.of("lost+found"));
      if (!isEmpty && !isOne(store)) {
        throw new InputException(
            store
                + " holds files that visweep did not write, and was left as it is; choose a new or"
                + " empty folder with --out");
      }
      try {
        store.write(MARKER, json(new Marker(Migration.FORMAT)), ".");
      } catch (IOException e) {
        throw new InputException(e.getMessage() + "; choose another folder with --out");
      }
    }
    return open(store);
  }

  /** The folder itself or, if its path is a pattern, the results folders that match it. */
  public static List<Store> matching(Store pattern) throws IOException {
    if (!pattern.isPattern()) {
      return List.of(pattern);
    }
    List<Store> found = new ArrayList<>();
    for (Store match : pattern.matches()) {
      if (isOne(match)) {
        found.add(match);
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          "no results folder matches " + pattern + "; name the folders that 'run' wrote");
    }
    return found;
  }

  /** Its files. */
  public Store store() {
    return store;
  }

  /**
   * Takes the right to change the folder, or refuses if a living process has it. {@code progress}
   * hears of any wait. All changes then go through {@link Lock#folder}.
   */
  public Lock lock(Consumer<String> progress) throws IOException, InterruptedException {
    return new LockAcquisition(store, LockFile.THIS_MACHINE, progress).acquire(Lock.HEARTBEAT);
  }

  /** The routes of road networks that it keeps; only the holder of the lock may add to them. */
  public RouteArchive routes() {
    return new StoredRoutes(store);
  }

  /**
   * Stores the job that is about to run. The format is raised first, because an older visweep would
   * drop the columns that it does not know when it rewrites a file.
   */
  public void begin(String jobText, ReportNotes notes) throws IOException {
    store.clear(Store.SCRATCH);
    if (formatVersion() < Migration.FORMAT) {
      store.write(MARKER, json(new Marker(Migration.FORMAT)), NEXT_MARKER);
    }
    store.write("job.yaml", jobText.getBytes(StandardCharsets.UTF_8));
    write(NOTES, notes);
    keepSearches(List.of());
  }

  /** Stores how the sweep stands. */
  public void write(SweepSummary summary) throws IOException {
    write(SUMMARY, summary);
  }

  /**
   * Writes the summary of a {@code failure} in advance, in case the disk is too full for it later.
   */
  public void reserve(SweepSummary failure) throws IOException {
    write(RESERVED_SUMMARY, failure);
  }

  /**
   * Stores the summary of a {@code failure} or, if the disk is full, the one written in advance.
   */
  public void writeFailure(SweepSummary failure) throws IOException {
    try {
      write(failure);
    } catch (IOException noRoom) {
      store.replace(RESERVED_SUMMARY, SUMMARY);
    }
  }

  /** Deletes the summary that was held ready. */
  public void dropReserve() throws IOException {
    store.delete(RESERVED_SUMMARY);
  }

  /** Stores the seconds of one unit of work, by configuration; see {@link #rates}. */
  public void keepRates(Map<String, Double> rates) throws IOException {
    if (!rates.isEmpty()) {
      write(RATES, new StoredRates(rates));
    } else if (store.exists(RATES)) {
      store.delete(RATES);
    }
  }

  /** The rates from which the report computes times; none if the sweep has measured none. */
  public Map<String, Double> rates() throws IOException {
    try {
      return read(RATES, StoredRates.class, "").rates();
    } catch (InputException absent) {
      return Map.of();
    }
  }

  /** Stores how a night of a schedule stands. */
  public void write(NightVerdict verdict) throws IOException {
    write(VERDICT, verdict);
    removeEmptyPending();
  }

  /** Whether a schedule has begun this folder, and has not yet compared it. */
  public boolean awaitsVerdict() throws IOException {
    return store.exists(VERDICT)
        && read(VERDICT, NightVerdict.class, "delete it").exitStatus() == null;
  }

  /** Deletes what failed and repeated tasks left behind, once every run is in the tables. */
  public void clearPending() throws IOException {
    for (String part : PENDING_PARTS) {
      store.clear(part);
    }
  }

  private void removeEmptyPending() throws IOException {
    for (String part : PENDING_PARTS) {
      store.removeIfEmpty(part);
    }
    store.removeIfEmpty("pending");
  }

  /** Replaces the files of the last report by {@code files}, and touches no others. */
  public void writeReport(Map<String, byte[]> files) throws IOException {
    for (String file : reportFiles()) {
      if (!files.containsKey(file) && file.matches("(tables|figures)/[^/.][^/]*")) {
        store.delete(file);
      }
    }
    store.write(REPORT_FILES, String.join("\n", files.keySet()).getBytes(StandardCharsets.UTF_8));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      store.write(file.getKey(), file.getValue());
    }
    removeEmptyPending();
  }

  /** Deletes the last report, which may show other runs than the tables now hold. */
  public void dropReport() throws IOException {
    store.delete("report.html");
    writeReport(Map.of());
  }

  private List<String> reportFiles() throws IOException {
    return new String(readIfSound(REPORT_FILES), StandardCharsets.UTF_8).lines().toList();
  }

  private byte[] readIfSound(String file) throws IOException {
    try {
      return store.read(file);
    } catch (FileNotFoundException | ChecksumException | BlockMissingException e) {
      return new byte[0];
    }
  }

  /** Stores what figures have drawn of the problems, or deletes it if {@code packed} is empty. */
  public void keepFigureData(byte[] packed) throws IOException {
    if (packed.length > 0) {
      store.write(FIGURE_DATA, packed);
    } else if (store.exists(FIGURE_DATA)) {
      store.delete(FIGURE_DATA);
    }
  }

  /** What {@link #keepFigureData} has stored; empty if there is nothing to read. */
  public byte[] figureData() throws IOException {
    return readIfSound(FIGURE_DATA);
  }

  /** Stores how the job's searches have ended, or deletes that if there are none. */
  public void keepSearches(List<SearchOutcome> outcomes) throws IOException {
    if (!outcomes.isEmpty()) {
      store.write(SEARCHES, JSON.writeValueAsBytes(new StoredSearches(outcomes)));
    } else if (store.exists(SEARCHES)) {
      store.delete(SEARCHES);
    }
  }

  /** What {@link #keepSearches} has stored. */
  public List<SearchOutcome> searches() throws IOException {
    return store.exists(SEARCHES)
        ? read(SEARCHES, StoredSearches.class, "'run' writes it again").searches()
        : List.of();
  }

  /** The job as it ran. */
  public Source job() throws IOException {
    if (!store.exists("job.yaml")) {
      throw new InputException(store.shown("job.yaml") + " is missing; 'run' writes it again");
    }
    return Encodings.decode(store.shown("job.yaml"), store.read("job.yaml"));
  }

  /** What a report needs beside the tables. */
  public ReportNotes notes() throws IOException {
    String wayOut = "'run' writes it again";
    try {
      return JSON.treeToValue(
          Migration.ofNotes(read(NOTES, ObjectNode.class, wayOut)), ReportNotes.class);
    } catch (JacksonException e) {
      throw damaged(NOTES, wayOut);
    }
  }

  /** Whether the last sweep came to its end, so that the tables hold exactly the job's runs. */
  public boolean isComplete() throws IOException {
    try {
      return read(SUMMARY, SweepSummary.class, "").state().equals(SweepSummary.COMPLETE);
    } catch (InputException e) {
      return false;
    }
  }

  /** The table {@code runs}. */
  public Dataset<Row> runs(SparkSession spark) throws IOException {
    return table(spark, Schema.RUNS);
  }

  /** The table {@code traces}. */
  public Dataset<Row> traces(SparkSession spark) throws IOException {
    return table(spark, Schema.TRACES);
  }

  /** A table with all its columns, whatever the format of each file. */
  public Dataset<Row> table(SparkSession spark, Schema table) throws IOException {
    if (!store.exists(table.name())) {
      return spark.createDataFrame(List.<Row>of(), table.spark());
    }
    // Spark takes a path for a pattern.
    String path = store.path(table.name()).toString().replaceAll("[\\\\\\[\\]{}*?]", "\\\\$0");
    return Migration.of(spark.read().schema(table.spark()).parquet(path));
  }

  private void write(String file, Record value) throws IOException {
    store.write(file, json(value));
  }

  private static byte[] json(Record value) throws IOException {
    String text = JSON.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private <T> T read(String file, Class<T> type, String wayOut) throws IOException {
    try {
      return JSON.readValue(store.read(file), type);
    } catch (JacksonException
        | FileNotFoundException
        | ChecksumException
        | BlockMissingException e) {
      throw damaged(file, wayOut);
    }
  }

  private InputException damaged(String file, String wayOut) {
    return new InputException(store.shown(file) + " is damaged or missing; " + wayOut);
  }
}
