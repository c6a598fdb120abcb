package org.visweep.problem.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.visweep.input.Node;
import org.visweep.input.Plugins;
import org.visweep.input.Resources;
import org.visweep.input.Source;
import org.visweep.input.Suggestions;
import org.visweep.input.Yaml;
import org.visweep.problem.GeneratedInstance;
import org.visweep.problem.Instance;
import org.visweep.problem.Problem;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.Space;
import org.visweep.problem.classes.ProblemClass;
import org.visweep.set.ConvexSet;

/**
 * What a problem's name stands for: a file of the catalogue, a plug-in, or the user's own formula.
 * A catalogue file holds a job's keys, under {@code defaults} those that a job may change.
 */
public final class ProblemDefinition {
  private static final List<String> NAMES = Resources.index("problems");
  private static final Map<String, ProblemDefinition> BUILT_IN = new ConcurrentHashMap<>();

  static final List<String> COMMON_KEYS =
      List.of(
          "name label set start previous solution solutions L L_mean modulus maps params data functions sets penalty metrics noise"
              .split(" "));
  private static final Source GIVEN = new Source("", "title: an instance from Java");
  private static final Map<String, Function<ProblemKeys, ProblemGenerator>> GENERATORS =
      Map.of(
          "affine",
          Affine::read,
          "harker-pang",
          HarkerPang::read,
          "exp-affine",
          ExpAffine::read,
          "electricity",
          Electricity::read,
          "rotation",
          Rotation::read,
          "matrix-game",
          MatrixGame::read,
          "traffic",
          TrafficGenerator::read,
          "qp",
          QpGenerator::read,
          "friction",
          FrictionGenerator::read);

  private final Source source;
  private final Node.Mapping file;
  private final Function<ProblemKeys, ProblemGenerator> reader;

  private final List<String> taken;

  private ProblemDefinition(Source source, Function<ProblemKeys, ProblemGenerator> reader) {
    this(source, reader, List.of());
  }

  private ProblemDefinition(
      Source source, Function<ProblemKeys, ProblemGenerator> reader, List<String> taken) {
    this.taken = taken;
    this.source = source;
    this.file = Yaml.read(source).mapping("a problem");
    this.reader = reader;
  }

  /** The built-in problems and the plug-ins, by name. */
  public static Map<String, ProblemDefinition> all() {
    Map<String, ProblemDefinition> all = new LinkedHashMap<>();
    NAMES.forEach(name -> all.put(name, builtIn(name)));
    Plugins.of(Problem.class, Problem::name).forEach((name, plugin) -> all.put(name, of(plugin)));
    return all;
  }

  /** The definition that a job's {@code entry} names. The job's own comes first, then a plug-in. */
  public static ProblemDefinition of(Node.Mapping entry) {
    if (isWorstCase(entry)) {
      return BUILT_IN.computeIfAbsent(WorstCaseGenerator.KEY, unused -> worstCase());
    }
    Node.Scalar name = entry.require("name", "the problem's name").scalar("a problem's name");
    if (PythonGenerator.serves(entry)) {
      return BUILT_IN.computeIfAbsent(
          "{python}",
          unused ->
              new ProblemDefinition(
                  new Source("", "takes: [operator, dim, space]"), PythonGenerator::new));
    }
    if (entry.find("operator").isPresent()) {
      return own();
    }
    Optional<Problem> plugin = Plugins.named(Problem.class, Problem::name, name);
    if (plugin.isPresent()) {
      return of(plugin.get());
    }
    if (NAMES.contains(name.text())) {
      return builtIn(name.text());
    }
    if (FormulaGenerator.serves(entry)) {
      return own();
    }
    String cause = Suggestions.unknown("problem", name.text(), all().keySet());
    throw name.error(cause + " (a problem of your own needs an 'operator')");
  }

  /** Whether an {@code entry} names a class of problems, and no single one. */
  private static boolean isWorstCase(Node.Mapping entry) {
    return entry.find("name").isEmpty() && entry.find(WorstCaseGenerator.KEY).isPresent();
  }

  private static ProblemDefinition worstCase() {
    List<String> lacking = new ArrayList<>(COMMON_KEYS);
    lacking.addAll(TraitKeys.KEYS);
    lacking.removeAll(List.of("label", "set"));
    String text =
        "{defaults: {dim: %s}, takes: [%s, condition], lacks: %s}"
            .formatted(ProblemClass.MOST_DIM, WorstCaseGenerator.KEY, lacking);
    return new ProblemDefinition(new Source("", text), WorstCaseGenerator::read, List.of("set"));
  }

  private static ProblemDefinition own() {
    Source file = new Source("", "takes: [operator, dim, space, components, component]");
    return BUILT_IN.computeIfAbsent("", own -> new ProblemDefinition(file, FormulaGenerator::new));
  }

  private static ProblemDefinition builtIn(String name) {
    Function<ProblemKeys, ProblemGenerator> generator = GENERATORS.get(name);
    Function<ProblemKeys, ProblemGenerator> reader =
        keys -> {
          if (generator == null) {
            return new FormulaGenerator(keys);
          }
          keys.keep("generator", new KeyValue.Text(name));
          return generator.apply(keys);
        };
    return BUILT_IN.computeIfAbsent(
        name,
        unused -> new ProblemDefinition(Resources.read("problems/" + name + ".yaml"), reader));
  }

  private static ProblemDefinition of(Problem plugin) {
    StringBuilder text = new StringBuilder("title: " + plugin.getClass().getName() + "\n");
    text.append("source: plug-in\ndefaults:\n  dim: " + plugin.defaultDim() + "\n");
    new TreeMap<>(plugin.parameters())
        .forEach(
            (key, value) ->
                text.append(
                    "  " + key + ": " + value.toString().replace("Infinity", "inf") + "\n"));
    return new ProblemDefinition(
        new Source("plug-in " + plugin.name(), text.toString()),
        keys -> PluginGenerator.read(plugin, keys),
        List.copyOf(plugin.parameters().keySet()));
  }

  /** The definition whose every seed gives this {@code instance}. */
  static ProblemDefinition of(Instance instance) {
    return new ProblemDefinition(GIVEN, keys -> new GivenInstance(instance));
  }

  /** What every inner product is multiplied by, in the problem of this name and dimension. */
  public static double weight(String name, int dim) {
    boolean isFunctions = NAMES.contains(name) && builtIn(name).fixed().find("space").isPresent();
    return (isFunctions ? Space.ofFunctions(dim, Space.Interval.UNIT) : Space.of(dim)).weight();
  }

  /** What the problem is, in a line. */
  public String title() {
    return file.text("title", "");
  }

  /** Where the problem comes from. */
  public String origin() {
    return file.text("source", "");
  }

  /** The keys that have a default, with it. */
  Node.Mapping defaults() {
    return file.section("defaults");
  }

  /** The catalogue's file. */
  public String text() {
    return source.text();
  }

  /** A plug-in's own numbers, which hide any keys of those names that every problem has. */
  public List<String> taken() {
    return taken;
  }

  /** The keys that an entry may have. */
  List<String> keys() {
    List<String> keys = new ArrayList<>(COMMON_KEYS);
    keys.addAll(TraitKeys.KEYS);
    keys.removeAll(
        file.find("lacks").map(Node::items).orElse(List.of()).stream().map(Node::written).toList());
    keys.addAll(defaults().entries().keySet());
    file.find("takes").ifPresent(more -> more.items().forEach(key -> keys.add(key.written())));
    return keys;
  }

  /**
   * The {@code entry} with the defaults for what it leaves out, unless another key replaces them.
   */
  Node.Mapping complete(Node.Mapping entry) {
    List<String> replaced =
        file.section("replaces").entries().entrySet().stream()
            .filter(rule -> entry.find(rule.getKey()).isPresent())
            .map(rule -> rule.getValue().value().written())
            .toList();
    return entry.over(defaults().without(replaced));
  }

  /** The keys that define the operator, and what holds for it on every set. */
  private Node.Mapping fixed() {
    return file.section("fixed");
  }

  /** The {@code entry} with those keys; its own data stand beside the catalogue's. */
  Node.Mapping withFixed(Node.Mapping entry) {
    Node.Mapping data = fixed().section("data");
    if (data.entries().isEmpty()) {
      return entry.over(fixed());
    }
    entry
        .section("data")
        .entries()
        .forEach(
            (name, given) -> {
              if (data.find(name).isPresent()) {
                throw given
                    .key()
                    .error("the problem has data '" + name + "' of its own; choose another name");
              }
            });
    return entry.over(fixed()).with("data", entry.section("data").over(data));
  }

  /** Refuses a parameter of the {@code entry} that tables could not tell from one of its keys. */
  void requireFreeParameters(Node.Mapping entry) {
    entry
        .without(taken())
        .section("params")
        .entries()
        .forEach(
            (name, given) -> {
              if (TraitKeys.KEYS.contains(name)
                  ? complete(entry).find(name).isPresent()
                  : keys().contains(name)) {
                throw given
                    .key()
                    .error(
                        "'"
                            + name
                            + "' is a key of the problem; write it beside 'params', or choose"
                            + " another name");
              }
            });
  }

  /** What holds only as long as the set is the default one. */
  Node.Mapping onItsSet() {
    return file.section("on_its_set");
  }

  ProblemGenerator read(ProblemKeys keys) {
    return reader.apply(keys);
  }

  private record GivenInstance(Instance given) implements ProblemGenerator {
    @Override
    public Space space() {
      return Space.of(given.dim());
    }

    @Override
    public GeneratedInstance generate(long seed, ConvexSet set) {
      return GeneratedInstance.of(given);
    }
  }
}
