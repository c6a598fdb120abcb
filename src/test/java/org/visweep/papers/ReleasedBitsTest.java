package org.visweep.papers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * The jobs under {@code jobs/}, and each method on three sets, keep the ids and bits of release
 * 1.0.0, which printed the expected digests through {@link JobDigest}. {@code -Dseeds=all} solves
 * every run.
 */
class ReleasedBitsTest {
  private static final boolean ALL_SEEDS = "all".equals(System.getProperty("seeds"));

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/release-1.0.0/shipped-jobs.csv", numLinesToSkip = 1)
  void aJobHasTheIdsAndBitsOfTheRelease(String job, String ids, String firstSeed, String allSeeds) {
    JobDigest digest = JobDigest.of(job);

    assertThat(digest.ids()).as("run ids").isEqualTo(ids);
    assertThat(digest.firstSeed()).as("bits of the first seed").isEqualTo(firstSeed);
    if (ALL_SEEDS) {
      assertThat(digest.allSeeds()).as("bits of all seeds").isEqualTo(allSeeds);
    }
  }
}
