package org.visweep.job;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;

/**
 * The last few large instances, so that tasks in one process that split an instance's runs build it
 * once. They give way when memory is short.
 */
final class InstanceCache {
  private static final long WORTH_KEEPING = 1 << 20;
  private static final int KEPT = Runtime.getRuntime().availableProcessors();

  private record Key(ProblemSpec problem, long seed) {}

  private final Map<Key, SoftReference<SeededInstance>> kept = new LinkedHashMap<>(16, 0.75f, true);

  SeededInstance get(ProblemSpec problem, long seed) {
    return problem.bytes() < WORTH_KEEPING ? problem.draw(seed) : shared(new Key(problem, seed));
  }

  private synchronized SeededInstance shared(Key key) {
    SoftReference<SeededInstance> reference = kept.get(key);
    SeededInstance seeded = reference == null ? null : reference.get();
    if (seeded == null) {
      seeded = key.problem().draw(key.seed());
      kept.put(key, new SoftReference<>(seeded));
      if (kept.size() > KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return seeded;
  }
}
