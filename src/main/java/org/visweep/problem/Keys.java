package org.visweep.problem;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.FileReference;
import org.visweep.input.Node;

/** Reads the values of a problem's keys, or of a set's, and keeps what it has read. */
final class Keys {
  private final Node.Mapping mapping;
  private final String prefix;
  private final FileChoices files;
  private final Map<String, KeyValue> values;

  Keys(Node.Mapping mapping, FileChoices files) {
    this(mapping, "", files, new HashMap<>());
  }

  private Keys(
      Node.Mapping mapping, String prefix, FileChoices files, Map<String, KeyValue> values) {
    this.mapping = mapping;
    this.prefix = prefix;
    this.files = files;
    this.values = values;
  }

  /** The keys of a part, such as the set, whose paths begin with that part's name. */
  Keys within(String part, Node.Mapping inner) {
    return new Keys(inner, path(part) + ".", files, values);
  }

  /** These keys, and those of {@code defaults} that are not among them. */
  Keys over(Node.Mapping defaults) {
    return new Keys(mapping.over(defaults), prefix, files, values);
  }

  Node.Mapping mapping() {
    return mapping;
  }

  FileChoices files() {
    return files;
  }

  /** The full name of a {@code key}, such as {@code set.lower}; it also names its random stream. */
  String path(String key) {
    return prefix + key;
  }

  boolean has(String key) {
    return mapping.find(key).isPresent();
  }

  Node node(String key) {
    return mapping.require(key, "its value, as docs/problems.md describes");
  }

  /** Keeps a value that has been read by other means than those here. */
  void keep(String key, KeyValue value) {
    values.put(path(key), value);
    files.advance();
  }

  /** All values of the problem and its parts that have been read so far, by their paths. */
  Map<String, KeyValue> values() {
    return Collections.unmodifiableMap(values);
  }

  int count(String key, int least, int most) {
    int count = (int) Constants.wholeNumber(Formula.parse(node(key)), least, most);
    keep(key, new KeyValue.Count(count));
    return count;
  }

  int evenDim(int most) {
    int dim = count("dim", 2, most);
    if (dim % 2 != 0) {
      throw node("dim").error("this problem has two halves, so its dim must be even");
    }
    return dim;
  }

  private double number(String key, Space space, DoublePredicate allowed, String expected) {
    Formula formula = Formula.parse(node(key));
    double value = Constants.number(formula, space.numbers());
    if (!allowed.test(value)) {
      throw formula.error("'" + key + "' is " + value + "; it must be " + expected);
    }
    keep(key, new KeyValue.Real(value));
    return value;
  }

  double number(String key, Space space) {
    return number(key, space, Double::isFinite, "a finite number");
  }

  double positive(String key, Space space) {
    return number(key, space, v -> v > 0 && Double.isFinite(v), "above 0 and finite");
  }

  double notNegative(String key, Space space) {
    return number(key, space, v -> v >= 0 && Double.isFinite(v), "0 or more, and finite");
  }

  /** A plug-in's numbers: the {@code defaults}, with those that the job gives in their place. */
  Map<String, Double> numbers(Map<String, Double> defaults, Space space) {
    Map<String, Double> numbers = new HashMap<>(defaults);
    numbers.replaceAll(
        (key, value) -> has(key) ? number(key, space, v -> !Double.isNaN(v), "a number") : value);
    numbers.forEach((key, value) -> keep(key, new KeyValue.Real(value)));
    return Map.copyOf(numbers);
  }

  /** The name of a file that is read whole. */
  Node.Scalar file(String key) {
    Node.Scalar name = node(key).scalar("a file's name");
    keep(key, new KeyValue.Text(files.all().digest(name)));
    return name;
  }

  /** The numbers of the file that {@code node} names. */
  MatrixFile matrixFile(String key, Node node, boolean isVector) {
    MatrixFile file = files.choose(node.scalar("a file's name"), isVector);
    keep(key, new KeyValue.Text(file.digest()));
    return file;
  }

  static boolean isFile(Node node) {
    return node instanceof Node.Scalar scalar && FileReference.isDataFile(scalar.text());
  }

  /** A formula, where a list stands for the vector of its entries. */
  Formula formula(String key, Node node) {
    Formula formula =
        node instanceof Node.Sequence entries ? Formula.parseEntries(entries) : Formula.parse(node);
    keep(key, new KeyValue.Written(formula));
    return formula;
  }
}
