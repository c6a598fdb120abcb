package org.visweep.solver;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.visweep.linalg.Lazy;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.FormulaOperator;

/**
 * Measures the time of a unit of work (an iteration, an epoch or a projection) for each of several
 * methods on one instance. A run's time in a sweep is no use for this, because it depends on the
 * other runs and on JIT warm-up. Here the methods take turns to repeat the start of their run
 * alone, and the fastest repeat counts.
 */
public final class SampleTiming {
  private static final Recording NOTHING =
      new Recording(Recording.NONE, Recording.Iterates.NONE, Recording.Timing.SHARED);

  /** About the entries that the iterations of one repeat may touch. */
  private static final long ENTRIES = 2_000_000;

  private static final int FEWEST_ITERATIONS = 10;
  private static final int MOST_ITERATIONS = 2000;

  /** A first iteration that takes longer than this is a sample by itself. */
  private static final double SLOW_SECONDS = 0.2;

  private static final long WARM_UP_ITERATIONS = 100_000;
  private static final long WARM_UP_NANOS = 150_000_000;
  private static final long TURN_NANOS = 300_000;
  private static final int FEWEST_ROUNDS = 3;

  /** The JIT compiler is taken to be done once no method has gained 3% for so long. */
  private static final long SETTLING_NANOS = 250_000_000;

  private static final double GAIN = 0.97;

  /** What has run often enough in this process to be compiled. */
  private static final Set<Code> WARM = ConcurrentHashMap.newKeySet();

  /** The classes that the repeats of a run spend their time in. */
  private record Code(Class<?> machine, Class<?> operator, Class<?> set) {}

  private final MethodOnInstance method;
  private final Outcome sample;
  private final Supplier<PreparedInstance> instance;
  private double best = Double.POSITIVE_INFINITY;

  private SampleTiming(MethodOnInstance method, Stop stop, long instanceBytes) {
    this.method = method;
    long entries = instanceBytes / (3 * Double.BYTES) + 20L * method.seeded().space().dim();
    long most = Math.max(FEWEST_ITERATIONS, Math.min(MOST_ITERATIONS, ENTRIES / entries));
    Outcome first = solve(stop.withLimits(1, stop.maxSeconds()));
    sample =
        first.seconds() > SLOW_SECONDS
                && solve(stop.withLimits(1, stop.maxSeconds())).seconds() > SLOW_SECONDS
            ? first
            : solve(stop.withLimits(Math.min(most, stop.maxIterations()), 2 * SLOW_SECONDS));
    SeededInstance seeded = method.seeded();
    instance = Lazy.of(() -> PreparedInstance.of(seeded, seeded.instance().operator().forThread()));
  }

  /** The seconds of a unit for each of the {@code methods}, or NaN for one that cannot run. */
  public static double[] of(List<MethodOnInstance> methods, Stop stop, long instanceBytes) {
    List<SampleTiming> all =
        methods.stream().map(one -> new SampleTiming(one, stop, instanceBytes)).toList();
    List<SampleTiming> running =
        all.stream().filter(one -> SoloTiming.canRepeat(one.sample)).toList();
    long settling = SETTLING_NANOS / 10;
    for (SampleTiming one : running) {
      if (WARM.add(one.code())) {
        one.warmUp();
        settling = SETTLING_NANOS;
      }
    }
    long start = System.nanoTime();
    long lastGain = start;
    for (int round = 1; ; round++) {
      for (SampleTiming one : running) {
        lastGain = one.takeTurn() ? System.nanoTime() : lastGain;
      }
      long now = System.nanoTime();
      if (round >= FEWEST_ROUNDS && (now - lastGain > settling || now - start > 6 * settling)) {
        return all.stream().mapToDouble(SampleTiming::rate).toArray();
      }
    }
  }

  private Outcome solve(Stop stop) {
    return Engine.solve(method, stop, NOTHING);
  }

  private Code code() {
    PreparedInstance own = instance.get();
    return new Code(
        RunProgram.bare(method.checked(), own.forms()).type(),
        own.operator() instanceof FormulaOperator typed
            ? typed.formula().program().type()
            : own.operator().getClass(),
        own.seeded().instance().set().getClass());
  }

  private void warmUp() {
    long until = System.nanoTime() + WARM_UP_NANOS;
    for (long done = 0;
        done < WARM_UP_ITERATIONS && System.nanoTime() < until;
        done += sample.iterations() + 1) {
      repeat();
    }
  }

  /** Returns whether it has become clearly faster. */
  private boolean takeTurn() {
    double before = best;
    long until = System.nanoTime() + TURN_NANOS;
    do {
      best = Math.min(best, repeat());
    } while (System.nanoTime() < until);
    return best < GAIN * before;
  }

  private double repeat() {
    return SoloTiming.repeat(method, instance.get(), new long[] {sample.iterations()})[0];
  }

  private double rate() {
    double units = sample.iterations() + sample.epochs() + sample.projections();
    return Double.isFinite(best) ? best / Math.max(units, 1) : Double.NaN;
  }
}
