package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.job.output.FigureSpec;
import org.visweep.job.output.IterateView;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.NumberRows;

/** The last iterates as pictures beside named data, in one grid for each problem. */
record ImagePanels(Summaries summaries, FigureSpec spec, List<ConfigurationSummary> selected)
    implements LastIteratePanels {
  @Override
  public Figure figure(ShownRuns shown, SortedMap<Integer, double[]> iterates) {
    Map<String, Matrix> beside = new LinkedHashMap<>();
    for (String name : spec.view().data()) {
      Optional<Matrix> datum = summaries.study().data().datum(shown.runs().get(0), name);
      if (datum.isEmpty()) {
        return ShownRuns.withoutDatum(name);
      }
      beside.put(name, datum.get());
    }
    int dim = iterates.values().iterator().next().length;
    int rows = spec.view().imageRows(dim, beside.values()).orElse(0);
    if (rows == 0) {
      return Figure.missing(
          "The " + dim + " entries of x fill no picture; give 'rows' that divide them.");
    }
    List<ImageGrid.Tile> tiles = new ArrayList<>();
    NumberRows numbers = new NumberRows();
    beside.forEach(
        (name, datum) -> {
          boolean isReshaped = !IterateView.isPicture(datum) && IterateView.size(datum) == dim;
          tiles.add(
              new ImageGrid.Tile(
                  DisplayNames.typeset(name),
                  isReshaped ? new DenseMatrix(rows, dim / rows, datum.toArray()) : datum));
          numbers.addColumn(name, datum.toArray());
        });
    iterates.forEach(
        (index, x) -> {
          tiles.add(new ImageGrid.Tile(shown.name(index), new DenseMatrix(rows, dim / rows, x)));
          numbers.addColumn(shown.legend().name(index), x);
        });
    String caption =
        shown.caption() + " Each x fills %s × %s pixels by columns.".formatted(rows, dim / rows);
    return new Figure(gallery(shown.title(), tiles), caption, numbers);
  }

  /** The greys run from the least entry of all to the greatest; one value alone is mid-grey. */
  private static ImageGrid gallery(String title, List<ImageGrid.Tile> tiles) {
    DoubleSummaryStatistics range =
        tiles.stream()
            .flatMapToDouble(tile -> DoubleStream.of(tile.matrix().toArray()))
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin = range.getMin() < range.getMax() ? 0 : Math.max(1, Math.abs(range.getMax()));
    return new ImageGrid(title, tiles, range.getMin() - margin, range.getMax() + margin);
  }
}
