package org.visweep.input.matrix;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visweep.input.InputException;
import org.visweep.input.Suggestions;

/**
 * The suffixes after a table's file name, which resolve its ambiguities.
 *
 * @param comments whether a line that begins with {@code #} or {@code %} is a comment
 * @param skip how many lines at the top are no part of the table
 * @param skipsEmpty whether empty rows and cells at the table's edges stand for nothing
 */
record TableOptions(
    Optional<Boolean> header,
    Optional<Boolean> index,
    Optional<Boolean> comments,
    Optional<Boolean> decimalComma,
    int skip,
    boolean skipsEmpty) {
  private static final List<String> FLAGS =
      List.of(
          "header",
          "noheader",
          "index",
          "noindex",
          "comments",
          "nocomments",
          "decimalcomma",
          "decimalpoint",
          "skipempty");
  private static final Pattern SKIP = Pattern.compile("skip=(\\d{1,9})");

  /** Whether a table takes this word. */
  static boolean knows(String word) {
    return FLAGS.contains(word) || SKIP.matcher(word).matches();
  }

  static TableOptions of(String name, List<String> words) {
    for (String word : words) {
      if (!knows(word)) {
        throw new InputException(
            "%s: a table has no variables, and takes only #%s and #skip=LINES; %s"
                .formatted(
                    name,
                    String.join(", #", FLAGS),
                    Suggestions.nearest(word, FLAGS)
                        .map(near -> "did you mean '#" + near + "'?")
                        .orElse("remove '#" + word + "'")));
      }
    }
    return new TableOptions(
        answer(name, words, "header", "noheader"),
        answer(name, words, "index", "noindex"),
        answer(name, words, "comments", "nocomments"),
        answer(name, words, "decimalcomma", "decimalpoint"),
        words.stream()
            .map(SKIP::matcher)
            .filter(Matcher::matches)
            .mapToInt(skip -> Integer.parseInt(skip.group(1)))
            .max()
            .orElse(0),
        words.contains("skipempty"));
  }

  Optional<DecimalMarks.Style> style() {
    return decimalComma.map(comma -> comma ? DecimalMarks.Style.COMMA : DecimalMarks.Style.POINT);
  }

  private static Optional<Boolean> answer(String name, List<String> words, String yes, String no) {
    if (words.contains(yes) && words.contains(no)) {
      throw new InputException(
          "%s: '#%s' and '#%s' contradict each other; keep one".formatted(name, yes, no));
    }
    return words.contains(yes) || words.contains(no)
        ? Optional.of(words.contains(yes))
        : Optional.empty();
  }
}
