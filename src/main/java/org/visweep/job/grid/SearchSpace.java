package org.visweep.job.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;

/**
 * The ranges in the formulas of a method's parameters. To the checker each is one more parameter,
 * which is a plain number, so all trials of a search share one compiled method.
 */
public final class SearchSpace {
  /** The functions that stand for a range, unless the job means something of its own by them. */
  static final Set<String> FUNCTIONS = Set.of("between", "logbetween");

  /** That of formulas without a range. */
  static final SearchSpace NONE = new SearchSpace(Map.of(), Set.of());

  private static final int MOST_RANGES = 20;
  private static final String HIDDEN = "searched__";
  private static final Pattern CALL_OR_COMMENT =
      Pattern.compile("(?<![\\p{L}\\d_])((?:log)?between) *\\(|[#%].*");

  private final List<SearchRange> ranges = new ArrayList<>();
  private final List<CallInText> calls = new ArrayList<>();
  private final Map<String, Formula> ranged = new LinkedHashMap<>();
  private final Map<String, Formula> hidden = new LinkedHashMap<>();

  /** Finds the calls of these {@code functions} among the {@code formulas}. */
  SearchSpace(Map<String, Formula> formulas, Set<String> functions) {
    formulas.forEach(
        (parameter, formula) -> {
          if (formula.names().stream().anyMatch(functions::contains)) {
            read(parameter, formula, functions);
          }
        });
  }

  private void read(String parameter, Formula formula, Set<String> functions) {
    Node.Scalar written = formula.written();
    StringBuilder named = new StringBuilder(written.text());
    Matcher found = CALL_OR_COMMENT.matcher(written.text());
    for (int from = 0; found.find(from); ) {
      from = found.end();
      if (found.group(1) != null && functions.contains(found.group(1))) {
        CallInText call = CallInText.read(written, found);
        ranges.add(range(parameter, found.group(1), call, written));
        calls.add(call);
        named.replace(call.start(), call.end(), hiddenName(calls.size() - 1, call));
        ranged.put(parameter, formula);
        from = call.end();
      }
    }
    if (ranged.containsKey(parameter)) {
      hidden.put(parameter, Formula.parse(written.reworded(named.toString())));
    }
  }

  private SearchRange range(String parameter, String name, CallInText call, Node.Scalar written) {
    Node.Scalar at = new Node.Scalar(name, written.placeOf(call.start()));
    if (ranges.size() == MOST_RANGES) {
      throw at.error("a method can search " + MOST_RANGES + " numbers; give some a value");
    }
    if (call.arguments().size() != 2) {
      throw at.error("write " + name + "(low, high)");
    }
    String example = name + "(0.1, 0.9) / L";
    double low = call.bound(0, example);
    double high = call.bound(1, example);
    if (!(high - low > 1e-9 * Math.abs(high) + 1e-290)) {
      throw at.error(
          low > high
              ? "this range is empty; write its lower end first"
              : "this range is empty; give two ends that differ, or just the number");
    }
    boolean isLogarithmic = name.startsWith("log");
    if (isLogarithmic && !(low > 1e-100 && high < 1e100)) {
      throw at.error(
          "the ends of logbetween are numbers above 0, not exponents, as in logbetween(1e-3, 1);"
              + " they lie within 1e-100 and 1e100");
    }
    return new SearchRange(parameter, low, high, isLogarithmic);
  }

  /**
   * The replacement is as long as the call, which has 12 characters or more, so that later calls
   * keep their offsets.
   */
  private static String hiddenName(int index, CallInText call) {
    String name = HIDDEN + index;
    return name + " ".repeat(call.end() - call.start() - name.length());
  }

  /** The ranges, in the order of the parameters. */
  public List<SearchRange> ranges() {
    return ranges;
  }

  /** The parameters that have one. */
  public Set<String> parameters() {
    return ranged.keySet();
  }

  public boolean isEmpty() {
    return ranges.isEmpty();
  }

  /** The numbers at a {@code point} of the unit cube. */
  public List<String> at(double[] point) {
    String[] numbers = new String[ranges.size()];
    Arrays.setAll(numbers, i -> ranges.get(i).at(point[i]));
    return List.of(numbers);
  }

  /** The numbers in the middle of the ranges. */
  List<String> middle() {
    return ranges.stream().map(range -> range.at(0.5)).toList();
  }

  /** The {@code formulas} as a user would type them, with these {@code numbers} for the ranges. */
  Map<String, Formula> typed(Map<String, Formula> formulas, List<String> numbers) {
    Map<String, Formula> typed = new LinkedHashMap<>(formulas);
    texts(numbers)
        .forEach(
            (parameter, text) -> {
              Formula formula = Objects.requireNonNull(ranged.get(parameter));
              typed.put(parameter, Formula.parse(formula.written().reworded(text)));
            });
    return typed;
  }

  /** The texts of those among them that have a range. */
  Map<String, String> texts(List<String> numbers) {
    Map<String, String> texts = new HashMap<>();
    ranged.forEach(
        (parameter, formula) -> {
          String text = formula.written().text();
          for (int i = ranges.size() - 1; i >= 0; i--) {
            if (ranges.get(i).parameter().equals(parameter)) {
              text = calls.get(i).replaced(text, numbers.get(i));
            }
          }
          texts.put(parameter, text);
        });
    return texts;
  }

  /** The {@code formulas} as the checker takes them, with a parameter for each number. */
  Map<String, Formula> inputs(Map<String, Formula> formulas, List<String> numbers) {
    Map<String, Formula> inputs = new LinkedHashMap<>(formulas);
    inputs.putAll(hidden);
    for (int i = 0; i < numbers.size(); i++) {
      Formula whole = Objects.requireNonNull(ranged.get(ranges.get(i).parameter()));
      inputs.put(HIDDEN + i, Formula.parse(whole.written().reworded(numbers.get(i))));
    }
    return inputs;
  }
}
