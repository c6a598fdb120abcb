package org.visweep.linalg;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * The time limit of the run on a thread, for loops that can outlast it within one iteration.
 * Reading the clock would cost as much as a trip of such a loop, so one timer does that for all
 * threads.
 */
public final class Deadline {
  /** Thrown inside a run whose time is up, or whose thread has been interrupted. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Passed() {
      super("the time limit was reached inside an iteration");
    }
  }

  private static final long TICK_MILLIS = 100;
  private static final long NONE = Long.MAX_VALUE;
  private static final long ORIGIN = System.nanoTime();
  private static final Set<Deadline> ALL = ConcurrentHashMap.newKeySet();
  private static final ThreadLocal<Deadline> OWN = ThreadLocal.withInitial(Deadline::register);
  private static volatile boolean isAnyDue;

  static {
    Thread timer = new Thread(Deadline::watch, "visweep-deadlines");
    timer.setDaemon(true);
    timer.start();
  }

  private final Thread thread = Thread.currentThread();

  // It is written twice for each F of a run that pauses, so without a fence.
  private final AtomicLong due = new AtomicLong(NONE);

  private Deadline() {}

  private static Deadline register() {
    Deadline deadline = new Deadline();
    ALL.add(deadline);
    return deadline;
  }

  private static void watch() {
    while (true) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
      ALL.removeIf(one -> !one.thread.isAlive());
      isAnyDue = ALL.stream().anyMatch(Deadline::isDue);
    }
  }

  /** Gives this thread this many {@code seconds} from {@code now}, a value of {@code nanoTime}. */
  public static void set(long now, double seconds) {
    OWN.get().due.setRelease((long) (now - ORIGIN + seconds * 1e9));
  }

  /** Lifts this thread's limit. */
  public static void clear() {
    OWN.get().due.setRelease(NONE);
  }

  /** Does {@code work} to its end whatever the limit, as other runs may need its result. */
  public static void suspendFor(Runnable work) {
    AtomicLong due = OWN.get().due;
    long before = due.get();
    due.setRelease(NONE);
    try {
      work.run();
    } finally {
      due.setRelease(before);
    }
  }

  /** The time until this thread's limit, which is centuries if it has none. */
  public static double secondsLeft() {
    return (OWN.get().due.get() - (System.nanoTime() - ORIGIN)) * 1e-9;
  }

  /** Whether this thread's limit has passed; it is noticed up to a tenth of a second late. */
  public static boolean hasPassed() {
    return isAnyDue && OWN.get().isDue();
  }

  /** Throws {@link Passed} if it has. */
  public static void check() {
    if (hasPassed()) {
      throw new Passed();
    }
  }

  private boolean isDue() {
    long limit = due.get();
    return limit != NONE && (System.nanoTime() - ORIGIN > limit || thread.isInterrupted());
  }
}
