package org.visweep.formula;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.scalar.CompiledProcedure;
import org.visweep.formula.scalar.Machine;
import org.visweep.formula.term.Term;
import org.visweep.linalg.VectorMath;

/**
 * A compiled formula of the vector {@code x}, for one thread. At many points it runs one machine
 * for each, in step, so that every matrix in it meets all their vectors in one product.
 */
public final class VectorFunction {
  @SuppressWarnings("ArrayRecordComponent") // A buffer, never compared.
  private record Lane(double[] point, Machine machine) {}

  private final CompiledProcedure compiled;
  private final Values data;
  private final int dim;
  private final List<Lane> lanes = new ArrayList<>();
  private DenseVector[] factors = {};
  private DenseVector[] products = {};

  /**
   * The function of a {@code compiled} from {@link #compile}, whose other names are {@code data}.
   */
  public VectorFunction(CompiledProcedure compiled, int dim, Values data) {
    this.compiled = compiled;
    this.data = data;
    this.dim = dim;
  }

  /** Compiles a vector {@code term} that has as many entries as {@code x}. */
  public static CompiledProcedure compile(Term term) {
    return new CompiledProcedure(Procedure.of(term), term.type().rows());
  }

  /** Whether many points at once are faster than one after another. */
  public boolean gainsFromBlocks() {
    return compiled.gainsFromBlocks(data);
  }

  /** Writes the value at each of the first {@code count} points. */
  public void applyAll(DenseVector[] points, DenseVector[] results, int count) {
    reserve(count);
    for (int k = 0; k < count; k++) {
      VectorMath.copy(points[k].values(), lanes.get(k).point());
    }
    try {
      while (!resumeAll(count)) {
        lanes.get(0).machine().request().matrix().multiplyAll(factors, products, count);
      }
    } catch (RuntimeException | Error e) {
      // The machines have stopped halfway, and would go on from there at the next points.
      lanes.clear();
      throw e;
    }
    for (int k = 0; k < count; k++) {
      VectorMath.copy(
          lanes.get(k).machine().vector(Procedure.RESULT).values(), results[k].values());
    }
  }

  /** A vector's formula has no branch around a product, so all machines pause at the same one. */
  private boolean resumeAll(int count) {
    boolean finished = true;
    for (int k = 0; k < count; k++) {
      Machine machine = lanes.get(k).machine();
      finished = machine.resume();
      if (!finished) {
        factors[k] = machine.request().vector();
        products[k] = machine.request().result();
      }
    }
    return finished;
  }

  private void reserve(int count) {
    if (count <= lanes.size()) {
      return;
    }
    while (lanes.size() < count) {
      Values inputs = data.extend();
      double[] point = new double[dim];
      inputs.put("x", point);
      Machine machine = compiled.start(inputs, null);
      machine.resume();
      lanes.add(new Lane(point, machine));
    }
    factors = new DenseVector[count];
    products = new DenseVector[count];
  }
}
