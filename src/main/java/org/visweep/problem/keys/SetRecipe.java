package org.visweep.problem.keys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.formula.PointFormula;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Spelling;
import org.visweep.input.plugin.Plugins;
import org.visweep.problem.Seeded;
import org.visweep.problem.Space;
import org.visweep.problem.keys.NumberKeys.Allowed;
import org.visweep.set.ConvexSet;
import org.visweep.set.EmptySetException;
import org.visweep.set.Sets;
import org.visweep.set.conic.Cone;
import org.visweep.set.conic.L1Ball;
import org.visweep.set.conic.Semidefinite;

/** Reads what stands under {@code set}, and makes the set for each seed. */
public final class SetRecipe {
  private static final Allowed BALL_NORMS =
      new Allowed(v -> v == 1 || v == 2 || v == Double.POSITIVE_INFINITY, "1, 2 or inf");

  private final ProblemKeys keys;
  private final Space space;
  private final SetPieces pieces;
  private final Seeded<ConvexSet> set;

  private SetRecipe(ProblemKeys keys, Space space, List<String> sharedKeys) {
    this.keys = keys;
    this.space = space;
    this.pieces = new SetPieces(keys, space);
    LongFunction<ConvexSet> maker =
        keys.has("project") && !keys.has("name") ? written(sharedKeys) : maker(sharedKeys);
    set = Seeded.of(pieces.isRandom(), maker);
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

  /** One of the problem's further {@code sets}, which may have a {@code dim} of its own. */
  static SetRecipe readNamed(ProblemKeys sets, String name, Space space) {
    ProblemKeys keys = sets.within(name, named(sets.node(name)));
    int dim = keys.has("dim") ? NumberKeys.count(keys, "dim", space, Space.MAX_DIM) : space.dim();
    return new SetRecipe(keys, space.resized(dim), List.of("name", "dim"));
  }

  /** A bare name stands for {@code {name: …}}. */
  private static Node.Mapping named(Node node) {
    return node.named("a set, such as {name: box, lower: 0, upper: 1}");
  }

  public ConvexSet at(long seed) {
    return set.at(seed);
  }

  boolean isRandom() {
    return set.isRandom();
  }

  int dim() {
    return space.dim();
  }

  /** Roughly the memory of the set itself. */
  public long bytes() {
    return pieces.bytes();
  }

  /** The matrices and vectors that define the set, under the names of their keys. */
  public Map<String, Matrix> data(long seed) {
    return pieces.at(seed);
  }

  private LongFunction<ConvexSet> written(List<String> sharedKeys) {
    keys.mapping().allowOnly(Stream.concat(sharedKeys.stream(), Stream.of("project")).toList());
    Definitions definitions = keys.names().in(space);
    PointFormula projection =
        PointFormula.of(
            keys.function("project", 1, "v -> clip(v, 0, 1)"), definitions.scope(space));
    pieces.dependOnSeed(definitions.isRandom(projection.reads()));
    return seed -> FormulaSet.of(projection, definitions.at(seed));
  }

  private LongFunction<ConvexSet> maker(List<String> sharedKeys) {
    Node.Scalar name =
        keys.mapping()
            .require("name", "the kind of set, such as box, or its 'project'")
            .scalar("a set's name");
    List<String> allowed = new ArrayList<>(sharedKeys);
    Optional<ConvexSet> plugin = Plugins.named(ConvexSet.class, ConvexSet::name, name);
    if (plugin.isPresent()) {
      return plugin(plugin.get(), name, allowed);
    }
    SetKind kind = SetKind.named(name.text()).orElseThrow(() -> unknown(name));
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
      case POLYHEDRON -> PolyhedronRecipe.read(pieces);
      case CONE -> cone();
      case PSD -> semidefinite();
      case PRODUCT -> product();
    };
  }

  private static InputException unknown(Node.Scalar name) {
    List<String> known = new ArrayList<>(Plugins.of(ConvexSet.class, ConvexSet::name).keySet());
    known.addAll(SetKind.names());
    return name.error(Spelling.unknown("set", name.text(), known));
  }

  private LongFunction<ConvexSet> plugin(ConvexSet plugin, Node.Scalar name, List<String> allowed) {
    allowed.addAll(plugin.parameters().keySet());
    keys.mapping().allowOnly(allowed);
    keys.keep("name", new KeyValue.Text(Plugins.fingerprint(plugin)));
    Map<String, Double> parameters = NumberKeys.over(keys, plugin.parameters(), space);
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
    Seeded<DenseVector> lower = pieces.bound("lower", Double.NEGATIVE_INFINITY);
    Seeded<DenseVector> upper = pieces.bound("upper", Double.POSITIVE_INFINITY);
    return seed -> Sets.box(lower.at(seed), upper.at(seed));
  }

  /** The sets measure with the plain inner product, so the weight moves into their numbers. */
  private LongFunction<ConvexSet> ball() {
    Seeded<DenseVector> center =
        keys.has("center")
            ? pieces.point("center")
            : pieces.vector("center", Seeded.fixed(space.filled(0)));
    Seeded<Double> radius = pieces.number("radius", Allowed.NOT_NEGATIVE);
    double norm = keys.has("norm") ? NumberKeys.fixed(keys.apart(), "norm", space, BALL_NORMS) : 2;
    if (norm == 2) {
      return seed -> Sets.ball(center.at(seed), radius.at(seed) / Math.sqrt(space.weight()));
    }
    keys.keep("norm", new KeyValue.Real(norm));
    return norm == 1
        ? seed -> new L1Ball(center.at(seed), radius.at(seed) / space.weight())
        : seed ->
            Sets.box(
                moved(center.at(seed), -radius.at(seed)), moved(center.at(seed), radius.at(seed)));
  }

  private static DenseVector moved(DenseVector point, double by) {
    return new DenseVector(Arrays.stream(point.values()).map(entry -> entry + by).toArray());
  }

  private LongFunction<ConvexSet> plane(BiFunction<DenseVector, Double, ConvexSet> factory) {
    Seeded<DenseVector> normal = pieces.point("normal");
    Seeded<Double> offset = pieces.number("offset", Allowed.FINITE);
    return seed -> factory.apply(normal.at(seed), offset.at(seed) / space.weight());
  }

  private LongFunction<ConvexSet> simplex() {
    Seeded<Double> total = pieces.number("total", Allowed.ANY, 1);
    return seed -> Sets.simplex(total.at(seed));
  }

  private LongFunction<ConvexSet> cone() {
    Seeded<Double> slope = pieces.number("slope", Allowed.NOT_NEGATIVE, 1);
    int size = keys.has("size") ? NumberKeys.divisor(keys, "size", space) : space.dim();
    return seed -> new Cone(slope.at(seed), size);
  }

  private LongFunction<ConvexSet> semidefinite() {
    int side = (int) Math.round(Math.sqrt(space.dim()));
    if (side * side != space.dim()) {
      throw keys.mapping()
          .error(
              "a point has %s entries, which make no square matrix; the nearest dim that does is %s"
                  .formatted(space.dim(), side * side));
    }
    return seed -> new Semidefinite(side);
  }

  private LongFunction<ConvexSet> product() {
    List<SetRecipe> parts = new ArrayList<>();
    long total = 0;
    for (Node node : keys.node("parts").items()) {
      String name = "part" + (parts.size() + 1);
      ProblemKeys partKeys = keys.within(name, named(node));
      int dim = NumberKeys.count(partKeys, "dim", space, space.dim());
      total += dim;
      if (total > space.dim()) {
        break;
      }
      SetRecipe part = new SetRecipe(partKeys, space.part(dim), List.of("name", "dim"));
      if (dim != space.dim()) {
        part.refuseDim(space.dim());
      }
      parts.add(part);
      pieces.addAll(name, part.pieces);
    }
    if (total != space.dim()) {
      throw keys.node("parts").error("the parts' dim must add up to the problem's " + space.dim());
    }
    List<Integer> dims = parts.stream().map(part -> part.space.dim()).toList();
    return seed -> Sets.product(parts.stream().map(part -> part.at(seed)).toList(), dims);
  }

  /** In a part, {@code dim} could be the part's or the {@code whole} problem's. */
  private void refuseDim(int whole) {
    for (Node.Entry entry :
        keys.mapping()
            .without(List.of("name", "dim", "parts", "A", "Aeq", "project"))
            .entries()
            .values()) {
      if (PolyhedronRecipe.readsDim(entry.value())) {
        throw entry
            .value()
            .error(
                "inside a part, dim could be the part's %s or the problem's %s; write the number that you mean, or give it a name under 'params'"
                    .formatted(space.dim(), whole));
      }
    }
  }
}
