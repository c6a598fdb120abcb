package org.visweep.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Inside {@code [ ]} or <code>{ }</code>, YAML splits an unquoted formula such as {@code uniform(0,
 * 1)} at its commas. This puts the pieces together again, going by their parentheses.
 */
final class SplitFormulas {
  private static final int LONGEST_FORMULA = 1000;

  private SplitFormulas() {}

  static List<Node> rejoinItems(List<Node> items) {
    List<Node> joined = new ArrayList<>();
    for (Node item : items) {
      int last = joined.size() - 1;
      Optional<Node> whole = last < 0 ? Optional.empty() : join(joined.get(last), item);
      whole.ifPresentOrElse(node -> joined.set(last, node), () -> joined.add(item));
    }
    return List.copyOf(joined);
  }

  /** In a mapping, each piece after the first has become a key with no value. */
  static List<Node.Entry> rejoinEntries(List<Node.Entry> entries) {
    List<Node.Entry> joined = new ArrayList<>();
    for (Node.Entry entry : entries) {
      int last = joined.size() - 1;
      boolean bare = entry.value() instanceof Node.Scalar value && value.text().isEmpty();
      Optional<Node> whole =
          last >= 0 && bare ? join(joined.get(last).value(), entry.key()) : Optional.empty();
      whole.ifPresentOrElse(
          node -> joined.set(last, new Node.Entry(joined.get(last).key(), node)),
          () -> joined.add(entry));
    }
    return joined;
  }

  private static Optional<Node> join(Node first, Node second) {
    if (first instanceof Node.Scalar head
        && second instanceof Node.Scalar tail
        && isOpen(head.text())
        && isCutAtComma(head)) {
      return Optional.of(new Node.Scalar(head.text() + ", " + tail.text(), head.place()));
    }
    return Optional.empty();
  }

  private static boolean isOpen(String text) {
    return text.length() < LONGEST_FORMULA
        && text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
  }

  private static boolean isCutAtComma(Node.Scalar head) {
    String source = head.place().source().text();
    int at = head.placeOf(head.text().length()).offset();
    while (source.startsWith(" ", at)) {
      at++;
    }
    return source.startsWith(",", at);
  }
}
