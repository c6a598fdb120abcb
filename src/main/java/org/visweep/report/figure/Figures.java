package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureSpec;
import org.visweep.job.output.FigureSpec.Kind;
import org.visweep.job.output.Selection;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Traces;

/**
 * A study's figures, from one pass over the traces.
 *
 * @param placedFigures a spec's first plot has the spec's name, and the others a number after it
 * @param notes what was asked for and is not drawn, and why
 */
public record Figures(List<ReportFigure> placedFigures, List<String> notes) {

  private static final int MOST_DEFAULT_PLOTS = 4;

  public static Figures of(Summaries summaries) {
    List<FigureSpec> own = summaries.study().figures();
    return own.isEmpty() ? of(summaries, usual(summaries), false) : of(summaries, own, true);
  }

  /**
   * The figures of some {@code specs}; if a user has {@code asked} for them, notes say what is
   * missing.
   */
  public static Figures of(Summaries summaries, List<FigureSpec> specs, boolean asked) {
    Set<String> taken = new HashSet<>();
    specs.forEach(spec -> taken.add(spec.name().toLowerCase(Locale.ROOT)));
    Traces traces = new Traces();
    List<Supplier<ReportFigure>> planned = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (FigureSpec spec : specs) {
      String namesakes = Caveats.namesakes(spec.names(), summaries.select(Selection.ALL));
      if (!namesakes.isEmpty()) {
        notes.add(spec.name() + ":" + namesakes);
      }
      List<ConfigurationSummary> selected = summaries.select(spec.only());
      if (selected.isEmpty()) {
        notes.add(spec.name() + ": " + summaries.noMatch(spec.only()));
        continue;
      }
      String value =
          summaries.study().drawsValue(spec)
              ? summaries.study().value(spec)
              : Cost.RESIDUAL.column();
      List<ConfigurationSummary> having =
          selected.stream().filter(c -> c.summary(value).isPresent()).toList();
      if (having.isEmpty()) {
        notes.add(spec.name() + ": these runs have no " + value + ".");
        continue;
      }
      Panels panels = panels(summaries, spec, having);
      List<List<ConfigurationSummary>> groups = panels.groups();
      int most =
          asked || spec.kind() == Kind.CONVERGENCE ? FigureSpec.MOST_PLOTS : MOST_DEFAULT_PLOTS;
      for (int i = 0; i < Math.min(most, groups.size()); i++) {
        String name = i == 0 ? spec.name() : freeName(spec, taken);
        String problem = problem(summaries, groups.get(i));
        Supplier<Figure> plan = panels.plan(groups.get(i), traces);
        // In a journal the caption names what a figure shows.
        boolean isUntitled =
            spec.style().width().isPresent() && spec.title().isEmpty() && groups.size() == 1;
        planned.add(
            () -> {
              Figure figure = plan.get().labelled(spec.style());
              return new ReportFigure(
                  name,
                  heading(spec.kind()),
                  problem,
                  "",
                  isUntitled ? figure.untitled() : figure,
                  spec.style(),
                  true);
            });
      }
      if (groups.size() > most) {
        notes.add(
            "%s: the first %s of %s plots are drawn; choose others with 'only' under 'figures'."
                .formatted(spec.name(), most, groups.size()));
      } else if (groups.isEmpty() && asked) {
        notes.add(spec.name() + ": these runs do not vary along its axes.");
      }
    }
    traces.readThinned(summaries.study().timedTraces());
    List<ReportFigure> placedFigures = new ArrayList<>();
    for (Supplier<ReportFigure> plan : planned) {
      ReportFigure placed = plan.get();
      if (!placed.figure().graphic().isEmpty()) {
        placedFigures.add(placed);
      } else if (asked) {
        notes.add(placed.name() + ": " + placed.figure().caption());
      }
    }
    return new Figures(placedFigures, notes);
  }

  private static String problem(Summaries summaries, List<ConfigurationSummary> group) {
    boolean isOne = group.stream().allMatch(one -> one.problem().equals(group.get(0).problem()));
    return isOne ? summaries.problemName(group.get(0)) : "";
  }

  private static String heading(Kind kind) {
    return switch (kind) {
      case CONVERGENCE -> "Convergence";
      case ENTRIES -> "Entries";
      case HEATMAP -> "Two keys at once";
      case SCALING -> "Scaling";
      case PROFILE -> "Share solved within a factor of the best";
      case SOLUTION -> "Last iterates";
      case TRAJECTORY -> "Paths";
      case IMAGE -> "Last iterates as pictures";
    };
  }

  private static String freeName(FigureSpec spec, Set<String> taken) {
    int number = 2;
    while (!taken.add(spec.name().toLowerCase(Locale.ROOT) + "-" + number)) {
      number++;
    }
    return spec.name() + "-" + number;
  }

  private static Panels panels(
      Summaries summaries, FigureSpec spec, List<ConfigurationSummary> selected) {
    return switch (spec.kind()) {
      case CONVERGENCE -> new ConvergencePanels(summaries, spec, selected);
      case ENTRIES -> new EntryPanels(summaries, spec, selected);
      case HEATMAP -> new HeatMapPanels(summaries, spec, selected);
      case SCALING -> new ScalingPanels(summaries, spec, selected);
      case PROFILE -> new ProfilePanels(summaries, spec, selected);
      case SOLUTION -> new SolutionPanels(summaries, spec, selected);
      case TRAJECTORY -> new TrajectoryPanels(summaries, spec, selected);
      case IMAGE -> new ImagePanels(summaries, spec, selected);
    };
  }

  /** Where there are several methods, each is drawn at its best. */
  private static List<FigureSpec> usual(Summaries summaries) {
    List<ConfigurationSummary> all = summaries.select(Selection.ALL);
    boolean rivals = ConfigurationSummary.groups(all, ConfigurationSummary::label).size() > 1;
    List<FigureSpec> specs = new ArrayList<>();
    if (!all.isEmpty()) {
      // A method that never calls F would have no curve against its evaluations.
      Cost cost =
          summaries.study().cost().isWork() ? summaries.study().cost() : summaries.study().work();
      boolean isIdle = all.stream().anyMatch(one -> isIdle(one, cost));
      specs.add(FigureSpec.of(Kind.CONVERGENCE, rivals).against(isIdle ? Cost.ITERATIONS : cost));
      if (rivals && !summaries.study().fixedLength()) {
        specs.add(FigureSpec.of(Kind.PROFILE, true));
      }
      specs.add(FigureSpec.of(Kind.SCALING, rivals));
      specs.add(FigureSpec.of(Kind.HEATMAP, false));
    }
    return specs;
  }

  private static boolean isIdle(ConfigurationSummary configuration, Cost cost) {
    return configuration.runs().get(0).iterations() > 0
        && configuration.summary(cost.column()).filter(spent -> spent.median() == 0).isPresent();
  }
}
