package org.visweep.input;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads a YAML list in brackets as MATLAB would. {@code ;} ends a row, and so does the end of a
 * line where a matrix is allowed. If there is no comma, blanks separate the entries. YAML itself
 * reads {@code [1 -2; 3 4]} as one item.
 */
final class MatlabList {
  private final boolean hasCommas;
  private final boolean linesEndRows;
  private final boolean refusesAmbiguity;
  private final List<List<Node>> rows = new ArrayList<>();
  private List<Node> row = new ArrayList<>();

  private MatlabList(List<Node> items, boolean linesEndRows, boolean refusesAmbiguity) {
    this.refusesAmbiguity = refusesAmbiguity;
    this.linesEndRows = linesEndRows;
    hasCommas = items.size() > 1;
    items.forEach(this::add);
    endRow();
  }

  /** The list that YAML has read as {@code items}, and that {@code isItem} of another or not. */
  static Node.Sequence read(
      List<Node> items, Place place, KeyPath path, boolean isItem, boolean refusesAmbiguity) {
    MatlabList list =
        new MatlabList(
            items, !isItem && (path.holdsMatrix() || path.holdsDatum()), refusesAmbiguity);
    if (list.linesEndRows && list.rows.stream().map(List::size).distinct().count() > 1) {
      // MATLAB takes no rows of different lengths, so here the lines just go on.
      list = new MatlabList(items, false, refusesAmbiguity);
    }
    if (list.rows.size() <= 1) {
      Node.Sequence entries =
          new Node.Sequence(list.rows.isEmpty() ? items : list.rows.get(0), place);
      boolean isRow = path.holdsDatum() && !isItem && entries.items().size() > items.size();
      return isRow ? new Node.Sequence(List.of(entries), place) : entries;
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
    return new MatlabList(List.of(alone), false, true).rows.equals(List.of(List.of(alone)));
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
      BlankSeparators.Gap gap =
          depth == 0 && next > at ? BlankSeparators.gap(text, at, next) : BlankSeparators.Gap.NONE;
      if (depth == 0 && symbol == ';') {
        pieces.cut(at, at + 1);
        endRow();
      } else if (gap != BlankSeparators.Gap.NONE && linesEndRows && startsLine(pieces.peek(next))) {
        pieces.cut(at, next);
        endRow();
      } else if (gap != BlankSeparators.Gap.NONE && !hasCommas) {
        pieces.cut(at, next);

      } else if (gap == BlankSeparators.Gap.BEFORE_SIGN && refusesAmbiguity) {
        throw pieces.peek(next).error(BlankSeparators.JOINED);
      }
      at = Math.max(next, at + 1);
    }
    pieces.cut(text.length(), text.length());
  }

  private static boolean startsLine(Place place) {
    String source = place.source().text();
    int at = place.offset();
    while (at > 0 && source.charAt(at - 1) == ' ') {
      at--;
    }
    return source.startsWith("\n", at - 1);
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

    /** The place of a character from the start of the last entry on. */
    Place peek(int index) {
      return index <= placedIndex
          ? placed
          : new Node.Scalar(item.text().substring(placedIndex, index + 1), placed)
              .placeOf(index - placedIndex);
    }

    private Place placeOf(int index) {
      placed = peek(index);
      placedIndex = Math.max(placedIndex, index);
      return placed;
    }
  }
}
