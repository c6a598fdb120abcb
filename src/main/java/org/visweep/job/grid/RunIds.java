package org.visweep.job.grid;

/**
 * Makes ids from the hash of a context, which is a problem under a protocol and perhaps one search
 * there, and that of a configuration. The last 32 bits of a configuration's id are those of its
 * context, so a stored run can be found in a job without listing the job's runs.
 */
public final class RunIds {
  private RunIds() {}

  /** The id of a {@code configuration} in a {@code context}. */
  public static Hash ofConfiguration(Hash context, Hash configuration) {
    return new Hash(
        context.high() ^ configuration.high(),
        context.low() ^ (configuration.low() << Integer.SIZE));
  }

  /** The id of a run that has no cap. */
  public static Hash ofRun(Hash configId, long seed) {
    return configId.with(seed);
  }

  /** The id of a run that a search cuts short when a {@code count} reaches a {@code limit}. */
  public static Hash ofRun(Hash configId, long seed, String count, double limit) {
    return ofRun(configId, seed).with(count).with(Double.doubleToLongBits(limit));
  }

  /**
   * What a context's hash and the ids of its configurations share. Other contexts rarely have it.
   */
  public static int tag(Hash contextOrConfigId) {
    return (int) contextOrConfigId.low();
  }

  /** The first half of the hash of the configuration that has this id in a {@code context}. */
  static long configurationHigh(Hash context, Hash configId) {
    return configId.high() ^ context.high();
  }
}
