package org.visweep.formula;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;

/**
 * A compiled formula of the vector {@code x}, for one thread. At many points it runs one machine
 * for each, in step, so that every matrix in it meets all their vectors in one product.
 */
public final class VectorFunction {
  private static final String RESULT = "function.result";

  @SuppressWarnings("ArrayRecordComponent") // A buffer, never compared.
  private record Lane(double[] point, Machine machine) {}

  private final Routine routine;
  private final Values data;
  private final int dim;
  private final int resultSlot;
  private final List<Lane> lanes = new ArrayList<>();
  private DenseVector[] factors = {};
  private DenseVector[] products = {};

  /**
   * The function of a {@code routine} from {@link #compile}, whose other names are {@code data}.
   */
  public VectorFunction(Routine routine, int dim, Values data) {
    this.routine = routine;
    this.data = data;
    this.dim = dim;
    this.resultSlot = routine.slot(RESULT);
  }

  /** Compiles a vector {@code term} that has as many entries as {@code x}. */
  public static Routine compile(Term term) {
    Term.Name result = new Term.Name(RESULT, term.type());
    return new Routine(
        term.type().length(), List.of(), List.of(new Statement.Assign(result, term)));
  }

  /** Whether many points at once are faster than one after another. */
  public boolean gainsFromBlocks() {
    return routine.gainsFromBlocks();
  }

  /** Writes the value at each of the first {@code count} points. */
  public void applyAll(DenseVector[] points, DenseVector[] results, int count) {
    reserve(count);
    for (int k = 0; k < count; k++) {
      VectorMath.copy(points[k].values(), lanes.get(k).point());
    }
    try {
      while (!resumeAll(count)) {
        Machine.Request first = lanes.get(0).machine().request();
        first.matrix.multiplyAll(factors, products, count);
      }
    } catch (RuntimeException | Error e) {
      // The machines have stopped halfway, and would go on from there at the next points.
      lanes.clear();
      throw e;
    }
    for (int k = 0; k < count; k++) {
      VectorMath.copy(lanes.get(k).machine().vector(resultSlot).values(), results[k].values());
    }
  }

  /** A vector's formula has no branch around a product, so all machines pause at the same one. */
  private boolean resumeAll(int count) {
    boolean finished = true;
    for (int k = 0; k < count; k++) {
      Machine machine = lanes.get(k).machine();
      finished = machine.resume();
      if (!finished) {
        factors[k] = machine.request().vector.vector();
        products[k] = machine.request().result.vector();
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
      Machine machine = routine.start(inputs, null);
      machine.resume();
      lanes.add(new Lane(point, machine));
    }
    factors = new DenseVector[count];
    products = new DenseVector[count];
  }
}
