package org.visweep.input;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A release of visweep that corrected results. */
public enum Release {
  V1_1_0;

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private final String version = name().substring(1).replace('_', '.');

  /** Whether this came after the release that calls itself {@code other}, such as 1.0.0. */
  public boolean isAfter(String other) {
    return Arrays.compare(numbers(version), numbers(other)) > 0;
  }

  /** The last of them. */
  public static Release latest() {
    return values()[values().length - 1];
  }

  private static int[] numbers(String version) {
    return NUMBER
        .matcher(version)
        .results()
        .map(MatchResult::group)
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  @Override
  public String toString() {
    return version;
  }
}
