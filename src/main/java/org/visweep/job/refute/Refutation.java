package org.visweep.job.refute;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visweep.input.InputException;
import org.visweep.job.worst.ClassSearch;
import org.visweep.job.worst.Member;
import org.visweep.job.worst.Setting;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.RandomStream;
import org.visweep.problem.classes.ProblemClass;
import org.visweep.solver.Outcome;
import org.visweep.solver.Status;

/**
 * The search for a problem of a method's class, and for parameters within its theory, with which it
 * fails. The defaults come first.
 */
public final class Refutation {
  /** The work of a whole search, which takes a usual method under a minute on two cores. */
  public static final double WORK = 4e9;

  // The shares of that for the defaults, and for the slowest run.
  private static final double FOR_DEFAULTS = 0.15;
  private static final double FOR_SLOWEST = 0.08;

  /** The runs of one attempt, apart from those that confirm a suspect. */
  private static final int TRIALS = 4 * ClassSearch.CLIMB;

  /** A counter-example, with the member that it comes from. */
  record Find(CounterExample example, Member member) {}

  private final TestedMethod method;
  private final List<ProblemClass> classes;
  private final List<AllowedValues> allowed;
  private final double work;
  private final Rounds rounds;

  /**
   * Refuses a {@code method} that cannot run on its {@code classes}, which differ in their
   * condition at most.
   *
   * @param progress hears now and then what has been spent
   */
  public Refutation(
      TestedMethod method, List<ProblemClass> classes, double work, Consumer<Tally> progress) {
    this.method = method;
    this.classes = classes;
    this.work = work;
    rounds = new Rounds(progress);
    requireRunnable(classes.get(0));
    allowed = classes.stream().map(one -> new AllowedValues(method, one)).toList();
  }

  private void requireRunnable(ProblemClass problems) {
    MethodOnInstance standard = method.on(problems, Map.of());
    for (String constant : standard.checked().needs().keySet()) {
      if (!standard.seeded().knows(constant)) {
        throw new InputException(
            "%s needs %s, which the class %s does not have; state a class that has it, or write the method without it"
                .formatted(name(), constant, problems.operators()));
      }
    }
    standard.requireFiniteParameters();
    Outcome run =
        method
            .with(Map.of())
            .solve(TestedMethod.sample(problems), 1, Confirmation.stop(10), Setting.UNTRACED);
    if (run.status() == Status.ERROR) {
      throw new InputException(
          name() + " cannot run on a problem of two unknowns: " + run.message());
    }
  }

  private String name() {
    return method.definition().name();
  }

  /** What it has spent so far. */
  public Tally spent() {
    return rounds.spent();
  }

  /** Whether it tries other values than the defaults. */
  public boolean variesParameters() {
    return allowed.get(0).canVary();
  }

  /** The first counter-example that it finds. */
  public Optional<CounterExample> counterExample() {
    double forOthers = variesParameters() ? 1 - FOR_DEFAULTS - FOR_SLOWEST : 0;
    Optional<Find> found = Optional.empty();
    if (allowed.stream().anyMatch(one -> one.allows(Map.of()))) {
      found = search(work * (1 - FOR_SLOWEST - forOthers), false);
    } else if (!canFindAllowedValues(allowed.get(0))) {
      throw new InputException(
          "%s: its defaults break its theory, and no other values were found that keep it; correct one of the two: %s"
              .formatted(
                  name(),
                  String.join(
                      "; ",
                      method
                          .on(classes.get(0), Map.of())
                          .brokenConditions(Confirmation.ITERATIONS))));
    }
    return found.or(() -> search(work * forOthers, true)).map(Find::example);
  }

  private static boolean canFindAllowedValues(AllowedValues allowed) {
    RandomStream random = new RandomStream(0, "refute");
    for (int k = 0; k < 100 && allowed.canVary(); k++) {
      if (allowed.allows(allowed.draw(random))) {
        return true;
      }
    }
    return false;
  }

  private Optional<Find> search(double share, boolean varies) {
    return rounds.first(
        share,
        number -> {
          // The defaults' attempts have other seeds than the rest.
          long seed = varies ? 1_000_000L + number : number + 1;
          AllowedValues own = allowed.get(number % classes.size());
          Map<String, String> values =
              varies ? own.draw(new RandomStream(seed, "refute")) : Map.of();
          return own.allows(values)
              ? attempt(classOf(number), values, seed, null)
              : new Rounds.Attempt<>(Optional.empty(), new Tally(0, 0, work / 1e5));
        });
  }

  /**
   * The first attempts keep to few unknowns, so that a counter-example is as small as it can be.
   */
  private ProblemClass classOf(int number) {
    return classes.get(number % classes.size()).upTo(2 + number / 40);
  }

  /** A counter-example with just these {@code values}, within a {@code share} of the work. */
  Optional<Find> at(Map<String, String> values, double share, @Nullable Member near) {
    return rounds.first(
        share * work,
        number -> attempt(classOf(number), values, number + 1, number < 2 ? near : null));
  }

  /**
   * A few climbs with one setting. The kinds of attempt take turns by the {@code seed}: a third are
   * one long climb, and a seventh also try flat operators.
   */
  private Rounds.Attempt<Optional<Find>> attempt(
      ProblemClass problems, Map<String, String> values, long seed, @Nullable Member near) {
    boolean isFlat = seed % 7 == 2;
    int climbs = seed % 3 == 0 ? 1 : TRIALS / ClassSearch.CLIMB;
    int trials = TRIALS / climbs / (isFlat ? 2 : 1);
    ClassSearch.Reach reach = isFlat ? ClassSearch.Reach.FAR : ClassSearch.Reach.NEAR;
    ClassSearch search = new ClassSearch(problems, method.with(values), seed, reach);
    boolean startsSimple = climbs > 1 && seed % 2 == 1;
    Member worst =
        near != null
            ? search.climbFrom(near, trials)
            : search.climb(
                startsSimple ? problems.simplestShape(seed % 4 == 3) : search.randomShape(),
                trials,
                true);
    for (int k = 1; k < climbs && worst.score() <= 0; k++) {
      worst = worst.orWorse(search.climb(search.randomShape(), trials, true));
    }
    Member suspect = worst;
    Optional<Find> find =
        new Confirmation(method, values, search, seed)
            .of(suspect, reach.longest())
            .map(example -> new Find(example, suspect));
    return new Rounds.Attempt<>(find, Tally.of(search));
  }

  /** The problem on which the defaults are furthest behind extragradient. */
  public Optional<SlowestRun> slowestRun() {
    return SlowestRun.of(
        method.with(Map.of()),
        number -> classes.get(number % classes.size()),
        rounds,
        FOR_SLOWEST * work);
  }

  /** How large a {@code parameter} can be, with the others at their defaults. */
  public Limit limit(String parameter) {
    return Limit.of(parameter, method, classes.get(0), this);
  }
}
