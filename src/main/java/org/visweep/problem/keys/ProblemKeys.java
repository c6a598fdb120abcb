package org.visweep.problem.keys;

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
public final class ProblemKeys {
  private final Node.Mapping mapping;
  private final String prefix;
  private final FileChoices files;
  private final Map<String, KeyValue> values;
  private final Supplier<OwnNames> names;

  /**
   * The keys of a problem, of which a plug-in may have {@code claimed} some for numbers of its own.
   */
  public ProblemKeys(Node.Mapping mapping, List<String> claimed, FileChoices files) {
    this.mapping = mapping;
    this.prefix = "";
    this.files = files;
    this.values = new HashMap<>();
    this.names = Lazy.of(() -> new OwnNames(without(claimed)));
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
  public ProblemKeys apart() {
    return new ProblemKeys(this, mapping, prefix, new HashMap<>());
  }

  /** These keys without some. */
  public ProblemKeys without(List<String> removed) {
    return new ProblemKeys(this, mapping.without(removed), prefix, values);
  }

  /** What the problem names itself. */
  public OwnNames names() {
    return names.get();
  }

  /** The keys of a part, such as the set, whose paths begin with that part's name. */
  public ProblemKeys within(String part, Node.Mapping inner) {
    return new ProblemKeys(this, inner, path(part) + ".", values);
  }

  /** These keys, and those of {@code defaults} that are not among them. */
  public ProblemKeys over(Node.Mapping defaults) {
    return new ProblemKeys(this, mapping.over(defaults), prefix, values);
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

  /** A formula or statements, where a list stands for the vector of its entries, or for rows. */
  public Formula formula(String key, Node node) {
    Formula formula =
        node instanceof Node.Sequence list ? Formula.parseList(list) : Formula.parseValue(node);
    keep(key, new KeyValue.Written(formula));
    return formula;
  }

  /** A function of as many arguments as the {@code example} has. */
  public Formula function(String key, int count, String example) {
    Formula function = Functions.read(node(key), count, example);
    keep(key, new KeyValue.Text(function.canonical()));
    return function;
  }
}
