package org.visweep.formula.kernel;

import java.util.Objects;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Type;
import org.visweep.linalg.VectorMath;

/**
 * A power of a square matrix, by squaring. Its arguments are the matrix, an exponent from 0 to
 * {@code most}, and the identity.
 */
public record MatrixPower(Type type, int most) implements FunctionKernel {
  @Override
  public Code forRun(Values inputs) {
    Products squares = new Products(inputs);
    Products powers = new Products(inputs);
    return (arguments, result) -> {
      VectorBuffer square = arguments.buffer(0);
      VectorBuffer power = arguments.buffer(2);
      for (int left = exponent(arguments.number(1)); left > 0; left /= 2) {
        power = left % 2 == 1 ? powers.of(square, power) : power;
        square = left > 1 ? squares.of(square, square) : square;
      }
      if (type.isSparse()) {
        result.hold(Objects.requireNonNull(power.matrix()));
      } else {
        VectorMath.copy(power.values(), result.values());
      }
    };
  }

  private int exponent(double value) {
    if (!(value >= 0 && value <= most && value == Math.rint(value))) {
      throw new ArithmeticException(
          "the exponent is %s, but this matrix needs a whole number from 0 to %s; write .^ for entry by entry"
              .formatted(Scalars.shown(value), most));
    }
    return (int) value;
  }

  /** Writes products into two buffers in turn, so that each may be a factor of the next. */
  private final class Products {
    private final Code product;
    private final KernelArguments factors = new KernelArguments(2, EffectContext.NONE);
    private VectorBuffer next = new VectorBuffer(new double[type.stored()]);
    private VectorBuffer last = new VectorBuffer(new double[type.stored()]);

    Products(Values inputs) {
      product = new MatrixProduct(type, type).forRun(inputs);
    }

    VectorBuffer of(VectorBuffer left, VectorBuffer right) {
      VectorBuffer result = next;
      next = last;
      last = result;
      factors.put(0, left);
      factors.put(1, right);
      product.apply(factors, result);
      return result;
    }
  }
}
