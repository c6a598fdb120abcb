package org.visweep.job.output;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.problem.Space;

/**
 * How a figure looks at {@code x}.
 *
 * @param data the names under {@code against} or {@code beside}
 * @param entries the two that a trajectory shows, from 1
 * @param rows of an image, if the job gives them
 */
public record IterateView(List<String> data, List<Integer> entries, OptionalInt rows) {
  /** That of a figure that says nothing. */
  public static final IterateView USUAL =
      new IterateView(List.of(), List.of(1, 2), OptionalInt.empty());

  private static final int MOST_DATA = 6;

  static IterateView read(Node.Mapping figure) {
    List<Node> data = dataNodes(figure);
    if (data.size() > MOST_DATA) {
      throw data.get(MOST_DATA).error("a figure can show " + MOST_DATA + " data; name fewer");
    }
    return new IterateView(
        data.stream().map(IterateView::name).distinct().toList(),
        figure.find("entries").map(IterateView::entries).orElse(USUAL.entries),
        figure.find("rows").stream().mapToInt(IterateView::count).findFirst());
  }

  static List<Node> dataNodes(Node.Mapping figure) {
    return figure
        .find("against")
        .or(() -> figure.find("beside"))
        .map(Node::items)
        .orElse(List.of());
  }

  static String name(Node datum) {
    return datum.place().spellOut(datum.scalar("the name of a datum").text().strip());
  }

  private static List<Integer> entries(Node node) {
    List<Integer> entries = node.items().stream().map(IterateView::count).toList();
    if (entries.size() != 2 || entries.get(0).equals(entries.get(1))) {
      throw node.error("a trajectory shows two different entries of x, as in entries: [1, 3]");
    }
    return entries;
  }

  private static int count(Node node) {
    return (int)
        Constants.wholeNumber(Formula.parse(node.scalar("a whole number")), 1, Space.MAX_DIM);
  }

  /** Whether {@code datum} is a matrix, and so has a shape of its own. */
  public static boolean isPicture(Matrix datum) {
    return datum.numRows() > 1 && datum.numCols() > 1;
  }

  /** How many entries {@code datum} has. */
  public static long size(Matrix datum) {
    return (long) datum.numRows() * datum.numCols();
  }

  /** The rows of the image of an {@code x} of {@code dim} entries, if its shape can be told. */
  public OptionalInt imageRows(int dim, Collection<Matrix> beside) {
    int side = (int) Math.round(Math.sqrt(dim));
    return IntStream.concat(
            beside.stream()
                .filter(datum -> isPicture(datum) && size(datum) == dim)
                .mapToInt(Matrix::numRows),
            rows.isPresent()
                ? rows.stream().filter(given -> dim % given == 0)
                : IntStream.of(side).filter(square -> square * square == dim))
        .findFirst();
  }
}
