package org.visweep.problem.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visweep.input.Numerals;
import org.visweep.input.Place;
import org.visweep.input.Source;

/** What the network and trips files of TNTP share: metadata, comments and the words after them. */
final class TntpText {
  private static final Pattern METADATA =
      Pattern.compile(
          "\\G(?:\\h*+<([^>\\n]*+)>\\h*+([^\\h\\n~]*+)[^\\n]*+|\\h*+~[^\\n]*+|\\h*+)(?:\\n|\\z)");
  private static final Pattern WORD = Pattern.compile("~[^\\n]*+|[;:\\n]|[^\\s\\h;:~]++");
  private static final Pattern NODE = Pattern.compile("([-+]?\\d{1,15})(\\.0*+)?");
  private static final String USED_KEYS = "NUMBER OF .*|.* FACTOR|FIRST THRU NODE|TOTAL OD FLOW";

  /** Up to this size, a node's number stays exact as a double, which is how it is exported. */
  static final long LARGEST_NODE = 999_999_999_999_999L;

  /** A number, a name, a semicolon, a colon or a line end; empty at the end of the file. */
  record Word(String text, Place place) {
    boolean is(String other) {
      return text.equalsIgnoreCase(other);
    }

    boolean endsRow() {
      return text.isEmpty() || is(";") || is("\n");
    }

    double amount(String what) {
      double value = Numerals.parse(text);
      if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
        throw place.error(
            what + " should stand here; write a number of 0 or more, with a decimal point");
      }
      return value;
    }

    long node(String what) {
      Matcher number = NODE.matcher(text);
      if (!number.matches()) {
        throw place.error(what + " should stand here; write a whole number of up to 15 digits");
      }
      return Long.parseLong(number.group(1));
    }
  }

  private final Source source;
  private final Map<String, Word> metadata = new HashMap<>();
  private final Matcher words;
  private String lastComment = "";
  private boolean ended;

  TntpText(Source source) {
    this.source = source;
    Matcher line = METADATA.matcher(source.text());
    int end = 0;
    while (line.find()) {
      end = line.end();
      if (line.group(1) != null) {
        String key = line.group(1).replaceAll("[\\h_]+", " ").strip().toUpperCase(Locale.ROOT);
        Word value = new Word(line.group(2), source.at(line.start(2)));
        Word earlier = metadata.put(key, value);
        if (earlier != null && !earlier.is(value.text()) && key.matches(USED_KEYS)) {
          throw value
              .place()
              .error(
                  "line " + earlier.place().line() + " gives another value; keep one of the two");
        }
      } else if (!line.group().isBlank()) {
        lastComment = line.group().strip();
      }
    }
    if (!metadata.containsKey("END OF METADATA")) {
      throw source
          .at(end)
          .error(
              "a TNTP file starts with lines such as <NUMBER OF ZONES> 24, and then <END OF"
                  + " METADATA>; add them, and start comments with ~");
    }
    words = WORD.matcher(source.text()).region(end, source.text().length());
  }

  Optional<Word> metadata(String key) {
    return Optional.ofNullable(metadata.get(key));
  }

  /** The last comment above the rows, which names their columns in the collection's files. */
  String lastComment() {
    return lastComment;
  }

  Source source() {
    return source;
  }

  /** The number under {@code key}, if the metadata have it. */
  OptionalDouble amount(String key) {
    return metadata(key).stream().mapToDouble(word -> word.amount("<" + key + ">")).findFirst();
  }

  Word next() {
    while (!ended && words.find()) {
      if (source.text().charAt(words.start()) != '~') {
        return new Word(words.group(), source.at(words.start()));
      }
    }
    ended = true;
    return new Word("", source.at(source.text().length()));
  }

  /** The first {@code count} words of the row that {@code first} begins; its end fills it up. */
  List<Word> row(Word first, int count) {
    List<Word> row = new ArrayList<>();
    Word word = first;
    for (; !word.endsRow(); word = next()) {
      if (row.size() < count) {
        row.add(word);
      }
    }
    row.addAll(Collections.nCopies(count - row.size(), word));
    return row;
  }

  /** The first word of the next row that has one. */
  Word nextRow() {
    Word word = next();
    while (word.endsRow() && !ended) {
      word = next();
    }
    return word;
  }
}
