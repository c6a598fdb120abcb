package org.visweep.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visweep.input.Node;

/** The text of a value, with the calls of {@code between} and {@code logbetween} in it. */
public record RangedText(Node.Scalar written, List<CallInText> calls, List<SearchRange> ranges) {
  /** The functions that stand for a range, unless the job means something of its own by them. */
  public static final Set<String> FUNCTIONS = Set.of("between", "logbetween");

  private static final Pattern CALL_OR_COMMENT =
      Pattern.compile("(?<![\\p{L}\\d_])((?:log)?between) *\\(|[#%].*");

  private static final Pattern ROUNDED =
      Pattern.compile(
          "(?<![\\p{L}\\d_.)])round *\\( *(\\d{1,15}(?:\\.\\d+)?) *\\)(?![(\\p{L}\\d])");

  /** The calls of these {@code functions} in a text, which may have any number of arguments. */
  public static List<CallInText> callsIn(Node.Scalar written, Set<String> functions) {
    List<CallInText> calls = new ArrayList<>();
    Matcher found = CALL_OR_COMMENT.matcher(written.text());
    for (int from = 0; found.find(from); ) {
      from = found.end();
      if (found.group(1) != null && functions.contains(found.group(1))) {
        calls.add(CallInText.read(written, found));
        from = calls.get(calls.size() - 1).end();
      }
    }
    return calls;
  }

  /** Finds the ranges in what is {@code written} for a {@code parameter}. */
  public static RangedText of(String parameter, Node.Scalar written, Set<String> functions) {
    List<CallInText> calls = callsIn(written, functions);
    return new RangedText(
        written,
        calls,
        calls.stream().map(call -> SearchRange.read(parameter, call.name(written), call)).toList());
  }

  /** The text with one of the {@code numbers} for each range, and 19 for {@code round(18.5)}. */
  public String with(List<String> numbers) {
    String text = written.text();
    for (int i = calls.size() - 1; i >= 0; i--) {
      text = calls.get(i).replaced(text, numbers.get(i));
    }
    return ROUNDED
        .matcher(text)
        .replaceAll(call -> "" + Math.round(Double.parseDouble(call.group(1))));
  }
}
