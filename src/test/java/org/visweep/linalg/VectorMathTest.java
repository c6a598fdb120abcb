package org.visweep.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorMathTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5, 8})
  void aNaNIsFoundAnywhereAndInfinitiesOfBothSignsAreNone(int length) {
    double[] infinities = new double[length];
    Arrays.setAll(infinities, i -> (2 * i < length ? 1 : -1) * Double.POSITIVE_INFINITY);

    assertThat(VectorMath.hasNaN(infinities)).isFalse();
    for (int i = 0; i < length; i++) {
      double[] spoilt = infinities.clone();
      spoilt[i] = Double.NaN;
      assertThat(VectorMath.hasNaN(spoilt)).as("at %d", i).isTrue();
    }
  }
}
