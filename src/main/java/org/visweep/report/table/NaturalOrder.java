package org.visweep.report.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** Orders texts as people do: by the value of each number in them, so 2 comes before 10. */
public final class NaturalOrder implements Comparator<String> {
  /** The number that {@code text} is, if it is one. */
  public static OptionalDouble number(String text) {
    return !text.isEmpty() && endOfNumber(text, 0) == text.length()
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }

  /** Whether there are several {@code texts}, which are the same but for one number in each. */
  public static boolean differInOneNumber(List<String> texts) {
    BitSet differing = new BitSet();
    List<String> first = texts.isEmpty() ? List.of() : parts(texts.get(0));
    for (String text : texts) {
      List<String> parts = parts(text);
      if (parts.size() != first.size()) {
        return false;
      }
      for (int i = 0; i < parts.size(); i++) {
        if (!parts.get(i).equals(first.get(i))) {
          if (!isNumber(parts.get(i)) || !isNumber(first.get(i))) {
            return false;
          }
          differing.set(i);
        }
      }
    }
    return differing.cardinality() == 1;
  }

  @Override
  public int compare(String first, String second) {
    List<String> left = parts(first);
    List<String> right = parts(second);
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      int order = compareParts(left.get(i), right.get(i));
      if (order != 0) {
        return order;
      }
    }
    return left.size() == right.size()
        ? first.compareTo(second)
        : Integer.compare(left.size(), right.size());
  }

  private static int compareParts(String left, String right) {
    if (isNumber(left) != isNumber(right)) {
      return isNumber(left) ? -1 : 1;
    }
    return isNumber(left)
        ? Double.compare(Double.parseDouble(left), Double.parseDouble(right))
        : left.compareTo(right);
  }

  private static boolean isNumber(String part) {
    return endOfNumber(part, 0) > 0;
  }

  /**
   * Splits a {@code text} into its numbers and its other characters. A regular expression takes ten
   * times as long.
   */
  private static List<String> parts(String text) {
    List<String> parts = new ArrayList<>(1);
    for (int from = 0, end; from < text.length(); from = end) {
      end = Math.max(endOfNumber(text, from), text.offsetByCodePoints(from, 1));
      parts.add(text.substring(from, end));
    }
    return parts;
  }

  /** Where the number ends that begins at {@code from}; there if none does. */
  private static int endOfNumber(String text, int from) {
    // After a name or a number, a minus is no sign.
    boolean followsWord =
        from > 0
            && (Character.isLetterOrDigit(text.charAt(from - 1)) || text.charAt(from - 1) == '_');
    int start = !followsWord && text.startsWith("-", from) ? from + 1 : from;
    int point = skipDigits(text, start);
    int end = text.startsWith(".", point) ? skipDigits(text, point + 1) : point;
    if (point == start && end <= point + 1) {
      return from;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent =
          text.startsWith("+", end + 1) || text.startsWith("-", end + 1) ? end + 2 : end + 1;
      return skipDigits(text, exponent) > exponent ? skipDigits(text, exponent) : end;
    }
    return end;
  }

  private static int skipDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
