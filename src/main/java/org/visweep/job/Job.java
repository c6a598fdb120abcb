package org.visweep.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visweep.formula.runtime.FormulaFault;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.job.grid.ConfigurationGroups;
import org.visweep.job.grid.ConfigurationIndex;
import org.visweep.job.grid.ConfiguredMethod;
import org.visweep.job.grid.Hash;
import org.visweep.job.grid.MethodEntries;
import org.visweep.job.grid.ProblemEntries;
import org.visweep.job.grid.SearchSection;
import org.visweep.job.grid.Seeds;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureSpec;
import org.visweep.job.output.TableSpec;
import org.visweep.job.worst.WorstInstance;
import org.visweep.linalg.Lazy;
import org.visweep.method.MethodDefinition;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.DataFiles;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.problem.traffic.PlaceholderRoutes;
import org.visweep.problem.traffic.RouteSupply;
import org.visweep.solver.Stop;

/**
 * A checked job. Its runs are numbered by problem, then tolerance, then seed, then configuration,
 * so that those on one instance are neighbours; each is made when it is asked for. They are the
 * runs of its grid; those of a search are known only as it goes.
 */
public final class Job implements RunList {
  /** With the runs of searches, this keeps every number and count of runs within an int. */
  private static final int MAX_RUNS = 1_000_000_000;

  /** A search remembers each of its runs. */
  private static final int MAX_RUNS_OF_TRIALS = 10_000_000;

  private final JobSource source;
  private final Protocol protocol;
  private final String toleranceKey;
  private final List<Long> seeds;
  private final SearchSection search;
  private final Supplier<Cost> searchCost = Lazy.of(this::findSearchCost);
  private final List<Case> cases = new ArrayList<>();
  private final List<MethodDefinition> definitions;
  private final int[] ends;
  private final ConfigurationIndex<ConfiguredMethod> ids =
      new ConfigurationIndex<>(ConfiguredMethod::fingerprint);
  private final List<TableSpec> tables;
  private final List<FigureSpec> figures;
  private final List<Node> figureNodes;
  private final Set<String> keys = new LinkedHashSet<>();
  private final boolean hasPlaceholderRoutes;
  private final InstanceCache instances = new InstanceCache();

  /**
   * One problem under one stop rule, with the configurations that run on it.
   *
   * @param context the hash that the ids of its runs have in common
   * @param entrants the {@code configurations} of the grid and the {@code searched} ones, in the
   *     job's order
   */
  public record Case(
      ProblemSpec problem,
      Stop stop,
      Hash context,
      Hash contextOfTrials,
      Map<String, String> settings,
      List<ConfiguredMethod> entrants,
      List<ConfiguredMethod> configurations,
      List<ConfiguredMethod> searched,
      Supplier<ConfigurationGroups> groups) {
    /** One of its entrants for each set of them that differ in plain numbers alone. */
    public List<ConfiguredMethod> representatives() {
      return groups.get().representatives();
    }
  }

  Job(JobSource source, Node.Mapping root, RouteSupply routes) {
    this.source = source;
    Node problemsNode = root.require("problems", "at least one, such as harker-pang");
    Node methodsNode = root.find("methods").orElse(new Node.Scalar("auto", root.place()));
    seeds = Seeds.read(root);
    DataFiles data =
        new DataFiles(source.files(), routes, () -> protocol().stops().first().maxSeconds());
    Supplier<List<ProblemSpec>> specs = Lazy.of(() -> ProblemEntries.read(problemsNode, data));
    protocol =
        Protocol.read(
            root, name -> specs.get().stream().anyMatch(one -> metricNames(one).contains(name)));
    search = new SearchSection(root, seeds);
    MethodEntries methods =
        new MethodEntries(
            methodsNode,
            root.section("grid"),
            protocol.watch(),
            ProblemEntries.ownNames(problemsNode),
            source.files());
    definitions = methods.definitions();
    List<ProblemSpec> problems = specs.get();
    hasPlaceholderRoutes =
        routes instanceof PlaceholderRoutes placeholders && placeholders.isUsed();
    requireFewRuns(root, problems.size(), methods.size());
    boolean isTaken =
        methods.parameters().contains("tolerance")
            || problems.stream().anyMatch(problem -> problem.settings().containsKey("tolerance"));
    toleranceKey = isTaken ? "stop.tolerance" : "tolerance";
    CompatibilityCheck compatibility = new CompatibilityCheck(this);
    compatibility
        .entrants(problems, methods)
        .forEach((problem, entrants) -> addCases(problem, entrants, methods));
    methods.requireEachRuns();
    cases.removeIf(one -> one.entrants().isEmpty());
    search.requireGoal(
        problems, cases.stream().flatMap(one -> one.searched().stream()).findFirst());
    search.requireFit(searches(), MAX_RUNS_OF_TRIALS);
    ends = cases.stream().mapToInt(one -> one.configurations().size() * seeds.size()).toArray();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    cases.forEach(one -> ids.add(one.context(), one.configurations()));
    if (searches() > 0) {
      instances.keepSmallOnes();
    }
    compatibility.check();
    keys.addAll(methods.parameters());
    cases.forEach(one -> keys.addAll(one.settings().keySet()));
    keys.add(toleranceKey);
    problems.forEach(problem -> keys.addAll(problem.additions().metrics().keySet()));
    problems.forEach(
        problem ->
            problem.searchedParameters().forEach(name -> keys.add(WorstInstance.PREFIX + name)));
    keys.addAll(protocol.watch().keySet());
    cases.stream()
        .map(Case::stop)
        .filter(stop -> stop.rule() == Stop.Rule.METRIC)
        .forEach(stop -> keys.add(stop.metric()));
    tables = outputs(root, "tables", TableSpec::readAll);
    figures = outputs(root, "figures", FigureSpec::readAll);
    figureNodes = root.find("figures").map(Node::items).orElse(List.of());
  }

  private void requireFewRuns(Node root, int problems, long configurations) {
    int tolerances = protocol.stops().byTolerance().size();
    double runs = (double) problems * tolerances * seeds.size() * configurations;
    if (runs > MAX_RUNS) {
      throw root.error(
          String.format(
              Locale.ROOT,
              "%,d problems, %s%,d configurations and %,d seeds make %,.0f runs, and the limit is"
                  + " %,d; split the job",
              problems,
              tolerances == 1 ? "" : tolerances + " tolerances, ",
              configurations,
              seeds.size(),
              runs,
              MAX_RUNS));
    }
  }

  private void addCases(
      ProblemSpec problem, List<ConfiguredMethod> entrants, MethodEntries methods) {
    List<ConfiguredMethod> searched =
        entrants.stream().filter(ConfiguredMethod::isSearched).toList();
    List<ConfiguredMethod> configurations =
        searched.isEmpty() ? entrants : entrants.stream().filter(one -> !one.isSearched()).toList();
    Supplier<ConfigurationGroups> groups =
        Lazy.of(() -> new ConfigurationGroups(problem, entrants));
    for (Map.Entry<String, Stop> stop : protocol.stops().byTolerance().entrySet()) {
      Map<String, String> settings = new LinkedHashMap<>();
      problem
          .settings()
          .forEach(
              (key, value) ->
                  settings.put(methods.parameters().contains(key) ? "problem." + key : key, value));
      if (protocol.stops().isAxis()) {
        settings.put(toleranceKey, stop.getKey());
      }
      Stop own =
          protocol
              .stops()
              .on(problem, stop.getValue())
              .withComponents(problem.additions().components());
      cases.add(
          new Case(
              problem,
              own,
              RunSpec.context(problem, protocol.fingerprint(own) + search.fingerprint(problem)),
              RunSpec.context(problem, "trial " + protocol.ofTrials().fingerprint(own)),
              settings,
              entrants,
              configurations,
              searched,
              groups));
    }
  }

  /** Only an instance knows the names of its metrics, so one is drawn only if a name is unknown. */
  private <T> List<T> outputs(
      Node.Mapping root, String key, BiFunction<Node, Set<String>, List<T>> read) {
    try {
      return root.find(key).map(node -> read.apply(node, keys)).orElse(List.of());
    } catch (InputException e) {
      problems().forEach(problem -> keys.addAll(metricNames(problem)));
      return read.apply(root.require(key, ""), keys);
    }
  }

  /** The names of the metrics of {@code problem}. Finding them may draw an instance. */
  public Set<String> metricNames(ProblemSpec problem) {
    Set<String> names = new LinkedHashSet<>(problem.additions().metrics().keySet());
    if (problem.mayHaveMetrics()) {
      SeededInstance seeded = sample(problem);
      names.addAll(new TreeSet<>(seeded.instance().metrics(seeded.start()).keySet()));
    }
    return names;
  }

  /** Where the job comes from. */
  public JobSource source() {
    return source;
  }

  /**
   * Whether this is a {@link JobSource#draft} that can be examined, but has no true runs or ids.
   */
  public boolean hasPlaceholderRoutes() {
    return hasPlaceholderRoutes;
  }

  /** When its runs stop, and what is recorded. */
  public Protocol protocol() {
    return protocol;
  }

  /** Its seeds. */
  public List<Long> seeds() {
    return seeds;
  }

  /** How its searches go. */
  public SearchSection search() {
    return search;
  }

  /** How many searches it has: one for each configuration with a range, in each case. */
  public int searches() {
    return cases.stream().mapToInt(one -> one.searched().size()).sum();
  }

  /** What they minimise, which is what its tables rank by unless it says otherwise. */
  public Cost searchCost() {
    return searchCost.get();
  }

  /** Whether the epochs of a run can differ from its evaluations. */
  public boolean countsMoreThanEvaluations() {
    return cases.stream()
        .anyMatch(
            one ->
                one.problem().additions().components() > 0
                    || one.representatives().stream()
                        .anyMatch(method -> method.on(one.problem()).doesOwnWork()));
  }

  private Cost findSearchCost() {
    Cost work = countsMoreThanEvaluations() ? Cost.EPOCHS : Cost.EVALUATIONS;
    return search
        .cost()
        .orElse(protocol.stops().first().rule() == Stop.Rule.NONE ? Cost.RESIDUAL : work);
  }

  /**
   * What settings and tables call the tolerance: {@code stop.tolerance} if the plain name is taken.
   */
  public String toleranceKey() {
    return toleranceKey;
  }

  /** The problems on which something runs. */
  public List<ProblemSpec> problems() {
    return cases.stream().map(Case::problem).distinct().toList();
  }

  /** Its problems under each tolerance, with what runs there. */
  public List<Case> cases() {
    return Collections.unmodifiableList(cases);
  }

  /** The case of each problem's first tolerance. */
  public List<Case> firstCases() {
    Set<ProblemSpec> seen = new HashSet<>();
    return cases.stream().filter(one -> seen.add(one.problem())).toList();
  }

  /** The rule that its runs stop by, or the job's own if its problems differ in that. */
  public Stop commonStop() {
    Stop first = cases.get(0).stop();
    return cases.stream().allMatch(one -> one.stop().ruleName().equals(first.ruleName()))
        ? first
        : protocol.stops().first();
  }

  /** The method of each of its entries. */
  public List<MethodDefinition> definitions() {
    return definitions;
  }

  /** The names that its tables and figures may use, beside the columns of {@code runs}. */
  public List<String> keys() {
    return List.copyOf(keys);
  }

  /** The tables that it lists. */
  public List<TableSpec> tables() {
    return tables;
  }

  /** The figures that it lists. */
  public List<FigureSpec> figures() {
    return figures;
  }

  /** What each of the {@link #figures} was read from. */
  List<Node> figureNodes() {
    return figureNodes;
  }

  /** The last iteration that any of its runs is expected to reach. */
  public long horizon() {
    return cases.stream().mapToLong(one -> one.stop().horizon()).max().orElse(0);
  }

  @Override
  public int size() {
    return ends[ends.length - 1];
  }

  @Override
  public RunSpec run(int number) {
    int index = caseOf(number);
    Case one = cases.get(index);
    int within = number - first(index, 0);
    int count = one.configurations().size();
    return new RunSpec(
        number, one, one.configurations().get(within % count), seeds.get(within / count), null);
  }

  @Override
  public int endOfInstance(int number) {
    int index = caseOf(number);
    int count = cases.get(index).configurations().size();
    return number + 1 + (ends[index] - number - 1) % count;
  }

  @Override
  public Optional<RunSpec> lookUp(Hash configId, long seed) {
    int seedIndex = seeds.indexOf(seed);
    return seedIndex < 0
        ? Optional.empty()
        : ids.find(configId).map(at -> run(first(at.context(), seedIndex) + at.configuration()));
  }

  @Override
  public Stream<RunSpec> onSeed(long seed) {
    int seedIndex = seeds.indexOf(seed);
    return IntStream.range(0, seedIndex < 0 ? 0 : cases.size())
        .flatMap(index -> IntStream.range(first(index, seedIndex), first(index, seedIndex + 1)))
        .mapToObj(this::run);
  }

  /** The number of the first run of a case on a seed, each given by its place. */
  private int first(int caseIndex, int seedIndex) {
    int before = caseIndex == 0 ? 0 : ends[caseIndex - 1];
    return before + seedIndex * cases.get(caseIndex).configurations().size();
  }

  private int caseOf(int number) {
    int found = Arrays.binarySearch(ends, number);
    int index = found >= 0 ? found + 1 : -found - 1;
    // A case in which all is searched has no runs here.
    while (ends[index] == number) {
      index++;
    }
    return index;
  }

  /** The instance of a problem and a seed. It may be shared with other threads. */
  public SeededInstance draw(ProblemSpec problem, long seed) {
    return instances.get(problem, seed);
  }

  /** The instance of the first seed, which stands for all when the job is checked. */
  SeededInstance sample(ProblemSpec problem) {
    return drawChecked(problem, seeds.get(0));
  }

  /** As {@link #draw}, where a failure is a mistake in the job. */
  public SeededInstance drawChecked(ProblemSpec problem, long seed) {
    try {
      return draw(problem, seed);
    } catch (InputException e) {
      throw e;
    } catch (FormulaFault fault) {
      throw fault.asInputError();
    } catch (RuntimeException e) {
      throw problem.node().error("'" + problem.label() + "' cannot be built: " + e);
    }
  }

  /** Whether one of its own tables or figures has times. */
  public boolean showsTime() {
    return tables.stream().anyMatch(TableSpec::showsTime)
        || figures.stream().anyMatch(FigureSpec::showsTime);
  }
}
