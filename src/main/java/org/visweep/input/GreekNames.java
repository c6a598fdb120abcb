package org.visweep.input;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The names with Greek letters that one job uses. A paper may use θ and ϑ for two things, and a
 * reader may type either for {@code theta}; so they are two names only in a job that has both.
 */
public final class GreekNames implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
  private static final Pattern COMMENT = Pattern.compile("[#%].*");

  private final Set<String> used = new HashSet<>();

  /** Takes in the names of a document, apart from those in comments, labels and other prose. */
  public void learn(Node node, KeyPath path) {
    if (path.holdsProse()) {
      return;
    }
    if (node instanceof Node.Scalar scalar) {
      learn(scalar.text());
    } else if (node instanceof Node.Mapping mapping) {
      mapping
          .entries()
          .forEach(
              (key, entry) -> {
                learn(entry.key().text());
                learn(entry.value(), path.then(key));
              });
    } else {
      node.items().forEach(item -> learn(item, path));
    }
  }

  /** Takes in the names of a formula or a key. */
  public synchronized void learn(String text) {
    NAME.matcher(COMMENT.matcher(text).replaceAll(""))
        .results()
        .map(name -> Greek.plain(name.group()))
        .filter(Greek::occursIn)
        .forEach(used::add);
  }

  /** Whether no name so far has a Greek letter. */
  public synchronized boolean isEmpty() {
    return used.isEmpty();
  }

  /** {@code text} with its Greek letters spelt out, as this job means them. */
  synchronized String spellOut(String text) {
    return used.isEmpty()
        ? Greek.spellOut(text)
        : NAME.matcher(Greek.plain(text)).replaceAll(name -> spellName(name.group()));
  }

  private String spellName(String name) {
    return used.contains(Greek.firstForms(name)) ? Greek.spellApart(name) : Greek.spellOut(name);
  }
}
