package org.visweep.input.matrix.table;

import java.util.List;
import java.util.Optional;
import org.visweep.input.InputException;
import org.visweep.input.Spelling;

/** What a job says after a table's name: whether it has a header row, and an index column. */
public record TableWords(Optional<Boolean> header, Optional<Boolean> index) {
  public static final List<String> ALL = List.of("header", "noheader", "index", "noindex");

  public static TableWords of(String name, List<String> words) {
    for (String word : words) {
      if (!ALL.contains(word)) {
        throw new InputException(
            "%s: a table has no variables, and takes only #header, #noheader, #index and #noindex; %s"
                .formatted(
                    name,
                    Spelling.nearest(word, ALL)
                        .map(near -> "did you mean '#" + near + "'?")
                        .orElse("remove '#" + word + "'")));
      }
    }
    return new TableWords(answer(name, words, "header"), answer(name, words, "index"));
  }

  private static Optional<Boolean> answer(String name, List<String> words, String word) {
    boolean yes = words.contains(word);
    boolean no = words.contains("no" + word);
    if (yes && no) {
      throw new InputException(
          "%s: '#%s' and '#no%2$s' contradict each other; keep one".formatted(name, word));
    }
    return yes || no ? Optional.of(yes) : Optional.empty();
  }
}
