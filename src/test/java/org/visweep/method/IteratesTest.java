package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each formula method against {@code iterates.py}. A sum remembers the way to a corner. */
class IteratesTest {
  private static final String PROBLEM =
      """
      {name: affine, M: [[2, 1, -1], [-1, 1, 2], [1, -2, 0.5]], q: [-4, 1, 4], L: 4, \
      set: {name: box, lower: -1, upper: 1}, start: [0.25, 0.75, -0.5], previous: [0.5, -0.25, 0], \
      maps: ["v -> min(v, 0.9)", "v -> max(v, -0.2)"]}\
      """;

  @ParameterizedTest
  @CsvFileSource(resources = "iterates.csv", delimiter = '|')
  void eightIteratesSumToThoseOfNumPy(String method, double first, double second, double third) {
    double[] sum =
        TracedValues.of(PROBLEM, method, 8).stream()
            .skip(1)
            .map(TracedValues::x)
            .reduce(new double[3], MathArrays::ebeAdd);

    assertThat(sum).containsExactly(new double[] {first, second, third}, within(1e-10));
  }
}
