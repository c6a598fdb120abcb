package org.visweep.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.apache.commons.text.similarity.SimilarityInput;

/** Words the message for an unknown name, with the known name that was probably meant. */
public final class Suggestions {
  private static final int LONGEST_LIST = 16;
  private static final int LONGEST_NAME = 60;

  private Suggestions() {}

  /** Such as {@code unknown key 'gama'; did you mean 'gamma'?}, for the kind {@code key}. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String shown = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name;
    String cause = "unknown " + kind + " '" + shown + "'";
    Optional<String> nearest = nearest(shown, known);
    if (nearest.isPresent()) {
      return cause + "; did you mean '" + nearest.get() + "'?";
    }
    if (known.isEmpty()) {
      return cause + "; there is none to choose from here";
    }
    if (known.size() > LONGEST_LIST) {
      return cause + "; the nearest is '" + closest(shown, known).orElseThrow() + "'";
    }
    return cause + "; choose from " + String.join(", ", new TreeSet<>(known));
  }

  /** The known name that is within a small edit distance of {@code name}, if there is one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    return closest(name, known).filter(best -> slips(name, best) <= (name.length() + 1) / 3);
  }

  private static Optional<String> closest(String name, Collection<String> known) {
    return known.stream()
        .min(
            Comparator.comparingInt((String other) -> slips(name, other))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** The edit distance, ignoring case, in which swapping two neighbours counts as one edit. */
  private static int slips(String first, String second) {
    return new DamerauLevenshteinDistance().apply(letters(first), letters(second));
  }

  /** Interned, because Commons Text 1.15 compares letters by identity, which fails past ASCII. */
  private static SimilarityInput<String> letters(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return new SimilarityInput<>() {
      @Override
      public String at(int index) {
        return String.valueOf(lower.charAt(index)).intern();
      }

      @Override
      public int length() {
        return lower.length();
      }
    };
  }
}
