package org.visweep.formula.lanes;

import org.visweep.formula.ir.Instruction;
import org.visweep.formula.lanes.LaneRegisters.Register;
import org.visweep.formula.runtime.Values;
import org.visweep.linalg.lanes.LaneProduct;
import org.visweep.linalg.lanes.Lanes;

/** The product with a matrix among the inputs. */
final class ProductStep implements LaneStep {
  private final String matrix;
  private final LaneRegisters registers;
  private final Register vector;
  private final Register target;
  private final LaneProduct product;
  private final double[] scratch;

  ProductStep(Instruction.Multiply multiply, LaneRegisters registers) {
    this.registers = registers;
    matrix = multiply.matrix().name();
    vector = registers.of(multiply.vector());
    target = registers.of(multiply.target());
    int rows = multiply.target().type().stored();
    int columns = multiply.vector().type().stored();
    product = new LaneProduct(registers.width, rows, columns, multiply.isTransposed());
    scratch = Lanes.block(registers.width, rows);
  }

  void load(int lane, Values inputs) {
    product.load(lane, inputs.datum(matrix).matrix(), null);
  }

  @Override
  public long run(long mask) {
    double[] x = vector.buffer().values;
    LaneBuffer result = target.claim(mask, false);
    long kept = target.kept(mask);
    product.multiply(x, kept == 0 ? result.values : scratch, mask, registers.live);
    if (kept != 0) {
      Lanes.copy(scratch, result.values, result.length, mask, kept);
    }
    return mask;
  }
}
