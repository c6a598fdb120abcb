package org.visweep.job.output;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Suggestions;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.solver.Recording;

/** Refuses, before any work starts, a figure of {@code x} that the job's runs could not give. */
public final class FigureRequirements {
  /** The most entries of an {@code x} or a datum that is drawn whole. */
  private static final int MOST_ENTRIES = 1 << 20;

  private final FigureSpec spec;
  private final IterateView view;
  private final Node.Mapping figure;

  /** For the {@code spec} that was read from {@code item} of a job's figures. */
  public FigureRequirements(FigureSpec spec, Node item) {
    this.spec = spec;
    this.view = spec.view();
    this.figure = FigureSpec.mapping(item);
  }

  /** Checks that the runs keep what the figure draws. */
  public void check(Recording recording) {
    if (spec.kind() == FigureSpec.Kind.TRAJECTORY) {
      if (recording.iterates() != Recording.Iterates.TRACE || recording.every() == Recording.NONE) {
        throw figure.error("a trajectory needs the iterates; write record: {x: trace, trace: all}");
      }
    } else if (recording.iterates() == Recording.Iterates.NONE) {
      throw figure.error("this figure needs the last iterate; remove 'x: none' from 'record'");
    }
  }

  /** Checks the sizes of {@code problem}, and its {@code data} if the figure names any. */
  public void check(ProblemSpec problem, Supplier<Map<String, Matrix>> data) {
    int dim = problem.dim();
    if (spec.kind() == FigureSpec.Kind.TRAJECTORY) {
      if (Collections.max(view.entries()) > dim) {
        throw misfit(
            at("entries"),
            problem,
            "x has no entry %s, as dim is %s; choose other 'entries'"
                .formatted(Collections.max(view.entries()), dim));
      }
      return;
    }
    if (dim > MOST_ENTRIES) {
      throw misfit(
          figure,
          problem,
          "dim is above the %s entries that this figure can draw; lower dim"
              .formatted(MOST_ENTRIES));
    }
    List<Matrix> named =
        IterateView.dataNodes(figure).stream()
            .map(node -> datum(node, problem, data.get()))
            .toList();
    if (spec.kind() == FigureSpec.Kind.IMAGE) {
      checkShape(problem, view.imageRows(dim, named));
    }
  }

  private Matrix datum(Node node, ProblemSpec problem, Map<String, Matrix> data) {
    String name = IterateView.name(node);
    Matrix datum = data.get(name);
    if (datum == null) {
      throw node.error(
          "for the problem '%s', %s"
              .formatted(problem.label(), Suggestions.unknown("datum", name, data.keySet())));
    }
    boolean standsAlone =
        spec.kind() == FigureSpec.Kind.IMAGE
            && IterateView.isPicture(datum)
            && IterateView.size(datum) <= MOST_ENTRIES;
    if (!standsAlone && IterateView.size(datum) != problem.dim()) {
      throw misfit(
          node,
          problem,
          "'%s' is %s × %s, and x has %s entries; name a datum of as many"
              .formatted(name, datum.numRows(), datum.numCols(), problem.dim()));
    }
    return datum;
  }

  private void checkShape(ProblemSpec problem, OptionalInt rows) {
    if (rows.isEmpty()) {
      String shape = view.rows().isEmpty() ? "no square" : "no " + view.rows().getAsInt() + " rows";
      throw misfit(
          at("rows"),
          problem,
          "the %s entries of x fill %s; give 'rows' that divide them"
              .formatted(problem.dim(), shape));
    }
    if (view.rows().isPresent() && !view.rows().equals(rows)) {
      throw misfit(
          at("rows"),
          problem,
          "the matrix beside x gives it %s rows; remove 'rows'".formatted(rows.getAsInt()));
    }
  }

  private Node at(String key) {
    return figure.find(key).orElse(figure);
  }

  private static InputException misfit(Node node, ProblemSpec problem, String causeAndWayOut) {
    return node.error(
        "for the problem '%s', %s, or leave the problem out with 'only'"
            .formatted(problem.label(), causeAndWayOut));
  }
}
