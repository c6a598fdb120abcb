package org.visweep.formula.kernel;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Type;

/**
 * The kernels of the random functions. Stored runs depend on the order in which each uses its
 * stream: arrays fill column by column, and an integer takes one uniform draw.
 */
public final class RandomKernels {
  private RandomKernels() {}

  /** Entries between those of two vectors. */
  public static void between(KernelArguments arguments, VectorBuffer result) {
    double[] from = arguments.entries(0);
    double[] to = arguments.entries(1);
    for (int i = 0; i < from.length; i++) {
      result.values()[i] = from[i] + (to[i] - from[i]) * arguments.random().nextDouble();
    }
  }

  /** Gaussian entries, with vectors of means and of standard deviations. */
  public static void around(KernelArguments arguments, VectorBuffer result) {
    double[] mean = arguments.entries(0);
    double[] deviation = arguments.entries(1);
    for (int i = 0; i < mean.length; i++) {
      result.values()[i] = mean[i] + deviation[i] * arguments.random().nextGaussian();
    }
  }

  /** Entries that are each one {@code draw}. */
  public static FunctionKernel each(ToDoubleFunction<Random> draw) {
    return FunctionKernel.of(
        (arguments, result) -> {
          double[] entries = result.values();
          for (int i = 0; i < entries.length; i++) {
            entries[i] = draw.applyAsDouble(arguments.random());
          }
        });
  }

  /** Whole numbers from 1 to the argument. */
  public static void whole(KernelArguments arguments, VectorBuffer result) {
    double[] entries = result.values();
    for (int i = 0; i < entries.length; i++) {
      entries[i] = 1 + below((int) arguments.number(0), arguments.random());
    }
  }

  /** Different integers from 1 to {@code most}, by Fisher and Yates's shuffle. */
  public static FunctionKernel distinct(int most) {
    return inputs -> {
      Shuffle shuffle = new Shuffle(most);
      return (arguments, result) -> {
        shuffle.begin();
        for (int k = 0; k < result.values().length; k++) {
          result.values()[k] = 1 + shuffle.next(arguments.random());
        }
      };
    };
  }

  /** Zeros, with {@code count} entries of 1 or -1; each draws its place and then its sign. */
  public static FunctionKernel spikes(int length, int count) {
    return inputs -> {
      Shuffle shuffle = new Shuffle(length);
      return (arguments, result) -> {
        Arrays.fill(result.values(), 0);
        shuffle.begin();
        for (int k = 0; k < count; k++) {
          int place = shuffle.next(arguments.random());
          result.values()[place] = arguments.random().nextDouble() < 0.5 ? -1 : 1;
        }
      };
    };
  }

  /** An index into a vector of weights, with a probability in proportion to its weight. */
  public static void pick(KernelArguments arguments, VectorBuffer result) {
    double[] weights = arguments.entries(0);
    double total = 0;
    for (double weight : weights) {
      total += weight >= 0 ? weight : Double.NaN;
    }
    if (!(total > 0 && Double.isFinite(total))) {
      throw new ArithmeticException(
          "pick needs finite weights of 0 or more, of which one is above 0");
    }
    double left = total * arguments.random().nextDouble();
    for (int i = 0; i < weights.length && left >= 0; i++) {
      if (weights[i] > 0) {
        result.values()[0] = i + 1;
        left -= weights[i];
      }
    }
  }

  /** Each entry is Gaussian with the chance in the argument, and else 0; the gaps are geometric. */
  public static FunctionKernel scattered(Type type) {
    return inputs -> {
      MatrixBuilder builder = new MatrixBuilder(type);
      return (arguments, result) -> {
        double density = arguments.number(0);
        if (!(density >= 0 && density <= 1)) {
          throw new ArithmeticException("the density is " + density + "; it must lie from 0 to 1");
        }
        // Allocates space for forty standard deviations more than the expected count.
        double expected = density * (double) type.size();
        builder.begin(
            result, Math.min((double) type.size(), expected + 40 * Math.sqrt(expected) + 40));
        double rate = StrictMath.log1p(-density);
        for (double at = gap(rate, arguments.random());
            at < type.size();
            at += 1 + gap(rate, arguments.random())) {
          builder.accept(
              (int) ((long) at % type.rows()),
              (int) ((long) at / type.rows()),
              arguments.random().nextGaussian());
        }
        builder.finish(result);
      };
    };
  }

  private static double gap(double rate, Random random) {
    return Math.floor(StrictMath.log1p(-random.nextDouble()) / rate);
  }

  private static int below(int count, Random random) {
    return (int) (count * random.nextDouble());
  }

  /** Draws indices without replacement. Each call starts from the same order. */
  private static final class Shuffle {
    private final int[] order;
    private int drawn;

    Shuffle(int count) {
      order = IntStream.range(0, count).toArray();
    }

    /** Only places that were drawn, and those of the indices that they hold, have changed. */
    void begin() {
      for (int k = 0; k < drawn; k++) {
        if (order[k] >= drawn) {
          order[order[k]] = order[k];
        }
        order[k] = k;
      }
      drawn = 0;
    }

    int next(Random random) {
      int place = drawn + below(order.length - drawn, random);
      int index = order[place];
      order[place] = order[drawn];
      order[drawn++] = index;
      return index;
    }
  }
}
