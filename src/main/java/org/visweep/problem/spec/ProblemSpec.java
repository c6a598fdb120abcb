package org.visweep.problem.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Type;
import org.visweep.input.Node;
import org.visweep.problem.Instance;
import org.visweep.problem.Instances;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.RandomStream;
import org.visweep.problem.Seeded;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.Space;
import org.visweep.problem.builtin.PluginGenerator;
import org.visweep.problem.builtin.TrafficGenerator;
import org.visweep.problem.keys.DataFiles;
import org.visweep.problem.keys.FileChoices;
import org.visweep.problem.keys.KeyValue;
import org.visweep.problem.keys.ProblemFingerprint;
import org.visweep.problem.keys.ProblemKeys;
import org.visweep.problem.keys.SetRecipe;
import org.visweep.problem.keys.VectorKeys;
import org.visweep.set.ConvexSet;
import org.visweep.set.Sets;

/** A problem with one value for each key, checked, from which any seed's instance can be built. */
public final class ProblemSpec {
  private final Node.Mapping entry;
  private final ProblemGenerator generator;
  private final @Nullable SetRecipe set;
  private final @Nullable Seeded<DenseVector> start;
  private final @Nullable Seeded<DenseVector> previous;
  private final List<Seeded<DenseVector>> solutions = new ArrayList<>();
  private final @Nullable Double lipschitz;
  private final @Nullable Double modulus;
  private final List<Formula> maps = new ArrayList<>();
  private final String fingerprint;
  private final List<String> fileNotes;

  private ProblemSpec(ProblemDefinition definition, Node.Mapping written, FileChoices files) {
    entry = definition.complete(written);
    ProblemKeys own = new ProblemKeys(entry.over(definition.fixed()), files);
    generator = definition.read(own);
    Space space = generator.space();
    own.keep("dim", new KeyValue.Count(space.dim()));
    set = own.has("set") ? SetRecipe.read(own, own.node("set"), space) : null;
    boolean keepsSet = hasDefaultSet(definition, files);
    ProblemKeys keys = keepsSet ? own.over(definition.onItsSet()) : own;
    start = keys.has("start") ? VectorKeys.read(keys, "start", space) : null;
    previous = keys.has("previous") ? VectorKeys.read(keys, "previous", space) : null;
    lipschitz = keys.has("L") ? keys.positive("L", space) : null;
    modulus = keys.has("modulus") ? keys.number("modulus", space) : null;
    readSolutions(keys, written.find("solutions").isPresent());
    for (Node map : keys.mapping().find("maps").map(Node::items).orElse(List.of())) {
      Formula formula = keys.formula("maps." + maps.size(), map.scalar("a map, such as v -> P(v)"));
      generator.scope().checkMap(formula);
      maps.add(formula);
    }
    fileNotes = files.descriptions();
    fingerprint = ProblemFingerprint.of(keys.values());
  }

  private ProblemSpec(Node.Mapping entry, Instance instance) {
    this.entry = entry;
    this.generator = new GivenInstance(instance);
    this.set = null;
    this.start = null;
    this.previous = null;
    this.lipschitz = null;
    this.modulus = null;
    this.fingerprint = "";
    this.fileNotes = List.of();
  }

  /** Reads an entry of a job, whose axes have each been given one value. */
  public static ProblemSpec read(Node.Mapping entry, DataFiles files) {
    ProblemDefinition definition = ProblemDefinition.of(entry);
    entry.allowOnly(definition.keys());
    return FileChoices.settle(files, choices -> new ProblemSpec(definition, entry, choices));
  }

  /** The problem of an instance that a Java caller has built. */
  public static ProblemSpec of(Instance instance) {
    return new ProblemSpec(Node.Scalar.of("instance", "given").named("a problem"), instance);
  }

  private boolean hasDefaultSet(ProblemDefinition definition, FileChoices files) {
    Optional<Node> standard = definition.defaults().find("set");
    if (standard.isEmpty() || definition.onItsSet().entries().isEmpty()) {
      return false;
    }
    return fingerprintOf(standard.get(), files)
        .equals(fingerprintOf(entry.require("set", "a set"), files));
  }

  private String fingerprintOf(Node set, FileChoices files) {
    ProblemKeys keys = new ProblemKeys(entry, files);
    SetRecipe.read(keys, set, space());
    return ProblemFingerprint.of(keys.values());
  }

  /** The catalogue may list solutions for one dimension only; they are passed over in others. */
  private void readSolutions(ProblemKeys keys, boolean isUsers) {
    if (keys.has("solution")) {
      solutions.add(VectorKeys.read(keys, "solution", space()));
    }
    if (keys.has("solutions") && (isUsers || solutions.isEmpty())) {
      for (Node node : keys.node("solutions").items()) {
        if (isUsers || node instanceof Node.Scalar || node.items().size() == dim()) {
          solutions.add(
              VectorKeys.read(
                  keys, "solutions." + solutions.size(), node, space(), Double::isFinite));
        }
      }
    }
  }

  /** The problem's name. */
  public String name() {
    return entry.text("name", "");
  }

  /** What tables call it. */
  public String label() {
    return entry.text("label", name());
  }

  /** Its keys as written, defaults included; those of the set are {@code set.lower} and so on. */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    entry
        .without(List.of("name", "label"))
        .entries()
        .forEach(
            (key, given) -> {
              if (given.value() instanceof Node.Mapping inner) {
                inner
                    .entries()
                    .forEach(
                        (part, value) ->
                            settings.put(
                                key.equals("set") && part.equals("name") ? key : key + "." + part,
                                value.value().written()));
              } else {
                settings.put(key, given.value().written());
              }
            });
    return settings;
  }

  /** Where the job names the problem. */
  public Node node() {
    return entry;
  }

  /** For each of its data files, the name, the size as read, and what was skipped. */
  public List<String> files() {
    return fileNotes;
  }

  /** A hash of all that decides the instances. */
  public String fingerprint() {
    return fingerprint;
  }

  /** The space of its points. */
  private Space space() {
    return generator.space();
  }

  /** The number of entries of a point. */
  public int dim() {
    return space().dim();
  }

  /** Roughly the memory that building and holding one instance takes. */
  public long bytes() {
    return generator.bytes() + (set == null ? 0 : set.bytes());
  }

  /** Whether its instances may report figures of their own. */
  public boolean mayHaveMetrics() {
    return generator instanceof TrafficGenerator || generator instanceof PluginGenerator;
  }

  /** Whether its unknowns are flows on routes, whose number is known once they are generated. */
  public boolean hasRoutes() {
    return generator instanceof TrafficGenerator;
  }

  /** The names that the problem gives to a method's formulas. */
  public Scope scope() {
    return space()
        .numbers()
        .with("L", Type.NUMBER)
        .with("modulus", Type.NUMBER)
        .withMaps("T", maps, generator.scope());
  }

  /** The values behind {@link #scope} that need no instance: the matrices of its maps. */
  public Values matrices() {
    Values values = new Values();
    generator.addMatrices(values);
    return values;
  }

  /** Text that is equal for two problems if they have the same {@link #scope}. */
  public String scopeKey() {
    return maps.isEmpty() ? space().key() : fingerprint;
  }

  /** The instance of {@code seed}. Its operator and constants are worked out on first use. */
  public SeededInstance draw(long seed) {
    ConvexSet given = set == null ? Sets.space() : set.at(seed);
    Instance instance = generator.instance(seed, given);
    if (set != null && instance.set() != given) {
      instance = instance.withSet(given);
    }
    if (!solutions.isEmpty()) {
      instance = instance.withSolutions(solutions.stream().map(known -> known.at(seed)).toList());
    }
    instance = lipschitz == null ? instance : instance.withLipschitz(lipschitz);
    instance = modulus == null ? instance : instance.withModulus(modulus);
    DenseVector first =
        start != null
            ? start.at(seed)
            : Instances.start(instance)
                .orElseGet(
                    () -> new DenseVector(new RandomStream(seed, "start").uniform(0, 1, dim())));
    DenseVector before = previous == null ? first : previous.at(seed);
    boolean doubtful = modulus != null || generator.hasDoubtfulModulus();
    return new SeededInstance(instance, space(), first, before, generator.values(seed), doubtful);
  }

  /** The matrices and vectors of the instance of {@code seed}, by name. */
  public Map<String, Matrix> data(long seed) {
    SeededInstance seeded = draw(seed);
    Map<String, Matrix> data = new TreeMap<>(generator.data(seed, seeded.instance().set()));
    if (set != null) {
      set.data(seed).forEach((key, matrix) -> data.put("set_" + key, matrix));
    }
    data.put("x_start", ProblemGenerator.column(seeded.start()));
    data.put("x_previous", ProblemGenerator.column(seeded.previous()));
    seeded.instance().solutions().stream()
        .findFirst()
        .ifPresent(known -> data.put("x_known", ProblemGenerator.column(known)));
    return data;
  }

  /** A run's last iterate {@code x}, and what it means in the problem's own terms, by name. */
  public Map<String, Matrix> meaning(DenseVector x) {
    Map<String, Matrix> data = new TreeMap<>(generator.meaning(x));
    data.put("x", ProblemGenerator.column(x));
    return data;
  }

  private record GivenInstance(Instance given) implements ProblemGenerator {
    @Override
    public Space space() {
      return Space.of(given.dim());
    }

    @Override
    public Instance instance(long seed, ConvexSet set) {
      return given;
    }
  }
}
