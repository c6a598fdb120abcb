package org.visweep.job.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.visweep.formula.CallInText;
import org.visweep.formula.RangedText;
import org.visweep.formula.SearchRange;
import org.visweep.formula.syntax.Formula;

/**
 * The ranges in the formulas of a method's parameters. To the checker each is one more parameter,
 * which is a plain number, so all trials of a search share one compiled method.
 */
public final class SearchSpace {
  /** That of formulas without a range. */
  static final SearchSpace NONE = new SearchSpace(Map.of(), Set.of());

  private static final int MOST_RANGES = 20;
  private static final String HIDDEN = "searched__";

  private final List<SearchRange> ranges = new ArrayList<>();
  private final Map<String, RangedText> ranged = new LinkedHashMap<>();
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
    RangedText text = RangedText.of(parameter, formula.written(), functions);
    StringBuilder named = new StringBuilder(formula.written().text());
    for (int i = 0; i < text.calls().size(); i++) {
      CallInText call = text.calls().get(i);
      if (ranges.size() == MOST_RANGES) {
        throw call.name(formula.written())
            .error("a method can search " + MOST_RANGES + " numbers; give some a value");
      }
      named.replace(call.start(), call.end(), hiddenName(ranges.size(), call));
      ranges.add(text.ranges().get(i));
      ranged.put(parameter, text);
    }
    if (ranged.containsKey(parameter)) {
      hidden.put(parameter, Formula.parse(formula.written().reworded(named.toString())));
    }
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

  /** The formula of one of those, with its ranges. */
  public String written(String parameter) {
    return Objects.requireNonNull(ranged.get(parameter)).written().written();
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
              RangedText written = Objects.requireNonNull(ranged.get(parameter));
              typed.put(parameter, Formula.parse(written.written().reworded(text)));
            });
    return typed;
  }

  /** The texts of those among them that have a range. */
  Map<String, String> texts(List<String> numbers) {
    Map<String, String> texts = new HashMap<>();
    int first = 0;
    for (Map.Entry<String, RangedText> one : ranged.entrySet()) {
      texts.put(one.getKey(), one.getValue().with(numbers.subList(first, numbers.size())));
      first += one.getValue().ranges().size();
    }
    return texts;
  }

  /** The {@code formulas} as the checker takes them, with a parameter for each number. */
  Map<String, Formula> inputs(Map<String, Formula> formulas, List<String> numbers) {
    Map<String, Formula> inputs = new LinkedHashMap<>(formulas);
    inputs.putAll(hidden);
    for (int i = 0; i < numbers.size(); i++) {
      RangedText whole = Objects.requireNonNull(ranged.get(ranges.get(i).parameter()));
      inputs.put(HIDDEN + i, Formula.parse(whole.written().reworded(numbers.get(i))));
    }
    return inputs;
  }
}
