package org.visweep.input;

import java.util.Arrays;
import java.util.Set;

/**
 * Where a value stands in a job or a method's file, which tells formulas from other text.
 *
 * @param parent the key above {@code key}
 */
public record KeyPath(String parent, String key) {
  public static final KeyPath ROOT = new KeyPath("", "");

  private static final Set<String> PROSE =
      Set.of(
          "label title name file source assumes requires method problem problem_label network trips"
              .split(" "));

  /** Each item is a name or a condition, in which blanks separate nothing. */
  private static final Set<String> WHOLE_ITEMS =
      Set.of("theory", "maps", "where", "rows", "columns", "values", "of");

  /** Under these, users choose the keys. */
  private static final Set<String> OWN_NAMES =
      Set.of("data", "params", "watch", "functions", "metrics");

  private static final Set<String> MATRICES = Set.of("M", "A", "Aeq");

  public KeyPath then(String next) {
    return new KeyPath(key, next);
  }

  boolean holdsProse() {
    return isAmong(PROSE);
  }

  /** Whether the items of a list here are values, which blanks may separate. */
  public boolean holdsValues() {
    return !holdsProse() && !isAmong(WHOLE_ITEMS) && !parent.equals("requires");
  }

  /** Whether this is one of a problem's data, which may have any shape. */
  public boolean holdsDatum() {
    return parent.equals("data");
  }

  /** Whether a matrix is wanted here. */
  public boolean holdsMatrix() {
    return isAmong(MATRICES)
        && (parent.equals("problems") || parent.equals("set") || parent.equals("parts"));
  }

  /** Keys that vary together are written as one, with commas. */
  private boolean isAmong(Set<String> keys) {
    return !OWN_NAMES.contains(parent)
        && Arrays.stream(key.split(",", -1)).map(String::strip).anyMatch(keys::contains);
  }
}
