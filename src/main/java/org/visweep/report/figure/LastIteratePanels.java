package org.visweep.report.figure;

import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Traces;

/** A kind of figure that draws the last iterates, in one plot for each problem. */
sealed interface LastIteratePanels extends Panels permits SolutionPanels, ImagePanels {
  Summaries summaries();

  FigureSpec spec();

  List<ConfigurationSummary> selected();

  /** The figure of the {@code iterates}, of which there is at least one. */
  Figure figure(ShownRuns shown, SortedMap<Integer, double[]> iterates);

  @Override
  default List<List<ConfigurationSummary>> groups() {
    return ConfigurationSummary.groups(selected(), ConfigurationSummary::problem);
  }

  @Override
  default Supplier<Figure> plan(List<ConfigurationSummary> group, Traces traces) {
    return () -> {
      ShownRuns shown = new ShownRuns(summaries(), spec(), selected(), group);
      SortedMap<Integer, double[]> iterates = shown.lastIterates();
      return iterates.isEmpty() ? shown.withoutIterates() : figure(shown, iterates);
    };
  }
}
