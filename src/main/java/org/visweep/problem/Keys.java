package org.visweep.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.Constants;
import org.visweep.formula.check.Scope;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.input.Digest;
import org.visweep.input.FileReference;
import org.visweep.input.Node;
import org.visweep.linalg.DataMatrix;

/**
 * Reads the values of a problem's keys, or of a set's. It notes the meaning of each value that it
 * reads, and those notes identify the problem in run ids.
 */
final class Keys {
  private final Node.Mapping mapping;
  private final String prefix;
  private final FileChoices files;
  private final SortedMap<String, String> notes;

  Keys(Node.Mapping mapping, FileChoices files) {
    this(mapping, "", files, new TreeMap<>());
  }

  private Keys(
      Node.Mapping mapping, String prefix, FileChoices files, SortedMap<String, String> notes) {
    this.mapping = mapping;
    this.prefix = prefix;
    this.files = files;
    this.notes = notes;
  }

  /** The keys of a part, such as the set, which also name that part's random streams. */
  Keys within(String part, Node.Mapping inner) {
    return new Keys(inner, prefix + part + ".", files, notes);
  }

  /** These keys, and those of {@code defaults} that are not among them. */
  Keys over(Node.Mapping defaults) {
    return new Keys(mapping.over(defaults), prefix, files, notes);
  }

  Node.Mapping mapping() {
    return mapping;
  }

  FileChoices files() {
    return files;
  }

  boolean has(String key) {
    return mapping.find(key).isPresent();
  }

  Node node(String key) {
    return mapping.require(key, "its value, as docs/problems.md describes");
  }

  void note(String key, String meaning) {
    notes.put(prefix + key, meaning);
    files.advance();
  }

  /** All that has been read so far, in a form that does not depend on how it was written. */
  String notes() {
    return notes.toString();
  }

  RandomStream stream(long seed, String key) {
    return new RandomStream(seed, prefix + key);
  }

  int count(String key, int least, int most) {
    int count = (int) Constants.wholeNumber(Formula.parse(node(key)), least, most);
    note(key, "" + count);
    return count;
  }

  int evenDim(int most) {
    int dim = count("dim", 2, most);
    if (dim % 2 != 0) {
      throw node("dim").error("this problem has two halves, so its dim must be even");
    }
    return dim;
  }

  double number(String key, Scope scope, DoublePredicate allowed, String expected) {
    Formula formula = Formula.parse(node(key));
    double value = Constants.number(formula, scope);
    if (!allowed.test(value)) {
      throw formula.error("'" + key + "' is " + value + "; it must be " + expected);
    }
    note(key, Digest.exact(value));
    return value;
  }

  double number(String key, Space space) {
    return number(key, space.numbers(), Double::isFinite, "a finite number");
  }

  double positive(String key, Space space) {
    return number(key, space.numbers(), v -> v > 0 && Double.isFinite(v), "above 0 and finite");
  }

  double notNegative(String key, Space space) {
    return number(key, space.numbers(), v -> v >= 0 && Double.isFinite(v), "0 or more, and finite");
  }

  /** A plug-in's numbers: the {@code defaults}, with those that the job gives in their place. */
  Map<String, Double> numbers(Map<String, Double> defaults, Space space) {
    Map<String, Double> values = new HashMap<>(defaults);
    values.replaceAll(
        (key, value) ->
            has(key) ? number(key, space.numbers(), v -> !Double.isNaN(v), "a number") : value);
    values.forEach((key, value) -> note(key, Digest.exact(value)));
    return Map.copyOf(values);
  }

  /** The name of a file that is read whole. */
  Node.Scalar file(String key) {
    Node.Scalar name = node(key).scalar("a file's name");
    note(key, files.all().digest(name));
    return name;
  }

  private MatrixFile matrixFile(String key, Node node, boolean isVector) {
    MatrixFile file = files.choose(node.scalar("a file's name"), isVector);
    note(key, file.digest());
    return file;
  }

  static boolean isFile(Node node) {
    return node instanceof Node.Scalar scalar && FileReference.isDataFile(scalar.text());
  }

  /** A formula, where a list stands for the vector of its entries. */
  Formula formula(String key, Node node) {
    Formula formula =
        node instanceof Node.Sequence entries ? Formula.parseEntries(entries) : Formula.parse(node);
    note(key, formula.canonical());
    return formula;
  }

  /** A point of the {@code space}, all of whose entries are finite. */
  Seeded<DenseVector> vector(String key, Space space) {
    return vector(key, node(key), space, Double::isFinite);
  }

  /** A number, a list, a file or a formula, as a point of the {@code space}. */
  Seeded<DenseVector> vector(String key, Node node, Space space, DoublePredicate allowed) {
    Seeded<DenseVector> written =
        isFile(node) ? Seeded.fixed(matrixFile(key, node, true).vector()) : drawn(key, node, space);
    DenseVector sample = written.at(0);
    if (sample.size() != space.dim() && (sample.size() != 1 || isFile(node))) {
      throw node.error(
          "'%s' has %d entries, but %d are needed; give that many, or one number for all"
              .formatted(key, sample.size(), space.dim()));
    }
    if (!Arrays.stream(sample.values()).allMatch(allowed)) {
      throw node.error("'" + key + "' has an entry that is infinite or not a number; correct it");
    }
    return Seeded.from(seed -> space.spread(written.at(seed)), written);
  }

  /** A formula's value as it is: one entry for a number. */
  Seeded<DenseVector> drawn(String key, Node node, Space space) {
    Formula formula = formula(key, node);
    Term term = space.vectors().allowing(Effect.RANDOM).check(formula);
    if (!term.type().isNumeric()) {
      throw formula.error("expected a number or a vector, but this is " + term.type());
    }
    Procedure value = Procedure.of(term);
    Seeded<DenseVector> drawn =
        new Seeded<>(
            term.has(Effect.RANDOM),
            seed ->
                new DenseVector(Interpreter.of(space.values(), stream(seed, key)).entries(value)));
    try {
      DenseVector sample = drawn.at(0);
      return drawn.isRandom() ? drawn : Seeded.fixed(sample);
    } catch (ArithmeticException e) {
      throw formula.error("" + e.getMessage());
    }
  }

  /** A file, or rows written in place. */
  DataMatrix matrix(String key) {
    Node node = node(key);
    if (node instanceof Node.Scalar name) {
      if (!isFile(name) && !name.text().matches(".*\\.\\p{Alpha}.*")) {
        throw node.error("expected a matrix: a file's name, or rows such as [[1, 2], [3, 4]]");
      }
      return matrixFile(key, node, false).matrix();
    }
    List<Node> rows = node.items();
    if (rows.isEmpty() || rows.stream().allMatch(row -> row instanceof Node.Scalar)) {
      rows = List.of(node);
    }
    int columns = rows.get(0).items().size();
    for (Node row : rows) {
      if (row.items().size() != columns || columns == 0) {
        throw row.error(
            "this row has %d entries and the first has %d; a matrix needs full rows of one length"
                .formatted(row.items().size(), columns));
      }
    }
    double[] entries =
        rows.stream().flatMap(row -> row.items().stream()).mapToDouble(Keys::entry).toArray();
    note(
        key,
        columns
            + Arrays.stream(entries)
                .mapToObj(Digest::exact)
                .collect(Collectors.joining(" ", ":", "")));
    return new DataMatrix(new DenseMatrix(rows.size(), columns, entries, true));
  }

  private static double entry(Node node) {
    double value = Constants.number(Formula.parse(node));
    if (!Double.isFinite(value)) {
      throw node.error("a matrix's entries must be finite numbers");
    }
    return value;
  }
}
