package org.visweep.input;

import java.util.Objects;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Turns the YAML parser's complaints into the mistake that usually lies behind each. */
final class YamlAdvice {
  static final String TAG =
      "YAML takes what starts with '!' for a tag, and drops it; write 'not', or put text in quotes";

  private static final Pattern AFTER_TAG = Pattern.compile("(^|: +)!");

  private YamlAdvice() {}

  static String explain(MarkedYamlEngineException failure, Place place) {
    String problem = failure.getProblem();
    String context = Objects.requireNonNullElse(failure.getContext(), "");
    if (problem.contains("TAB")) {
      return "YAML does not take a tab here; use spaces";
    }
    String before = place.source().text().substring(0, place.offset());
    if (AFTER_TAG.matcher(before.substring(before.lastIndexOf('\n') + 1)).find()) {
      return TAG;
    }
    if (context.contains("flow") && place.source().text().startsWith("[", place.offset())) {
      return "inside [ ] or { }, a formula with brackets needs quotes, as in \"x[1] + x[2]\", and"
          + " rows need commas between them";
    }
    if (context.contains("flow")) {
      return "a [ or { is not closed, or a comma is missing (" + problem + ")";
    }
    if (context.contains("double-quoted")) {
      return "in double quotes a backslash is an escape; write a formula after a '|' on a line of"
          + " its own, and a path with /";
    }
    if (context.contains("quoted")) {
      return "a quotation mark is not closed; close it";
    }
    if (problem.contains("mapping values are not allowed")) {
      return "a key cannot start here; check the indentation and the space after each colon, or"
          + " put a value that holds ': ' in quotes";
    }
    if (context.contains("simple key")) {
      return "the line above is not 'key: value'; it needs a colon and a space after the key";
    }
    if (context.contains("block")) {
      return "this does not line up with the lines above; check the indentation, and put quotes"
          + " around a formula that starts with [";
    }
    return "not valid YAML: " + problem + "; if this is a formula, put it in quotes";
  }
}
