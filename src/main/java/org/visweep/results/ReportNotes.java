package org.visweep.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.visweep.job.Job;
import org.visweep.job.JobOutline;
import org.visweep.job.StopSection;
import org.visweep.job.claims.ClaimFinding;
import org.visweep.job.claims.JobClaims;
import org.visweep.method.MethodCatalogue;
import org.visweep.method.MethodDefinition;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.solver.Stop;

/**
 * What a report needs beside the two tables and the job's text, so that it can be written again
 * where the job's own files are out of reach.
 *
 * @param methods each method's file, by name
 * @param ownMethods the names of those that are not built in
 * @param order the values of labels and settings, as the job lists them
 * @param keys the names that tables and figures may use, beside the columns of {@code runs}
 * @param tolerance the key and the value of a single tolerance, which {@code settings} lacks
 * @param searchCost the column that the job's searches minimise; empty if it has none
 * @param claims what the test of its problems has found
 * @param mayHaveMetrics whether the runs may hold further names, as keys of {@code metrics}
 * @param mayHaveOtherWork whether their epochs may differ from their evaluations
 */
public record ReportNotes(
    String name,
    @JsonProperty("stop_rule") String stopRule,
    @JsonProperty("relative_stop") boolean isStopRelative,
    Map<String, String> methods,
    @JsonProperty("own_methods") List<String> ownMethods,
    Map<String, String> machine,
    Map<String, List<String>> order,
    List<String> keys,
    Map<String, String> tolerance,
    @JsonProperty("search_cost") String searchCost,
    List<ClaimFinding> claims,
    @JsonProperty("may_have_metrics") boolean mayHaveMetrics,
    @JsonProperty("may_have_other_work") boolean mayHaveOtherWork) {

  /** The notes on a {@code job} that runs on a {@code machine}. */
  public static ReportNotes of(Job job, Map<String, String> machine) {
    Map<String, String> methods = new LinkedHashMap<>();
    job.definitions().forEach(method -> methods.putIfAbsent(method.name(), method.text()));
    StopSection stops = job.protocol().stops();
    Stop common = job.commonStop();
    String tolerance =
        common.tolerance() == stops.first().tolerance()
            ? stops.byTolerance().keySet().iterator().next()
            : job.problems().get(0).accuracy().orElseThrow().tolerance();
    return new ReportNotes(
        job.source().name(),
        common.ruleName(),
        common.isRelative(),
        methods,
        job.definitions().stream()
            .filter(method -> !MethodCatalogue.isBuiltIn(method))
            .map(MethodDefinition::name)
            .distinct()
            .toList(),
        machine,
        new JobOutline(job).order(),
        job.keys(),
        stops.isAxis() ? Map.of() : Map.of(job.toleranceKey(), tolerance),
        job.searches() == 0 ? "" : job.searchCost().column(),
        JobClaims.of(job),
        job.problems().stream().anyMatch(ProblemSpec::mayHaveMetrics),
        job.countsMoreThanEvaluations());
  }
}
