package org.visweep.formula.emit;

import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.LaneProduct;
import org.visweep.linalg.Lanes;
import org.visweep.linalg.LinearMap;
import org.visweep.linalg.MatrixMath;

/** The steps that multiply a matrix with a vector. */
final class ProductSteps {
  private ProductSteps() {}

  static Step of(Machine machine, Instruction.Multiply product) {
    if (machine.isSingle) {
      return new Single(machine, product);
    }
    return product.matrix().role() == Slot.Role.INPUT
        ? new Tiled(machine, product)
        : new LaneByLane(machine, product);
  }

  private static DataMatrix given(Machine machine, int lane, Slot matrix) {
    return machine.context(lane).inputs().values().datum(matrix.name()).matrix();
  }

  /** A product for a single run, which may pause so that it is batched with those of other runs. */
  private static final class Single implements Step {
    private final Machine machine;
    private final Instruction.Multiply product;
    private final SlotAccess matrix;
    private final SlotAccess vector;
    private final SlotAccess target;
    private @Nullable LinearMap given;
    private boolean hasAsked;

    Single(Machine machine, Instruction.Multiply product) {
      this.machine = machine;
      this.product = product;
      matrix = new SlotAccess(machine, product.matrix());
      vector = new SlotAccess(machine, product.vector());
      target = new SlotAccess(machine, product.target());
    }

    @Override
    public boolean run() {
      if (hasAsked) {
        hasAsked = false;
        return true;
      }
      if (given == null && product.matrix().role() == Slot.Role.INPUT) {
        given = given(machine, 0, product.matrix()).packed(product.isTransposed());
      }
      VectorBuffer x = vector.buffer();
      VectorBuffer result = target.writable(false);
      LinearMap map = given;
      if (map == null) {
        DataMatrix fixed = matrix.buffer().matrix();
        if (fixed == null) {
          MatrixMath.multiply(
              matrix.buffer().values(), product.isTransposed(), x.values(), result.values());
          return true;
        }
        map = fixed.packed(product.isTransposed());
      }
      hasAsked = machine.wiring.waits() && map.gainsFromBlocks();
      if (hasAsked) {
        machine.request().ask(map, x.vector(), result.vector());
      } else {
        map.multiply(x.vector(), result.vector());
      }
      return !hasAsked;
    }
  }

  /** A product for interleaved runs, with a matrix among their inputs. */
  private static final class Tiled implements Step {
    private final Machine machine;
    private final Slot matrix;
    private final SlotAccess vector;
    private final SlotAccess target;
    private final LaneProduct product;
    private final double[] scratch;

    Tiled(Machine machine, Instruction.Multiply multiply) {
      this.machine = machine;
      matrix = multiply.matrix();
      vector = new SlotAccess(machine, multiply.vector());
      target = new SlotAccess(machine, multiply.target());
      int width = machine.wiring.width();
      product = new LaneProduct(width, target.length(), vector.length(), multiply.isTransposed());
      scratch = Lanes.block(width, target.length());
    }

    @Override
    public void load(int lane) {
      product.load(lane, given(machine, lane, matrix), null);
    }

    @Override
    public boolean run() {
      double[] x = vector.buffer().values();
      double[] result = target.writable(false).values();
      long kept = target.kept();
      product.multiply(x, kept == 0 ? result : scratch, machine.mask(), machine.live());
      if (kept != 0) {
        Lanes.copy(scratch, result, target.length(), machine.mask(), kept);
      }
      return true;
    }
  }

  /** Of interleaved runs, with a matrix that changes. */
  private static final class LaneByLane extends KernelStep {
    private final SlotAccess matrix;
    private final SlotAccess vector;
    private final boolean isTransposed;

    LaneByLane(Machine machine, Instruction.Multiply product) {
      super(machine, product.target(), false);
      matrix = new SlotAccess(machine, product.matrix());
      vector = new SlotAccess(machine, product.vector());
      isTransposed = product.isTransposed();
    }

    @Override
    void run(int lane, VectorBuffer result) {
      VectorBuffer factor = matrix.read(lane);
      VectorBuffer x = vector.read(lane);
      DataMatrix sparse = factor.matrix();
      if (sparse != null) {
        sparse.packed(isTransposed).multiply(x.vector(), result.vector());
      } else {
        MatrixMath.multiply(factor.values(), isTransposed, x.values(), result.values());
      }
    }
  }
}
