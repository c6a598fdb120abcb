package org.visweep.job.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;

/** Reads what stands under {@code seeds}. */
public final class Seeds {
  private static final long MAX_EXACT = 1L << 53;

  private Seeds() {}

  public static List<Long> read(Node.Mapping job) {
    Node node = job.find("seeds").orElse(new Node.Scalar("1", job.place()));
    List<Node> values = Ranges.values(node);
    if (node instanceof Node.Scalar
        && values.size() == 1
        && !Ranges.isWhole(node)
        && seed(node) > 1) {
      node.warn(
          "this is one seed, the seed %1$s; write 1..%1$s for %1$s seeds, or [%1$s] for that one"
              .formatted(seed(node)));
    }
    if (Ranges.isWhole(node)) {
      long first = seed(values.get(0));
      return new LazyList<>(values.size(), i -> first + i);
    }
    if (values.size() > GridAxis.MAX_COMBINATIONS) {
      throw node.error("a list can have 1,000,000 values; write a range, such as 1..20");
    }
    Set<Long> seen = new HashSet<>();
    for (Node value : values) {
      if (!seen.add(seed(value))) {
        throw value.error("the seed " + seed(value) + " is given twice; keep one");
      }
    }
    return values.stream().map(Seeds::seed).toList();
  }

  private static long seed(Node node) {
    String text = node.scalar("a whole number").text().strip();
    if (text.matches("-?\\d{1,18}")) {
      return Long.parseLong(text);
    }
    if (text.matches("\\d+ *[-:] *\\d+")) {
      throw node.error("a range of seeds is written with two dots, as in 1..20");
    }
    return Constants.wholeNumber(Formula.parse(node), -MAX_EXACT, MAX_EXACT);
  }
}
