package org.visweep.problem.traffic;

import java.util.HashSet;
import java.util.Set;
import org.visweep.problem.traffic.TntpText.Word;

/** The different nodes or zones of a file, of which there may be no more than it announces. */
final class TntpNodeCount {
  private final String key;
  private final double announced;
  private final Set<Long> seen = new HashSet<>();

  TntpNodeCount(TntpText text, String key) {
    this.key = key;
    announced = text.amount(key).orElse(Double.POSITIVE_INFINITY);
  }

  long add(Word word, String what) {
    long number = word.node(what);
    if (seen.add(number) && seen.size() > announced) {
      throw word.place()
          .error(
              "with %s, the file has more than the %s that <%s> announces; correct that line, or a mistyped number here or above"
                  .formatted(number, (long) announced, key));
    }
    return number;
  }
}
