package org.visweep.problem.keys;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Misreading;
import org.visweep.input.Node;
import org.visweep.input.Spelling;
import org.visweep.input.plugin.Plugins;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.RandomStream;
import org.visweep.problem.Seeded;
import org.visweep.problem.Space;
import org.visweep.set.ConvexSet;
import org.visweep.set.EmptySetException;
import org.visweep.set.Sets;

/** Reads what stands under {@code set}, and makes the set for each seed. */
public final class SetRecipe {
  private static final int MAX_CONSTRAINTS = 10_000;

  /** The rows {@code matrix x <= bound}, or {@code = bound}. */
  private record Rows(Seeded<Matrix> matrix, Seeded<DenseVector> bound) {}

  private final ProblemKeys keys;
  private final Space space;
  private final Map<String, Seeded<?>> pieces = new LinkedHashMap<>();
  private long bytes;

  private final Seeded<ConvexSet> set;

  private SetRecipe(ProblemKeys keys, Space space, List<String> sharedKeys) {
    this.keys = keys;
    this.space = space;
    LongFunction<ConvexSet> maker = maker(sharedKeys);
    set = Seeded.from(maker, pieces.values().toArray(Seeded<?>[]::new));
    try {
      if (!keys.has("constraints")) {
        set.at(0);
      }
    } catch (EmptySetException e) {
      throw keys.mapping().error(e.getMessage());
    }
  }

  /** The set that {@code node} describes, by a bare name or with its keys. */
  public static SetRecipe read(ProblemKeys problem, Node node, Space space) {
    return new SetRecipe(problem.within("set", named(node)), space, List.of("name"));
  }

  /** A bare name stands for {@code {name: …}}. */
  static Node.Mapping named(Node node) {
    return node.named("a set, such as {name: box, lower: 0, upper: 1}");
  }

  public ConvexSet at(long seed) {
    return set.at(seed);
  }

  /** Roughly the memory of the set itself. */
  public long bytes() {
    return bytes;
  }

  /** The matrices and vectors that define the set, under the names of their keys. */
  public Map<String, Matrix> data(long seed) {
    Map<String, Matrix> data = new LinkedHashMap<>();
    pieces.forEach(
        (key, piece) -> {
          Object value = piece.at(seed);
          if (value instanceof SetRecipe part) {
            part.data(seed).forEach((inner, matrix) -> data.put(key + "_" + inner, matrix));
          } else {
            data.put(
                key,
                value instanceof DenseVector vector
                    ? ProblemGenerator.column(vector)
                    : (Matrix) value);
          }
        });
    return data;
  }

  private LongFunction<ConvexSet> maker(List<String> sharedKeys) {
    Node.Scalar name =
        keys.mapping().require("name", "the kind of set, such as box").scalar("a set's name");
    List<String> allowed = new ArrayList<>(sharedKeys);
    SetKind kind = SetKind.named(name.text()).orElse(null);
    if (kind == null) {
      return plugin(name, allowed);
    }
    allowed.addAll(kind.keys());
    keys.mapping().allowOnly(allowed);
    keys.keep("name", new KeyValue.Text(name.text()));
    return switch (kind) {
      case SPACE -> seed -> Sets.space();
      case ORTHANT -> seed -> Sets.orthant();
      case BOX -> box();
      case BALL -> ball();
      case HALFSPACE -> plane(Sets::halfspace);
      case HYPERPLANE -> plane(Sets::hyperplane);
      case SIMPLEX -> simplex();
      case POLYHEDRON -> polyhedron();
      case PRODUCT -> product();
    };
  }

  private LongFunction<ConvexSet> plugin(Node.Scalar name, List<String> allowed) {
    Map<String, ConvexSet> plugins = Plugins.of(ConvexSet.class, ConvexSet::name);
    ConvexSet plugin = plugins.get(name.text());
    if (plugin == null) {
      List<String> known = new ArrayList<>(plugins.keySet());
      known.addAll(SetKind.names());
      throw name.error(Spelling.unknown("set", name.text(), known));
    }
    allowed.addAll(plugin.parameters().keySet());
    keys.mapping().allowOnly(allowed);
    keys.keep("name", new KeyValue.Text(Plugins.fingerprint(plugin, name.place())));
    Map<String, Double> parameters = keys.numbers(plugin.parameters(), space);
    return seed -> {
      try {
        return plugin.with(space.dim(), parameters);
      } catch (IllegalArgumentException e) {
        throw name.error("the set refuses its keys: " + e.getMessage());
      }
    };
  }

  private LongFunction<ConvexSet> box() {
    if (!keys.has("lower") && !keys.has("upper")) {
      throw keys.mapping().error("a box needs 'lower', 'upper' or both");
    }
    Seeded<DenseVector> lower = bound("lower", Double.NEGATIVE_INFINITY);
    Seeded<DenseVector> upper = bound("upper", Double.POSITIVE_INFINITY);
    return seed -> Sets.box(lower.at(seed), upper.at(seed));
  }

  private LongFunction<ConvexSet> ball() {
    Seeded<DenseVector> center =
        piece(
            "center",
            keys.has("center")
                ? VectorKeys.read(keys, "center", space)
                : Seeded.fixed(space.filled(0)));
    // The sets measure with the plain inner product, so the weight moves into their numbers.
    double radius = number("radius", keys.notNegative("radius", space)) / Math.sqrt(space.weight());
    return seed -> Sets.ball(center.at(seed), radius);
  }

  private LongFunction<ConvexSet> plane(BiFunction<DenseVector, Double, ConvexSet> factory) {
    Seeded<DenseVector> normal = piece("normal", VectorKeys.read(keys, "normal", space));
    double offset = number("offset", keys.number("offset", space)) / space.weight();
    return seed -> factory.apply(normal.at(seed), offset);
  }

  private LongFunction<ConvexSet> simplex() {
    double total =
        number("total", keys.numbers(Map.of("total", 1.0), space).getOrDefault("total", 1.0));
    return seed -> Sets.simplex(total);
  }

  private LongFunction<ConvexSet> polyhedron() {
    if (keys.has("constraints") && (keys.has("A") || keys.has("b"))) {
      throw keys.node("constraints")
          .error("'constraints' draws A and b; give it or them, not both");
    }
    if (!keys.has("constraints") && !keys.has("A") && !keys.has("Aeq")) {
      throw keys.mapping()
          .error("a polyhedron needs 'A' and 'b', or 'constraints' for random ones");
    }
    Rows below = keys.has("constraints") ? randomRows() : rows("A", "b");
    Rows equal = rows("Aeq", "beq");
    Seeded<DenseVector> lower = bound("lower", Double.NEGATIVE_INFINITY);
    Seeded<DenseVector> upper = bound("upper", Double.POSITIVE_INFINITY);
    return seed ->
        Sets.polyhedron(
            below.matrix().at(seed),
            below.bound().at(seed),
            equal.matrix().at(seed),
            equal.bound().at(seed),
            lower.at(seed),
            upper.at(seed));
  }

  private Rows randomRows() {
    int count =
        keys.count("constraints", 1, Math.min(MAX_CONSTRAINTS, 1_000_000_000 / space.dim()));
    reserve(count);
    return new Rows(
        piece(
            "A",
            new Seeded<>(
                true,
                seed -> new RandomStream(seed, keys.path("A")).uniform(0, 1, count, space.dim()))),
        piece(
            "b",
            new Seeded<>(
                true,
                seed ->
                    new DenseVector(new RandomStream(seed, keys.path("b")).uniform(0, 1, count)))));
  }

  private Rows rows(String matrixKey, String boundKey) {
    if (!keys.has(matrixKey) && !keys.has(boundKey)) {
      return new Rows(
          Seeded.fixed(DenseMatrix.zeros(0, space.dim())), Seeded.fixed(VectorMath.zeros(0)));
    }
    Matrix matrix = MatrixKeys.read(keys, matrixKey).matrix();
    if (matrix.numCols() != space.dim()) {
      throw keys.node(matrixKey)
          .error(
              "'%s' is %d by %d, but needs a column for each of the %d entries of x; check the data"
                  .formatted(matrixKey, matrix.numRows(), matrix.numCols(), space.dim()));
    }
    reserve(matrix.numRows());
    Seeded<DenseVector> bound = VectorKeys.read(keys, boundKey, space.rows(matrix.numRows()));
    if (matrix.numRows() != space.dim() && readsDim(keys.node(boundKey))) {
      keys.keep(boundKey + ".dim", new KeyValue.Text("of x"));
      keys.node(boundKey).place().wasMisread(Misreading.DIM_IN_ROWS);
    }
    return new Rows(piece(matrixKey, Seeded.fixed(matrix)), piece(boundKey, bound));
  }

  private static boolean readsDim(Node value) {
    return !ProblemKeys.isFile(value)
        && value.items().stream().anyMatch(item -> Formula.parse(item).names().contains("dim"));
  }

  /** The rows as given, scaled and packed, and their products with each other. */
  private void reserve(long rows) {
    bytes += Double.BYTES * rows * (4L * space.dim() + 2 * rows);
  }

  private LongFunction<ConvexSet> product() {
    List<SetRecipe> parts = new ArrayList<>();
    long total = 0;
    for (Node node : keys.node("parts").items()) {
      String name = "part" + (parts.size() + 1);
      ProblemKeys partKeys = keys.within(name, named(node));
      int dim = partKeys.count("dim", 1, space.dim());
      total += dim;
      if (total > space.dim()) {
        break;
      }
      SetRecipe part = new SetRecipe(partKeys, space.part(dim), List.of("name", "dim"));
      if (dim != space.dim()) {
        part.warnOfDim();
      }
      parts.add(part);
      piece(name, new Seeded<>(part.set.isRandom(), seed -> part));
      bytes += part.bytes;
    }
    if (total != space.dim()) {
      throw keys.node("parts").error("the parts' dim must add up to the problem's " + space.dim());
    }
    List<Integer> dims = parts.stream().map(part -> part.space.dim()).toList();
    return seed -> Sets.product(parts.stream().map(part -> part.at(seed)).toList(), dims);
  }

  private void warnOfDim() {
    for (Node.Entry entry :
        keys.mapping().without(List.of("name", "dim", "parts", "A", "Aeq")).entries().values()) {
      if (readsDim(entry.value())) {
        entry
            .value()
            .warn(
                "inside a part, dim is the part's own, "
                    + space.dim()
                    + "; write the number that you mean");
      }
    }
  }

  private Seeded<DenseVector> bound(String key, double absent) {
    return keys.has(key)
        ? piece(
            key, VectorKeys.read(keys, key, keys.node(key), space, value -> !Double.isNaN(value)))
        : Seeded.fixed(space.filled(absent));
  }

  private double number(String key, double value) {
    piece(key, Seeded.fixed(new DenseVector(new double[] {value})));
    return value;
  }

  private <T> Seeded<T> piece(String key, Seeded<T> piece) {
    pieces.put(key, piece);
    return piece;
  }
}
