package org.visweep.problem.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.FormulaWork;
import org.visweep.formula.PointFormula;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.ProblemAccess;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.ProblemContext;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.Digest;
import org.visweep.input.Node;
import org.visweep.linalg.Lazy;
import org.visweep.problem.GeneratedInstance;
import org.visweep.problem.Instance;
import org.visweep.problem.InstanceStructure;
import org.visweep.problem.ProblemExtensions;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.ProblemTraits;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.Space;
import org.visweep.problem.classes.ProblemClass;
import org.visweep.set.ConvexSet;
import org.visweep.set.Sets;

/** A problem with one value for each key, checked, from which any seed's instance can be built. */
public final class ProblemSpec {
  private static final String SHOWN = "shown.";

  private final Node.Mapping entry;
  private final ProblemGenerator generator;
  private final CheckedDefinitions definitions;
  private final @Nullable SetRecipe set;
  private final @Nullable ProblemRanges ranges;
  private final KnownFacts known;
  private final ProblemExtensions additions;
  private final ProblemTraits traits;
  private final Scope scope;
  private final String fingerprint;
  private final String scopeKey;
  private final long runBytes;
  private final Supplier<Long> bytes = Lazy.of(this::countBytes);
  private final List<String> fileNotes;

  ProblemSpec(
      ProblemDefinition definition,
      Node.Mapping written,
      ProblemKeys own,
      @Nullable ProblemRanges ranges) {
    this.ranges = ranges;
    entry = definition.complete(written);
    generator = definition.read(own);
    Space space = generator.space();
    definitions = own.names().in(space);
    own.keep("dim", new KeyValue.Count(space.dim()));
    set =
        own.without(definition.taken()).has("set")
            ? SetRecipe.read(own, own.node("set"), space)
            : null;
    ProblemKeys keys =
        (hasDefaultSet(definition, own) ? own.over(definition.onItsSet()) : own)
            .without(definition.taken());
    known = new KnownFacts(keys, written, space);
    traits = TraitKeys.read(keys, generator, set);
    Scope names = namesWithShownData(keys);
    additions = ExtensionKeys.read(keys, space, names, generator.component().orElse(null));
    List<Formula> maps = readMaps(keys, names);
    definitions.complete();
    scope =
        withBlockNorms(names)
            .givenBy(label())
            .with("L", Type.NUMBER)
            .with("modulus", Type.NUMBER)
            .with(SeededInstance.MEAN_LIPSCHITZ, Type.NUMBER)
            .withMaps("T", maps, names);
    runBytes = formulas().mapToLong(PointFormula::bytes).sum();
    fileNotes = keys.files().descriptions();
    if (ranges != null) {
      keys.keep("ranges", new KeyValue.Text(ranges.canonical()));
    }
    fingerprint = ProblemFingerprint.of(keys.values());
    scopeKey =
        maps.isEmpty()
            ? Digest.of(
                definitions.signature() + new TreeMap<>(generator.shown()) + names.setting())
            : fingerprint;
  }

  /** The problem of an instance that a Java caller has built. */
  public static ProblemSpec of(Instance instance) {
    Node.Mapping entry = Node.Scalar.of("instance", "given").named("a problem");
    return new ProblemSpec(
        ProblemDefinition.of(instance),
        entry,
        new ProblemKeys(entry, List.of(), FileChoices.first(DataFiles.none())),
        null);
  }

  private boolean hasDefaultSet(ProblemDefinition definition, ProblemKeys keys) {
    Optional<Node> standard = definition.defaults().find("set");
    if (standard.isEmpty() || definition.onItsSet().entries().isEmpty()) {
      return false;
    }
    return fingerprintOf(standard.get(), keys)
        .equals(fingerprintOf(entry.require("set", "a set"), keys));
  }

  private String fingerprintOf(Node set, ProblemKeys problem) {
    ProblemKeys keys = problem.apart();
    SetRecipe.read(keys, set, generator.space());
    return ProblemFingerprint.of(keys.values());
  }

  /** The problem's own names hide what its generator shows. */
  private Scope namesWithShownData(ProblemKeys keys) {
    Space space = generator.space();
    Scope names =
        definitions
            .scope()
            .in(
                new ProblemContext(
                    space.dim(),
                    space.weight(),
                    keys.has("penalty"),
                    keys.has("noise"),
                    generator.components(),
                    traits.primal()));
    for (Map.Entry<String, Type> shown : generator.shown().entrySet()) {
      names =
          names.withUnlessTaken(
              shown.getKey(), new Term.Name(SHOWN + shown.getKey(), shown.getValue()));
    }
    return generator.components() == 0
        ? names
        : names.withUnlessTaken("components", Term.Constant.of(generator.components()));
  }

  private Scope withBlockNorms(Scope names) {
    Scope all = names;
    for (String name : traits.primal() == 0 ? List.<String>of() : InstanceStructure.BLOCK_NORMS) {
      all = all.withUnlessTaken(name, new Term.Name(name, Type.NUMBER));
    }
    return all;
  }

  private static List<Formula> readMaps(ProblemKeys keys, Scope names) {
    List<Formula> maps = new ArrayList<>();
    for (Node map : keys.mapping().find("maps").map(Node::items).orElse(List.of())) {
      Formula formula = keys.formula("maps." + maps.size(), map.scalar("a map, such as v -> P(v)"));
      names.checkMap(formula);
      maps.add(formula);
    }
    return maps;
  }

  /** The problem's name. */
  public String name() {
    return problemClass().isPresent() ? WorstCaseGenerator.KEY : entry.text("name", "");
  }

  /** What tables call it. */
  public String label() {
    return entry.text(
        "label", problemClass().map(all -> "worst " + all.operators()).orElse(name()));
  }

  /** The class in which each run searches for its instance, if this is a {@code worst_case}. */
  public Optional<ProblemClass> problemClass() {
    return generator instanceof WorstCaseGenerator worst
        ? Optional.of(worst.problems())
        : Optional.empty();
  }

  /** The ranges in which each run searches for its instance, if it has any. */
  public Optional<ProblemRanges> ranges() {
    return Optional.ofNullable(ranges);
  }

  /** The names under its {@code params} that have a range. */
  public List<String> searchedParameters() {
    return ranges().map(ProblemRanges::names).orElse(List.of()).stream()
        .filter(name -> entry.section("params").find(name).isPresent())
        .toList();
  }

  /**
   * Whether it has a class or ranges. What a seed draws is then only a sample, on which no run is
   * made.
   */
  public boolean isSearched() {
    return ranges != null || generator instanceof WorstCaseGenerator;
  }

  /** Its keys as written, defaults included; see {@link ProblemSettings}. */
  public Map<String, String> settings() {
    return ProblemSettings.of(entry);
  }

  /** The names under the {@code params}, {@code data} and {@code functions} of its entry. */
  public Set<String> ownNames() {
    return ownNames(entry);
  }

  /** The names of its functions and maps, which methods may call. */
  public Set<String> functionNames() {
    Set<String> names = new HashSet<>(entry.section("functions").entries().keySet());
    entry.find("maps").ifPresent(maps -> names.add("T"));
    return names;
  }

  /** The {@link #ownNames} of an {@code entry} that is yet to be read. */
  public static Set<String> ownNames(Node.Mapping entry) {
    Set<String> names = new HashSet<>();
    for (String section : List.of("params", "data", "functions")) {
      if (entry.find(section).orElse(null) instanceof Node.Mapping named) {
        names.addAll(named.entries().keySet());
      }
    }
    return names;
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

  /** The number of entries of a point. */
  public int dim() {
    return generator.space().dim();
  }

  /** Roughly the memory that building and holding one instance takes. */
  public long bytes() {
    return bytes.get();
  }

  private long countBytes() {
    return generator.bytes() + definitions.bytes() + (set == null ? 0 : set.bytes());
  }

  /** Roughly the memory that its formulas take in each run. */
  public long runBytes() {
    return runBytes;
  }

  private Stream<PointFormula> formulas() {
    return Stream.concat(generator.formula().stream(), additions.formulas().stream());
  }

  /** What the job adds to the operator and the set. */
  public ProblemExtensions additions() {
    return additions;
  }

  /** Whether its instances may report figures of their own, beside the job's metrics. */
  public boolean mayHaveMetrics() {
    return generator instanceof TrafficGenerator
        || generator instanceof PluginGenerator
        || accuracy().isPresent();
  }

  /** The metric by which its field judges a solution, if there is one. */
  public Optional<ProblemGenerator.Accuracy> accuracy() {
    return generator.accuracy();
  }

  public ProblemTraits traits() {
    return traits;
  }

  /** Whether the job says {@code solution: auto}. {@link #draw} then gives no solution. */
  public boolean needsReferenceSolution() {
    return known.needsReference();
  }

  /** Whether its unknowns are flows on routes, whose number is known once they are generated. */
  public boolean hasRoutes() {
    return generator instanceof TrafficGenerator;
  }

  /** Whether another process computes its operator. */
  public boolean isInPython() {
    return generator instanceof PythonGenerator;
  }

  /** The names that the problem gives to a method's formulas. */
  public Scope scope() {
    return scope;
  }

  /** The values behind {@link #scope} that are the same for all seeds. */
  public Values fixedValues() {
    return definitions.fixed().extend();
  }

  /** Text that is equal for two problems if they have the same {@link #scope}. */
  public String scopeKey() {
    return scopeKey;
  }

  /** The instance of {@code seed}. Its operator and constants are computed on first use. */
  public SeededInstance draw(long seed) {
    ConvexSet given = set == null ? Sets.space() : set.at(seed);
    return draw(seed, generator.generate(seed, given), given);
  }

  /** The same with another {@code instance} of its dimension, for a problem {@link #of} one. */
  public SeededInstance draw(long seed, Instance instance) {
    return draw(seed, GeneratedInstance.of(instance), instance.set());
  }

  private SeededInstance draw(long seed, GeneratedInstance generated, ConvexSet given) {
    Values values = definitions.at(seed).extend();
    generated.data().forEach((name, datum) -> values.putShared(SHOWN + name, datum));
    Instance instance = generated.instance();
    if (set != null && instance.set() != given) {
      instance = instance.withSet(given);
    }
    instance = known.addTo(instance, seed);
    DenseVector first = known.start(instance, seed);
    SeededInstance.Origin origin =
        new SeededInstance.Origin(
            seed,
            generator.space(),
            additions,
            traits,
            known.hasModulus() || generator.hasUnverifiedModulus(),
            known.meanLipschitz(seed),
            point -> operatorWork(values, point),
            runBytes);
    return new SeededInstance(origin, instance, first, known.previous(seed), values);
  }

  /** The multiplications with its matrices in one {@code F}, which takes {@code dim} at least. */
  private double operatorWork(Values values, double[] point) {
    double products = 0;
    if (generator.formula().isPresent()) {
      products = FormulaWork.of(generator.formula().get(), values, point);
    } else if (generator.component().isPresent()) {
      products =
          generator.components() * FormulaWork.of(generator.component().get(), values, point);
    }
    for (Map.Entry<String, Type> shown : generator.shown().entrySet()) {
      if (shown.getValue().isMatrix()) {
        Matrix matrix = values.datum(SHOWN + shown.getKey()).matrix().matrix();
        products += (double) generator.products(shown.getKey()) * matrix.numActives();
      }
    }
    return Math.max(products, dim());
  }

  /** Whether it has anything for {@link #dryRun} to find. */
  public boolean hasFormulas() {
    return formulas().findAny().isPresent()
        || isInPython()
        || additions.penalty() != null
        || !definitions.dataKeys().isEmpty();
  }

  /** Computes all of an instance that does not depend on the point, so that a fault shows now. */
  public void dryRun(SeededInstance seeded) {
    if (generator instanceof PythonGenerator python) {
      python.dryRun();
    }
    definitions.dataKeys().values().forEach(seeded.values()::datum);
    formulas().forEach(formula -> formula.dryRun(seeded.values()));
    ProblemAccess.Components components = seeded.exactAccess((point, result) -> {}).components();
    if (components != null && generator.formula().isPresent()) {
      ComponentCheck.requireAgreement(seeded, components, entry);
    }
  }

  /** The matrices and vectors of the instance of {@code seed}, by name. */
  public Map<String, Matrix> data(long seed) {
    return data(seed, draw(seed));
  }

  /** The same for that instance if it has been drawn already. */
  public Map<String, Matrix> data(long seed, SeededInstance seeded) {
    Map<String, Matrix> data = new TreeMap<>();
    generator
        .shown()
        .keySet()
        .forEach(name -> data.put(name, seeded.values().datum(SHOWN + name).matrix().matrix()));
    definitions
        .dataKeys()
        .forEach((name, key) -> data.put(name, seeded.values().datum(key).matrix().matrix()));
    if (set != null) {
      set.data(seed).forEach((key, matrix) -> data.put("set_" + key, matrix));
    }
    data.put("x_start", ProblemGenerator.column(seeded.start()));
    data.put("x_previous", ProblemGenerator.column(seeded.previous()));
    seeded.instance().solutions().stream()
        .findFirst()
        .ifPresent(solution -> data.put("x_known", ProblemGenerator.column(solution)));
    return data;
  }

  /** A run's last iterate {@code x}, and what it means in the problem's own terms, by name. */
  public Map<String, Matrix> meaning(DenseVector x) {
    Map<String, Matrix> data = new TreeMap<>(generator.meaning(x));
    data.put("x", ProblemGenerator.column(x));
    return data;
  }
}
