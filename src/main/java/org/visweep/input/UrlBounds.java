package org.visweep.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where the addresses in a YAML text end. The parser cannot: the text may not be valid, and
 * its comments count too.
 */
final class UrlBounds {
  private static final Pattern IN_DOUBLE_QUOTES = Pattern.compile("[^\"\\n]*+");
  private static final Pattern IN_SINGLE_QUOTES = Pattern.compile("[^'\\n]*+");

  // A path may have blanks, as in "My data.csv?token=1".
  private static final Pattern IN_BLOCK =
      Pattern.compile("[^\\s?]++( [^\\s?#:]++){1,20}+\\?\\S++|\\S*+");
  private static final Pattern IN_FLOW =
      Pattern.compile(
          "[^\\s?,\\]}]++("
              + " [^\\s?#:,\\]}]++){1,20}+\\?[^\\s,\\]}]++|([^\\s/]++//[^\\s/]*@)?[^\\s,\\]}]*+");

  private final String text;
  private int position;
  private int depth;
  private boolean isInComment;

  UrlBounds(String text) {
    this.text = text;
  }

  /** The end of the address at {@code start}. Addresses must be asked for in their order. */
  int of(int start) {
    for (; position < start; position++) {
      pass(text.charAt(position));
    }
    Pattern extent =
        switch (start == 0 ? ' ' : text.charAt(start - 1)) {
          case '"' -> IN_DOUBLE_QUOTES;
          case '\'' -> IN_SINGLE_QUOTES;
          default -> depth > 0 && !isInComment ? IN_FLOW : IN_BLOCK;
        };
    Matcher address = extent.matcher(text).region(start, text.length());
    position = address.lookingAt() ? address.end() : start;
    return position;
  }

  private void pass(char next) {
    if (next == '\n') {
      isInComment = false;
    } else if (next == '#') {
      isInComment |= position == 0 || Character.isWhitespace(text.charAt(position - 1));
    } else if (!isInComment && (next == '[' || next == '{')) {
      depth++;
    } else if (!isInComment && (next == ']' || next == '}')) {
      depth = Math.max(0, depth - 1);
    }
  }
}
