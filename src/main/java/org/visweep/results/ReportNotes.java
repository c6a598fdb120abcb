package org.visweep.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.visweep.job.Job;
import org.visweep.job.JobOutline;

/**
 * What a report needs beside the two tables and the job's text, so that it can be written again
 * where the job's own files are out of reach.
 *
 * @param methods each method's file, by name
 * @param order the values of labels and settings, as the job lists them
 * @param keys the names that tables and figures may use, beside the columns of {@code runs}
 * @param mayHaveMetrics whether the runs may hold further names, as keys of {@code metrics}
 */
public record ReportNotes(
    String name,
    @JsonProperty("stop_rule") String stopRule,
    Map<String, String> methods,
    Map<String, String> machine,
    Map<String, List<String>> order,
    List<String> keys,
    @JsonProperty("may_have_metrics") boolean mayHaveMetrics) {
  /** The notes on a {@code job} that runs on a {@code machine}. */
  public static ReportNotes of(Job job, Map<String, String> machine) {
    Map<String, String> methods = new LinkedHashMap<>();
    job.definitions().forEach(method -> methods.putIfAbsent(method.name(), method.text()));
    return new ReportNotes(
        job.source().name(),
        job.protocol().stop().rule().toString(),
        methods,
        machine,
        new JobOutline(job).order(),
        job.keys(),
        job.cases().stream().anyMatch(one -> one.problem().mayHaveMetrics()));
  }
}
