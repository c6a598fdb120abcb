package org.visweep.report.figure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Traces;
import org.visweep.report.table.DisplayNames;

/** One kind of figure, which splits the configurations of a spec over one plot or more. */
sealed interface Panels
    permits ConvergencePanels,
        EntryPanels,
        HeatMapPanels,
        ScalingPanels,
        ProfilePanels,
        TrajectoryPanels,
        LastIteratePanels {
  /** The configurations of each plot. */
  List<List<ConfigurationSummary>> groups();

  /**
   * Registers what {@code group} needs of {@code traces}. Ask for the result once they are read.
   */
  Supplier<Figure> plan(List<ConfigurationSummary> group, Traces traces);

  /** The spec's title, and what sets this plot apart: its {@code keys}. */
  static String title(FigureSpec spec, ConfigurationSummary any, List<String> keys) {
    List<String> namesFirst =
        keys.stream().sorted(Comparator.comparing(key -> !DisplayNames.isName(key))).toList();
    String own = any.describe(namesFirst, DisplayNames::typeset);
    String title = RichText.withoutCommands(spec.title());
    if (title.isEmpty()) {
      return keys.contains("problem_label")
          ? own
          : any.key("problem_label") + (own.isEmpty() ? "" : ", " + own);
    }
    return own.isEmpty() ? title : title + ": " + own;
  }
}
