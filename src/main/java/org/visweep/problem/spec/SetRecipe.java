package org.visweep.problem.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.formula.PointFormula;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Plugins;
import org.visweep.input.Suggestions;
import org.visweep.problem.SeededValue;
import org.visweep.problem.Space;
import org.visweep.set.ConvexSet;
import org.visweep.set.EmptySetException;
import org.visweep.set.Sets;

/** Reads the value of {@code set}, and makes the set for each seed. */
final class SetRecipe {

  private final ProblemKeys keys;
  private final Space space;
  private final SetData pieces;
  private final SeededValue<ConvexSet> set;

  private SetRecipe(ProblemKeys keys, Space space, List<String> sharedKeys) {
    this.keys = keys;
    this.space = space;
    this.pieces = new SetData(keys, space);
    LongFunction<ConvexSet> maker =
        keys.has("project") && !keys.has("name") ? written(sharedKeys) : maker(sharedKeys);
    set = SeededValue.of(pieces.isRandom(), maker);
    try {
      if (!keys.has("constraints")) {
        set.at(0);
      }
    } catch (EmptySetException e) {
      throw keys.mapping().error(e.getMessage());
    }
  }

  /** The set that {@code node} describes, by a bare name or with its keys. */
  static SetRecipe read(ProblemKeys problem, Node node, Space space) {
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

  ConvexSet at(long seed) {
    return set.at(seed);
  }

  boolean isRandom() {
    return set.isRandom();
  }

  int dim() {
    return space.dim();
  }

  /** Roughly the memory of the set itself. */
  long bytes() {
    return pieces.bytes();
  }

  /** The matrices and vectors that define the set, under the names of their keys. */
  Map<String, Matrix> data(long seed) {
    return pieces.at(seed);
  }

  private LongFunction<ConvexSet> written(List<String> sharedKeys) {
    keys.mapping().allowOnly(Stream.concat(sharedKeys.stream(), Stream.of("project")).toList());
    CheckedDefinitions definitions = keys.names().in(space);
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
    return kind.read(pieces);
  }

  private static InputException unknown(Node.Scalar name) {
    List<String> known = new ArrayList<>(Plugins.of(ConvexSet.class, ConvexSet::name).keySet());
    known.addAll(SetKind.names());
    return name.error(Suggestions.unknown("set", name.text(), known));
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

  /** Reads the parts of a product, each of which is a set of its own. */
  static LongFunction<ConvexSet> product(SetData pieces) {
    ProblemKeys keys = pieces.keys;
    Space space = pieces.space;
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
