package org.visweep.input.matrix;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.Numerals;

/**
 * A variable in the text that Octave's {@code save} writes by default: lines {@code # key: value},
 * then numbers, or the variables inside it.
 */
final class OctaveVariable implements Variable {
  private static final Pattern KEY = Pattern.compile("[#%] (\\w++): *+(.*+)");
  private static final Pattern PRECISION = Pattern.compile("^(global )?(float |u?int\\d++ )?");

  private final Line typeLine;
  private final String type;
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, Variable> inside = new LinkedHashMap<>();

  /** Where the keys end and the numbers start. */
  private Lines numbers;

  private long found;

  private OctaveVariable(Line typeLine, String type, Lines rest) {
    this.typeLine = typeLine;
    this.type = PRECISION.matcher(type).replaceFirst("");
    numbers = rest.copy();
  }

  /** Whether a variable begins with these two lines. */
  static boolean begins(Line first, Line second) {
    return second.text().startsWith(" type: ", 1) && first.text().startsWith(" name: ", 1);
  }

  static Map<String, Variable> list(Lines lines) {
    Map<String, Variable> variables = new LinkedHashMap<>();
    Deque<OctaveVariable> open = new ArrayDeque<>();
    String name = "";
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Matcher key = KEY.matcher(line.text());
      if (!key.matches()) {
        continue;
      }
      String value = key.group(2).strip();
      if (key.group(1).equals("name")) {
        name = value;
      } else if (key.group(1).equals("type")) {
        while (!open.isEmpty() && open.getFirst().found >= open.getFirst().capacity()) {
          open.pop();
        }
        OctaveVariable variable = new OctaveVariable(line, value, lines);
        if (open.isEmpty()) {
          variables.put(name, variable);
        } else {
          open.getFirst().inside.put(name, variable);
          open.getFirst().found++;
        }
        open.push(variable);
      } else if (!open.isEmpty()) {
        open.getFirst().take(key.group(1), value, lines);
      }
    }
    return variables;
  }

  private void take(String key, String value, Lines rest) {
    Line sizes = key.equals("ndims") ? rest.next() : null;
    keys.put(key, sizes == null ? value : sizes.text().strip());
    numbers = rest.copy();
  }

  /** How many variables lie directly inside this one. */
  private long capacity() {
    if (type.equals("cell")) {
      return Arrays.stream(sizes()).reduce(1, Math::multiplyExact);
    }
    if (type.equals("lazy_index")) {
      return 1;
    }
    return keys.containsKey("length") && !type.endsWith("string") ? count("length") : 0;
  }

  @Override
  public Map<String, Variable> fields() {
    return type.equals("scalar struct") ? inside : Map.of();
  }

  @Override
  public Optional<Matrix> matrix(String place) {
    OctaveNumbers data = new OctaveNumbers(place, typeLine, numbers.copy());
    return Optional.ofNullable(
        switch (type) {
          case "scalar", "bool" -> new DenseMatrix(1, 1, data.all(1));
          case "matrix", "bool matrix" ->
              sizes().length == 2
                  ? data.full(sizes()[0], sizes()[1], !keys.containsKey("ndims"))
                  : null;
          case "sparse matrix", "sparse bool matrix" ->
              data.sparse(count("rows"), count("columns"), count("nnz"));
          case "diagonal matrix" -> data.diagonal(count("rows"), count("columns"));
          case "permutation matrix" ->
              data.permutation(count("size"), "r".equals(keys.get("orient")));
          case "range", "double_range" -> data.range();
          default -> null;
        });
  }

  private long[] sizes() {
    String axes = keys.get("ndims");
    return axes == null
        ? new long[] {count("rows"), count("columns")}
        : Arrays.stream(axes.split("\\s++")).mapToLong(Numerals::parseCount).toArray();
  }

  private long count(String key) {
    long count = Numerals.parseCount(keys.getOrDefault(key, ""));
    if (count < 0) {
      throw typeLine.error(
          0, "in Octave's text format, '# " + key + ": N' follows this line; save the file again");
    }
    return count;
  }
}
