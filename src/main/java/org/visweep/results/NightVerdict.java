package org.visweep.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * How a night of a schedule ended, for scripts that cannot see the driver's exit status.
 *
 * @param exitStatus null until the sweep is complete and has been compared
 * @param comparedWith null also for the first night
 */
public record NightVerdict(
    @JsonProperty("exit_status") @Nullable Integer exitStatus,
    @JsonProperty("compared_with") @Nullable String comparedWith) {
  /** A night that has begun. */
  public static final NightVerdict OPEN = new NightVerdict(null, null);
}
