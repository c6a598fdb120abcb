package org.visweep.input.yaml;

import java.util.ArrayList;
import java.util.List;
import org.visweep.input.Blanks;
import org.visweep.input.FileReference;
import org.visweep.input.KeyPath;
import org.visweep.input.Node;
import org.visweep.input.Place;

/**
 * Reads a YAML list in brackets as MATLAB would: {@code ;} ends a row, and where there is no comma,
 * blanks part the entries. YAML itself takes {@code [1 -2; 3 4]} for one item.
 */
final class MatlabList {
  private final boolean hasCommas;
  private final List<List<Node>> rows = new ArrayList<>();
  private List<Node> row = new ArrayList<>();

  private MatlabList(List<Node> items) {
    hasCommas = items.size() > 1;
    items.forEach(this::add);
    endRow();
  }

  /** The list that YAML has read as {@code items}. */
  static Node.Sequence read(List<Node> items, Place place, KeyPath path) {
    MatlabList list = new MatlabList(items);
    if (list.rows.size() <= 1) {
      List<Node> entries = list.rows.isEmpty() ? items : list.rows.get(0);
      return new Node.Sequence(entries, place, entries.size() > items.size());
    }
    boolean isVector = !path.holdsMatrix() && list.rows.stream().allMatch(row -> row.size() == 1);
    return new Node.Sequence(
        list.rows.stream()
            .map(row -> isVector ? row.get(0) : new Node.Sequence(row, row.get(0).place()))
            .toList(),
        place);
  }

  /** Whether {@code item} would be read as it is, were it written alone in brackets. */
  static boolean staysWhole(Node.Scalar item) {
    Node alone = Node.Scalar.of("item", item.text());
    return new MatlabList(List.of(alone)).rows.equals(List.of(List.of(alone)));
  }

  private void add(Node item) {
    if (item instanceof Node.Scalar scalar
        && isPlain(scalar)
        && !FileReference.isDataFile(scalar.text())) {
      split(scalar);
    } else {
      row.add(item);
    }
  }

  private static boolean isPlain(Node.Scalar item) {
    String source = item.place().source().text();
    int start = item.place().offset();
    return !item.text().isEmpty()
        && !source.startsWith("\"", start)
        && !source.startsWith("'", start);
  }

  private void split(Node.Scalar item) {
    String text = item.text();
    Pieces pieces = new Pieces(item);
    int depth = 0;
    int at = 0;
    while (at < text.length() && text.charAt(at) != '%') {
      char symbol = text.charAt(at);
      int next = pastBlanks(text, at);
      depth += symbol == '(' ? 1 : symbol == ')' ? -1 : 0;
      Blanks.Gap gap = depth == 0 && next > at ? Blanks.gap(text, at, next) : Blanks.Gap.NONE;
      if (depth == 0 && symbol == ';') {
        pieces.cut(at, at + 1);
        endRow();
      } else if (gap != Blanks.Gap.NONE && !hasCommas) {
        pieces.cut(at, next);

      } else if (gap == Blanks.Gap.BEFORE_SIGN) {
        pieces.placeOf(next).warn(Blanks.JOINED);
      }
      at = Math.max(next, at + 1);
    }
    pieces.cut(text.length(), text.length());
  }

  private static int pastBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private void endRow() {
    if (!row.isEmpty()) {
      rows.add(List.copyOf(row));
      row = new ArrayList<>();
    }
  }

  /** Cuts one item from left to right, and follows it through its source in a single pass. */
  private final class Pieces {
    private final Node.Scalar item;
    private int start;
    private int placedIndex;
    private Place placed;

    Pieces(Node.Scalar item) {
      this.item = item;
      this.placed = item.place();
    }

    /** Ends an entry at {@code end}; the next begins at {@code next}. */
    void cut(int end, int next) {
      String entry = item.text().substring(start, end).strip();
      if (entry.equals(item.text())) {
        row.add(item);
      } else if (!entry.isEmpty()) {
        row.add(new Node.Scalar(entry, placeOf(pastBlanks(item.text(), start))));
      }
      start = next;
    }

    Place placeOf(int index) {
      if (index > placedIndex) {
        placed =
            new Node.Scalar(item.text().substring(placedIndex, index + 1), placed)
                .placeOf(index - placedIndex);
        placedIndex = index;
      }
      return placed;
    }
  }
}
