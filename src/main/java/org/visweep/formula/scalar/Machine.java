package org.visweep.formula.scalar;

import java.util.Objects;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.BufferPool;
import org.visweep.formula.runtime.Execution;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.LinearMap;
import org.visweep.set.Cut;

/**
 * A run of a {@link CompiledProcedure}: a program counter and a field for each slot, so that it can
 * pause where it needs {@code F} or a matrix product. Generated classes extend it.
 */
public abstract class Machine implements Execution {
  /** A product that a machine without an oracle waits for. */
  public static final class Request {
    private final LinearMap matrix;
    private VectorBuffer vector;
    private VectorBuffer result;

    private Request(LinearMap matrix, VectorBuffer blank) {
      this.matrix = matrix;
      this.vector = blank;
      this.result = blank;
    }

    /** The left factor. */
    public LinearMap matrix() {
      return matrix;
    }

    /** The right factor. */
    public DenseVector vector() {
      return vector.vector();
    }

    /** Where the caller writes the product before it resumes the machine. */
    public DenseVector result() {
      return result.vector();
    }
  }

  /** What one run is connected to. Products and kernels are numbered as its code refers to them. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
  public record Wiring(
      int dim,
      double[] numbers,
      VectorBuffer[] vectors,
      LinearMap[] matrices,
      FunctionKernel[] kernels,
      KernelArguments arguments,
      @Nullable Oracle oracle) {}

  protected final int dim;
  protected final BufferPool pool;
  protected final FunctionKernel[] kernels;
  protected final KernelArguments arguments;
  protected int position;

  private final Request[] products;
  private final @Nullable Oracle oracle;
  private @Nullable Request request;

  /** A machine whose subclass then loads the numbers and vectors of the {@code wiring}. */
  protected Machine(Wiring wiring) {
    dim = wiring.dim();
    pool = new BufferPool(dim);
    kernels = wiring.kernels();
    arguments = wiring.arguments();
    oracle = wiring.oracle();
    products = new Request[wiring.matrices().length];
    for (int i = 0; i < products.length; i++) {
      products[i] = new Request(wiring.matrices()[i], pool.blank());
    }
  }

  /** The product at which this machine has paused. */
  public final Request request() {
    return Objects.requireNonNull(request);
  }

  protected final boolean evaluate(VectorBuffer point) {
    return oracle().evaluate(point);
  }

  protected final boolean multiply(int matrix, VectorBuffer vector, VectorBuffer result) {
    Request product = products[matrix];
    result.overwrite();
    if (oracle != null) {
      product.matrix.multiply(vector.vector(), result.vector());
      return true;
    }
    product.vector = vector;
    product.result = result;
    request = product;
    return false;
  }

  protected final void project(VectorBuffer point, VectorBuffer result) {
    result.overwrite();
    oracle().project(point.vector(), result.vector());
  }

  protected final void project(
      VectorBuffer point, Cut first, @Nullable Cut second, boolean within, VectorBuffer result) {
    result.overwrite();
    oracle().project(point.vector(), first, second, within, result.vector());
  }

  private Oracle oracle() {
    return Objects.requireNonNull(oracle);
  }
}
