package org.visweep.job.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visweep.formula.SearchRange;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.input.YamlWriter;
import org.visweep.job.RunSpec;
import org.visweep.job.grid.ConfiguredMethod;
import org.visweep.method.MethodDefinition;

/** Describes a finished search as a {@link SearchOutcome}. */
record OutcomeWriter(SearchSpec spec, String problem, Predicate<List<String>> isAdmitted) {
  /** A winner within this share of a range's length from an edge lies on it. */
  private static final double MARGIN = 0.02;

  // An end matters if all trials that lie this share of the range away cost so much more.
  private static final double INSIDE = 0.1;
  private static final double GAIN = 0.05;

  SearchOutcome describe(List<Trial> trials, Trial best) {
    ConfiguredMethod configuration = spec.with(best.numbers);
    RunSpec run =
        new RunSpec(
            0,
            spec.owner(),
            configuration,
            0,
            spec.role(TrialRuns.WINNER, Double.POSITIVE_INFINITY));
    Map<String, String> settings = new LinkedHashMap<>();
    Map<String, String> formulas = new LinkedHashMap<>();
    for (String parameter : spec.space().parameters()) {
      settings.put(parameter, run.setting(parameter).orElseThrow());
      formulas.put(parameter, spec.space().written(parameter));
    }
    return new SearchOutcome(
        run.configId(),
        spec.ranged().label() + " on " + problem,
        spec.job().searchCost().column(),
        spec.job().search().tuningSeeds().size(),
        spec.ranges(),
        trials.stream().map(OutcomeWriter::tried).toList(),
        best.number,
        best.median(),
        settings,
        formulas,
        yaml(configuration),
        warnings(best, trials),
        remarks(best, trials.size()));
  }

  private static SearchOutcome.Tried tried(Trial trial) {
    return new SearchOutcome.Tried(
        trial.numbers.stream().map(Double::valueOf).toList(),
        trial.cost(),
        !succeeds(trial),
        trial.evaluations());
  }

  private static boolean succeeds(Trial trial) {
    return trial.hasFinished() && Double.isFinite(trial.median());
  }

  /** The method's entry as the job has it, with a value for all that is not a default. */
  private String yaml(ConfiguredMethod winner) {
    Node.Mapping entry = winner.template().entry();
    Map<String, Formula> defaults = winner.definition().params();
    List<String> dropped = new ArrayList<>(entry.entries().keySet());
    dropped.removeIf(
        key ->
            key.equals("file")
                || (MethodDefinition.KEYS.contains(key) && !defaults.containsKey(key)));
    Node.Mapping pasted = entry.without(dropped);
    if (!winner.label().equals(winner.definition().name())) {
      pasted = pasted.with("label", new Node.Scalar(winner.label(), entry.place()));
    }
    for (Map.Entry<String, Formula> parameter : winner.formulas().entrySet()) {
      String key = parameter.getKey();
      String text = parameter.getValue().toString();
      if (spec.space().parameters().contains(key)
          || !text.equals(String.valueOf(defaults.get(key)))) {
        pasted = pasted.with(key, new Node.Scalar(text, entry.place()));
      }
    }
    return YamlWriter.write(new Node.Sequence(List.of(pasted), entry.place()));
  }

  private List<String> warnings(Trial best, List<Trial> trials) {
    if (!succeeds(best)) {
      return List.of("Even the best trial failed on half of the tuning seeds or more.");
    }
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < best.point.length; i++) {
      SearchRange range = spec.ranges().get(i);
      if (isAtEnd(best, i) && mayWiden(best, i) && gainsAtEnd(best, i, trials)) {
        warnings.add(
            "%s lies at the %s end of %s; a wider range may hold a better setting."
                .formatted(range.parameter(), best.point[i] < MARGIN ? "lower" : "upper", range));
      }
    }
    return warnings;
  }

  private static boolean isAtEnd(Trial best, int index) {
    return best.point[index] < MARGIN || best.point[index] > 1 - MARGIN;
  }

  /** A weight that has fallen to 0 is switched off, and beyond its theory nothing may be tried. */
  private boolean mayWiden(Trial best, int index) {
    SearchRange range = spec.ranges().get(index);
    boolean isLow = best.point[index] < MARGIN;
    List<String> numbers = new ArrayList<>(best.numbers);
    numbers.set(index, range.beyond(isLow ? -MARGIN : MARGIN));
    return !(isLow && range.low() == 0) && isAdmitted.test(numbers);
  }

  /** Where the cost is flat, a winner lies at an end by chance. */
  private static boolean gainsAtEnd(Trial best, int index, List<Trial> trials) {
    return trials.stream()
        .filter(
            trial ->
                trial.point.length > 0 && Math.abs(trial.point[index] - best.point[index]) > INSIDE)
        .allMatch(trial -> trial.cost() > (1 + GAIN) * best.cost());
  }

  private List<String> remarks(Trial best, int trials) {
    if (!succeeds(best) || trials == 1) {
      return List.of();
    }
    if (best.numbers.isEmpty()) {
      return List.of("No setting from the ranges has beaten the defaults.");
    }
    String bounded =
        IntStream.range(0, best.point.length)
            .filter(
                i ->
                    isAtEnd(best, i)
                        ? !mayWiden(best, i)
                        : !isAdmitted(best.point, i, MARGIN) || !isAdmitted(best.point, i, -MARGIN))
            .mapToObj(i -> spec.ranges().get(i).parameter())
            .distinct()
            .collect(Collectors.joining(", "));
    return bounded.isEmpty()
        ? List.of()
        : List.of(
            "The winner lies at 0, or at the edge of what theory or 'where' allows, for "
                + bounded
                + ".");
  }

  private boolean isAdmitted(double[] point, int index, double shift) {
    double[] moved = point.clone();
    moved[index] += shift;
    return isAdmitted.test(spec.space().at(moved));
  }
}
