package org.visweep.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvolutionTest {
  @Test
  void anEvenKernelIsCentredAsInMatlab() {
    double[] result = new double[3];

    // The full convolution is [1 12 23 30], and 'same' starts at its entry floor(2 / 2) + 1.
    new Convolution(1, 3, 1, 2).apply(new double[] {1, 2, 3}, new double[] {1, 10}, result);

    assertThat(result).containsExactly(12, 23, 30);
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,1,1",
    "1,1,4,5",
    "1,40,1,6",
    "40,1,7,1",
    "1,9,3,4",
    "9,1,4,3",
    "7,5,2,4",
    "3,4,9,12",
    "2,3,5,2",
    "37,29,5,4",
    "33,18,1,3",
    "6,90,4,1",
    "101,5,4,3",
    "261,3,3,8",
    "97,2,1,2"
  })
  void bothKindsOfLoopGiveTheMiddleOfTheFullConvolution(int rows, int columns, int high, int wide) {
    Random random = new Random(1);
    Convolution plain = new Convolution(rows, columns, high, wide, false);
    Convolution vectorised = new Convolution(rows, columns, high, wide, true);
    for (int call = 0; call < 2; call++) {
      double[] image = random.doubles((long) rows * columns, -1, 2).toArray();
      double[] kernel = random.doubles((long) high * wide, -1, 2).toArray();
      double[][] full = new double[rows + high][columns + wide];
      for (int p = 0; p < image.length; p++) {
        for (int k = 0; k < kernel.length; k++) {
          full[p % rows + k % high][p / rows + k / high] += image[p] * kernel[k];
        }
      }
      double[] first = new double[image.length];
      double[] second = new double[image.length];

      plain.apply(image, kernel, first);
      vectorised.apply(image, kernel, second);

      assertThat(second).isEqualTo(first);
      for (int p = 0; p < image.length; p++) {
        assertThat(first[p])
            .isCloseTo(full[p % rows + high / 2][p / rows + wide / 2], within(1e-13));
      }
    }
  }

  @Test
  void aPixelThatIsNotFiniteReachesOnlyItsNeighbours() {
    double[] image = {0, 0, Double.NaN, 0, 0, 0};
    double[] result = new double[6];
    Convolution convolution = new Convolution(3, 2, 3, 1);

    convolution.apply(image, new double[] {1, 2, 3}, result);

    assertThat(result).isEqualTo(new double[] {0, Double.NaN, Double.NaN, 0, 0, 0});
    assertThat(Allocation.of(() -> convolution.apply(image, image, result))).isZero();
  }
}
