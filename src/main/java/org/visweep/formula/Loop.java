package org.visweep.formula;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The source of one loop over the entries of vectors, which may do the work of several statements.
 * A sum waits for each addition before the next, so other work in its loop costs almost nothing.
 * Each entry meets the same operations in the same order as before, so no bit changes.
 */
final class Loop {
  private static final Pattern REGISTER = Pattern.compile("\\br\\d+\\b");
  private static final int MAX_CHARACTERS = 1500;

  /**
   * One pass over the entries.
   *
   * @param locals the name for each array and number that is fetched before the pass
   * @param step Java for entry {@code i}
   * @param finish Java that follows the loop, and may read the same arrays again
   * @param result the register that it fills, or folds into
   */
  record Pass(
      String length,
      Map<String, String> locals,
      String before,
      String step,
      String finish,
      String result,
      boolean folds) {}

  private final String length;
  private final StringBuilder before = new StringBuilder();
  private final StringBuilder steps = new StringBuilder();
  private final StringBuilder after = new StringBuilder();
  private final StringBuilder finishes = new StringBuilder();
  private final Set<String> readAgain = new HashSet<>();
  private final Set<String> written = new HashSet<>();
  private boolean folds;

  Loop(Pass first) {
    length = first.length();
    add(first);
  }

  /** Whether {@code pass} can run in this loop, and would gain by it. */
  boolean admits(Pass pass) {
    Set<String> numbersFrom = new HashSet<>();
    pass.locals().keySet().stream()
        .filter(value -> !isArray(value))
        .forEach(value -> numbersFrom.addAll(registers(value)));
    // Passes that only fill stay apart, as the JIT compiler vectorises short loops alone.
    return (folds || pass.folds())
        && pass.length().equals(length)
        && !isFull()
        && !readAgain.contains(pass.result())
        && Collections.disjoint(numbersFrom, written)
        && (pass.folds() || !registers(after).contains(pass.result()));
  }

  void add(Pass pass) {
    pass.locals()
        .forEach(
            (value, name) ->
                before.append(
                    (isArray(value) ? "double[] " : "double ") + name + " = " + value + "; "));
    before.append(pass.before()).append(' ');
    steps.append(pass.step()).append(' ');
    if (!pass.finish().isEmpty()) {
      finishes.append(pass.finish());
      pass.locals().keySet().stream()
          .filter(Loop::isArray)
          .forEach(array -> readAgain.addAll(registers(array)));
    }
    written.add(pass.result());
    folds |= pass.folds();
  }

  /** Gives the register {@code number} a {@code value} once the loop has ended. */
  void assignAfter(String number, String value) {
    after.append(number + " = " + value + ";\n");
    written.add(number);
  }

  /** Whether it is as long as the JIT compiler likes. */
  boolean isFull() {
    return before.length() + steps.length() + after.length() > MAX_CHARACTERS;
  }

  String source() {
    return "{ "
        + before
        + "\nfor (int i = 0, n = "
        + length
        + "; i < n; i++) { "
        + steps
        + "}\n"
        + finishes
        + after
        + "}";
  }

  private static boolean isArray(String value) {
    return value.endsWith(".values()");
  }

  private static Set<String> registers(CharSequence java) {
    return Set.copyOf(REGISTER.matcher(java).results().map(MatchResult::group).toList());
  }
}
