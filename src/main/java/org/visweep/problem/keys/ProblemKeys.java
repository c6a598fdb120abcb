package org.visweep.problem.keys;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.FileReference;
import org.visweep.input.Node;
import org.visweep.problem.Space;

/** Reads the values of a problem's keys, or of a set's, and keeps what it has read. */
public final class ProblemKeys {
  private final Node.Mapping mapping;
  private final String prefix;
  private final FileChoices files;
  private final Map<String, KeyValue> values;

  public ProblemKeys(Node.Mapping mapping, FileChoices files) {
    this(mapping, "", files, new HashMap<>());
  }

  private ProblemKeys(
      Node.Mapping mapping, String prefix, FileChoices files, Map<String, KeyValue> values) {
    this.mapping = mapping;
    this.prefix = prefix;
    this.files = files;
    this.values = values;
  }

  /** The keys of a part, such as the set, whose paths begin with that part's name. */
  public ProblemKeys within(String part, Node.Mapping inner) {
    return new ProblemKeys(inner, path(part) + ".", files, values);
  }

  /** These keys, and those of {@code defaults} that are not among them. */
  public ProblemKeys over(Node.Mapping defaults) {
    return new ProblemKeys(mapping.over(defaults), prefix, files, values);
  }

  public Node.Mapping mapping() {
    return mapping;
  }

  public FileChoices files() {
    return files;
  }

  /** The full name of a {@code key}, such as {@code set.lower}; it also names its random stream. */
  public String path(String key) {
    return prefix + key;
  }

  public boolean has(String key) {
    return mapping.find(key).isPresent();
  }

  public Node node(String key) {
    return mapping.require(key, "its value, as docs/problems.md describes");
  }

  /** Keeps a value that has been read by other means than those here. */
  public void keep(String key, KeyValue value) {
    values.put(path(key), value);
    files.advance();
  }

  /** All values of the problem and its parts that have been read so far, by their paths. */
  public Map<String, KeyValue> values() {
    return Collections.unmodifiableMap(values);
  }

  public int count(String key, int least, int most) {
    int count = (int) Constants.wholeNumber(Formula.parse(node(key)), least, most);
    keep(key, new KeyValue.Count(count));
    return count;
  }

  public int evenDim(int most) {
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

  public double number(String key, Space space) {
    return number(key, space, Double::isFinite, "a finite number");
  }

  public double positive(String key, Space space) {
    return number(key, space, v -> v > 0 && Double.isFinite(v), "above 0 and finite");
  }

  public double notNegative(String key, Space space) {
    return number(key, space, v -> v >= 0 && Double.isFinite(v), "0 or more, and finite");
  }

  /** A plug-in's numbers: the {@code defaults}, with those that the job gives in their place. */
  public Map<String, Double> numbers(Map<String, Double> defaults, Space space) {
    Map<String, Double> numbers = new HashMap<>(defaults);
    numbers.replaceAll(
        (key, value) -> has(key) ? number(key, space, v -> !Double.isNaN(v), "a number") : value);
    numbers.forEach((key, value) -> keep(key, new KeyValue.Real(value)));
    return Map.copyOf(numbers);
  }

  /** The name of a file that is read whole. */
  public Node.Scalar file(String key) {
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

  public static boolean isFile(Node node) {
    return node instanceof Node.Scalar scalar && FileReference.isDataFile(scalar.text());
  }

  /** A formula, where a list stands for the vector of its entries. */
  public Formula formula(String key, Node node) {
    Formula formula =
        node instanceof Node.Sequence entries ? Formula.parseEntries(entries) : Formula.parse(node);
    keep(key, new KeyValue.Written(formula));
    return formula;
  }
}
