package org.visweep.job.search;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visweep.formula.SearchRange;

/**
 * How one search has ended, as {@code searches.json} holds it.
 *
 * @param configId that of the winner's runs on the reporting seeds
 * @param subject the method and the problem, in words
 * @param cost the column that was minimised
 * @param seeds how many seeds the trials could run on
 * @param winner the number of the trial that won, from 1
 * @param median the winner's on the tuning seeds; infinite if half of its runs or more failed
 * @param settings the winner's formulas for the parameters that were searched
 * @param formulas those parameters as the job or the method writes them, with their ranges
 * @param yaml the winner as an entry of a job's {@code methods}
 * @param warnings sentences on what the user should look into
 * @param remarks sentences on the winner that call for no action
 */
public record SearchOutcome(
    @JsonProperty("config_id") String configId,
    String subject,
    String cost,
    int seeds,
    List<SearchRange> ranges,
    List<Tried> trials,
    int winner,
    double median,
    Map<String, String> settings,
    @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, String> formulas,
    String yaml,
    List<String> warnings,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> remarks) {
  /**
   * One trial.
   *
   * @param numbers one for each range; none for the defaults
   * @param cost the geometric mean of its runs; if it is out, a guess of that
   * @param isOut whether it was dropped, or failed on half of the seeds or more
   * @param evaluations those of all its runs together
   */
  public record Tried(
      List<Double> numbers, double cost, @JsonProperty("out") boolean isOut, long evaluations) {}

  /** The {@link #yaml}, below comments that say what it has won, and how. */
  public String pasteable() {
    String won = "%s: trial %d of %d".formatted(subject, winner, trials.size());
    return Stream.of(List.of(won), warnings, remarks)
        .flatMap(List::stream)
        .map(line -> "# " + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "\n")
        .collect(Collectors.joining("", "", yaml));
  }
}
