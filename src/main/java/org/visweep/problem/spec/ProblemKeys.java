package org.visweep.problem.spec;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.visweep.formula.Functions;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.FileReference;
import org.visweep.input.Node;
import org.visweep.linalg.Lazy;

/** Reads the values of a problem's keys, or of a set's, and keeps what it has read. */
final class ProblemKeys {
  private final Node.Mapping mapping;
  private final String prefix;
  private final FileChoices files;
  private final Map<String, KeyValue> values;
  private final Supplier<UserDefinitions> names;

  /**
   * The keys of a problem, of which a plug-in may have {@code taken} some for its own parameters.
   */
  ProblemKeys(Node.Mapping mapping, List<String> taken, FileChoices files) {
    this.mapping = mapping;
    this.prefix = "";
    this.files = files;
    this.values = new HashMap<>();
    this.names = Lazy.of(() -> new UserDefinitions(without(taken)));
  }

  private ProblemKeys(
      ProblemKeys problem, Node.Mapping mapping, String prefix, Map<String, KeyValue> values) {
    this.mapping = mapping;
    this.prefix = prefix;
    this.files = problem.files;
    this.values = values;
    this.names = problem.names;
  }

  /** The same keys, which keep what they read apart from these. */
  ProblemKeys apart() {
    return new ProblemKeys(this, mapping, prefix, new HashMap<>());
  }

  /** These keys without some. */
  ProblemKeys without(List<String> removed) {
    return new ProblemKeys(this, mapping.without(removed), prefix, values);
  }

  /** What the problem names itself. */
  UserDefinitions names() {
    return names.get();
  }

  /** The keys of a part, such as the set, whose paths begin with that part's name. */
  ProblemKeys within(String part, Node.Mapping inner) {
    return new ProblemKeys(this, inner, path(part) + ".", values);
  }

  /** These keys, and those of {@code defaults} that are not among them. */
  ProblemKeys over(Node.Mapping defaults) {
    return new ProblemKeys(this, mapping.over(defaults), prefix, values);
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

  /** A formula or statements, where a list stands for the vector of its entries, or for rows. */
  Formula formula(String key, Node node) {
    Formula formula =
        node instanceof Node.Sequence list ? Formula.parseList(list) : Formula.parseValue(node);
    keep(key, new KeyValue.Written(formula));
    return formula;
  }

  /** A function of as many arguments as the {@code example} has. */
  Formula function(String key, int count, String example) {
    Formula function = Functions.read(node(key), count, example);
    keep(key, new KeyValue.Text(function.canonical()));
    return function;
  }
}
