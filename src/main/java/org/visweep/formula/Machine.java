package org.visweep.formula;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.visweep.linalg.LinearMap;
import org.visweep.set.Cut;

/**
 * The running form of a {@link Routine}: a program counter and some registers, so that it can pause
 * where it needs {@code F} or a matrix product. Generated classes extend it, and its protected
 * members are all that they call.
 */
public abstract class Machine {
  /** The most turns of one {@code while} in one iteration. */
  static final int MAX_TURNS = 10_000;

  /** A product that the machine waits for. */
  static final class Request {
    LinearMap matrix;
    Cell vector;
    Cell result;

    Request(LinearMap matrix, Cell blank) {
      this.matrix = matrix;
      this.vector = blank;
      this.result = blank;
    }
  }

  protected int position;
  protected int dim;

  /** What a vector variable holds until it is assigned; it never becomes a spare. */
  protected final Cell blank = new Cell(new double[0]);

  private Request[] products = {};
  private @Nullable Request request;
  private boolean waitsForProducts;
  private @Nullable Oracle oracle;
  private @Nullable Cell spare;

  /**
   * Runs to the end of the setup, or of the next iteration, and returns true; or pauses on the way
   * and returns false.
   */
  public abstract boolean resume();

  /** The number in a register, as {@link Routine#slot} numbers them. */
  public abstract double number(int slot);

  /** The vector in a register, as {@link Routine#slot} numbers them. */
  public abstract Cell vector(int slot);

  /** Makes the registers, and fills those of the inputs. */
  protected abstract void load(double[] numbers, Cell[] vectors);

  final void connect(int dim, LinearMap[] matrices, @Nullable Oracle oracle) {
    this.dim = dim;
    this.oracle = oracle;
    this.waitsForProducts = oracle == null;
    products = new Request[matrices.length];
    for (int i = 0; i < matrices.length; i++) {
      products[i] = new Request(matrices[i], blank);
    }
    blank.holders = Integer.MAX_VALUE / 2;
  }

  final Request request() {
    return Objects.requireNonNull(request);
  }

  /** The cell for a variable that held {@code old} and becomes a copy of {@code value}. */
  protected final Cell share(Cell old, Cell value) {
    value.holders++;
    if (--old.holders == 0) {
      old.nextSpare = spare;
      spare = old;
    }
    return value;
  }

  protected static boolean isShared(Cell cell) {
    return cell.holders > 1;
  }

  /** A cell of its own for a variable that shares {@code old} and is about to be written. */
  protected final Cell own(Cell old) {
    old.holders--;
    Cell cell = spare;
    if (cell == null) {
      return cell(dim);
    }
    spare = cell.nextSpare;
    cell.holders = 1;
    return cell;
  }

  protected final boolean evaluate(Cell point) {
    return oracle().evaluate(point);
  }

  protected final boolean multiply(int matrix, Cell vector, Cell result) {
    Request product = products[matrix];
    result.overwrite();
    if (!waitsForProducts) {
      product.matrix.multiply(vector.vector(), result.vector());
      return true;
    }
    product.vector = vector;
    product.result = result;
    request = product;
    return false;
  }

  protected final void project(Cell point, Cell result) {
    result.overwrite();
    oracle().project(point.vector(), result.vector());
  }

  protected final void project(
      Cell point, Cut first, @Nullable Cut second, boolean within, Cell result) {
    result.overwrite();
    oracle().project(point.vector(), first, second, within, result.vector());
  }

  private Oracle oracle() {
    return Objects.requireNonNull(oracle);
  }

  protected static Cell cell(int length) {
    return new Cell(new double[length]);
  }

  protected static double turn(double turns) {
    if (turns + 1 >= MAX_TURNS) {
      throw new Breakdown(
          Breakdown.Cause.SEARCH_FAILED, "a while loop turned 10,000 times in one iteration");
    }
    return turns + 1;
  }

  protected static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  protected static double square(double a) {
    return a * a;
  }

  protected static double ratio(double a, double b, double otherwise) {
    return b > 0 ? a / b : otherwise;
  }

  /** The smaller number; a NaN is skipped. */
  protected static double least(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : Math.min(a, b);
  }

  /** The larger number; a NaN is skipped. */
  protected static double greatest(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : Math.max(a, b);
  }

  /** The remainder from 1 to {@code divisor}, as turns are counted; Java's {@code %} is slow. */
  protected static double remainder(double a, double divisor) {
    return a - divisor * Math.floor((a - 1) / divisor);
  }

  static boolean isIndex(double index, int length) {
    return index >= 1 && index <= length && index == Math.rint(index);
  }

  protected static double entry(double[] vector, double index) {
    if (!isIndex(index, vector.length)) {
      throw new ArithmeticException(
          "a formula asked for entry " + index + " of a vector of " + vector.length);
    }
    return vector[(int) index - 1];
  }

  protected static void shift(double[] vector, double by, double[] result) {
    if (by != Math.rint(by)) {
      throw new ArithmeticException("a formula asked for a shift by " + by);
    }
    long offset = (int) by;
    for (int i = 0; i < result.length; i++) {
      result[i] = i + offset >= 0 && i + offset < vector.length ? vector[(int) (i + offset)] : 0;
    }
  }

  protected static void cumulativeSum(double[] vector, double[] result) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += vector[i];
      result[i] = sum;
    }
  }
}
