package org.visweep.job.grid;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.job.output.Cost;
import org.visweep.linalg.Lazy;

/** The value of a job's {@code search}, and how its searches split the seeds. */
public final class SearchSection {
  private static final int USUAL_TRIALS = 100;
  private static final int MOST_TRIALS = 10_000;

  /** Which settings are tried. */
  public enum Theory {
    /** Those that break no condition of the method's theory. */
    INSIDE,
    ANY
  }

  private final Node.Mapping job;
  private final int trials;
  private final Optional<Cost> cost;
  private final Theory theory;
  private final Supplier<List<Long>> sortedSeeds;

  /** Reads the section of a {@code job}, which may lack it. */
  public SearchSection(Node.Mapping job, List<Long> seeds) {
    Node.Mapping section = job.section("search");
    section.allowOnly(List.of("trials", "cost", "theory"));
    this.job = job;
    trials = section.find("trials").map(SearchSection::readTrials).orElse(USUAL_TRIALS);
    cost = section.find("cost").map(SearchSection::readCost);
    theory =
        section
            .find("theory")
            .map(node -> node.choice("choice", Theory.class))
            .orElse(Theory.INSIDE);
    sortedSeeds = Lazy.of(() -> seeds.stream().sorted().toList());
  }

  private static int readTrials(Node node) {
    Formula count = Formula.parse(node.scalar("one number, since all methods get the same"));
    return (int) Constants.wholeNumber(count, 1, MOST_TRIALS);
  }

  private static Cost readCost(Node node) {
    Cost cost = node.choice("cost", Cost.class);
    if (cost == Cost.SECONDS) {
      throw node.error(
          "a search goes by counts, so that it has the same trials on every machine; search for"
              + " evaluations or projections, and read the seconds in the tables");
    }
    return cost;
  }

  /**
   * Refuses this many {@code searches} if they lack seeds, or may take more than {@code mostRuns}.
   */
  public void requireFit(int searches, int mostRuns) {
    if (searches == 0) {
      String advice =
          "nothing is searched; give a parameter between(low, high), or a method 'tune: true'";
      job.find("search").ifPresent(section -> section.warn(advice));
      return;
    }
    if (tuningSeeds().isEmpty()) {
      throw job.find("seeds")
          .orElse(job)
          .error(
              "a search tunes on half of the seeds and reports on the others, so it needs two or"
                  + " more; write 'seeds: 1..20'");
    }
    double runs = (double) searches * trials * tuningSeeds().size();
    if (runs > mostRuns) {
      throw job.find("search")
          .orElse(job)
          .error(
              String.format(
                  Locale.ROOT,
                  "%,d searches of %,d trials on %,d seeds may take %,.0f runs, and the limit is"
                      + " %,d; split the job",
                  searches,
                  trials,
                  tuningSeeds().size(),
                  runs,
                  mostRuns));
    }
  }

  /** How many settings each method gets on each problem. */
  public int trials() {
    return trials;
  }

  /** What is minimised, if the job says so. */
  public Optional<Cost> cost() {
    return cost;
  }

  public Theory theory() {
    return theory;
  }

  /** The lower half of the seeds, on which a search tries settings. */
  public List<Long> tuningSeeds() {
    return sortedSeeds.get().subList(0, sortedSeeds.get().size() / 2);
  }

  /** The upper half, on which its winner runs. */
  public List<Long> reportingSeeds() {
    return sortedSeeds.get().subList(tuningSeeds().size(), sortedSeeds.get().size());
  }

  /** The runs of one search, its winner's included, if no trial were cut short. */
  public int mostRuns() {
    return trials * tuningSeeds().size() + reportingSeeds().size();
  }
}
