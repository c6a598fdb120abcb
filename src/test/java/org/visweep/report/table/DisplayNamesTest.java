package org.visweep.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayNamesTest {
  @ParameterizedTest
  @CsvSource({
    "1.2999999999999998, 1.3",
    "0.30000000000000004 * gamma / L, 0.3 * γ / L",
    "0.00215443469003188, 0.00215443",
    "4.641588833612773e-07, 4.64159e-7",
    "1.99999978455653, 1.9999998",
    "1.000000000001, 1.000000000001",
    "0.123456789, 0.123456789",
    "alpha_0.30000000000000004.csv, alpha_0.30000000000000004.csv"
  })
  void aComputedNumberIsShortButNeverLooksRounderThanItIs(String setting, String shown) {
    assertThat(DisplayNames.typeset(setting)).isEqualTo(shown);
  }
}
