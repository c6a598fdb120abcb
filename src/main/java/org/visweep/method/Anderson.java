package org.visweep.method;

import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.visweep.linalg.VectorMath;

/**
 * Anderson acceleration of the extragradient map {@code G}, and the model of a method in Java.
 *
 * <p>The next iterate mixes the last values of {@code G}, with the weights under which the moves
 * {@code G(x) - x} mix to the shortest vector. A mix that leads to a longer move is undone, and the
 * memory is emptied.
 */
final class Anderson implements Method {
  static final String SOURCE = "Anderson (1965); Walker and Ni (2011), with a restart as safeguard";
  private static final int MAX_MEMORY = 100;

  @Override
  public String name() {
    return "anderson";
  }

  @Override
  public String title() {
    return "Anderson acceleration of extragradient, with memory m";
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("lambda", "0.9 / L", "m", "5", "ridge", "1e-10");
  }

  @Override
  public Map<String, String> ranges() {
    return Map.of("lambda", "logbetween(0.1, 4) / L", "m", "round(between(1, 20))");
  }

  @Override
  public boolean hasGap() {
    return true;
  }

  @Override
  public boolean takesPenalty() {
    return true;
  }

  @Override
  public Iteration start(Context context) {
    double memory = context.parameter("m");
    if (!(memory >= 0 && memory <= MAX_MEMORY && memory == Math.rint(memory))) {
      throw new IllegalArgumentException("m must be a whole number from 0 to " + MAX_MEMORY);
    }
    return new Mixing(context, (int) memory);
  }

  private static final class Mixing implements Iteration {
    private final Context context;
    private final DenseVector image;
    private final DenseVector trial;
    private final DenseVector y;
    private final double[] move;
    private final double[] lastMove;
    private final double[] lastImage;
    private final double[][] moveChanges;
    private final double[][] imageChanges;

    /** Values of {@code G} seen since the memory was last emptied. */
    private long seen;

    private double gap;

    Mixing(Context context, int memory) {
      int dim = context.dim();
      this.context = context;
      image = VectorMath.zeros(dim);
      trial = VectorMath.zeros(dim);
      y = VectorMath.zeros(dim);
      move = new double[dim];
      lastMove = new double[dim];
      lastImage = new double[dim];
      moveChanges = new double[memory][dim];
      imageChanges = new double[memory][dim];
    }

    @Override
    public void advance(DenseVector x, DenseVector next) {
      descend(x, x, y);
      descend(x, y, next);
      gap = Math.sqrt(context.weight()) * VectorMath.distance(x.values(), y.values());
      VectorMath.addScaled(next.values(), -1, x.values(), move);
      if (held() > 0 && !(VectorMath.norm(move) <= VectorMath.norm(lastMove))) {
        VectorMath.copy(lastImage, next.values());
        seen = 0;
        return;
      }
      remember(next.values());
      if (held() > 0) {
        mix(next);
      }
    }

    /** Writes {@code prox(from - lambda F(at), lambda)}. */
    private void descend(DenseVector from, DenseVector at, DenseVector result) {
      context.evaluate(at, image);
      VectorMath.addScaled(from.values(), -step(), image.values(), trial.values());
      context.prox(trial, step(), result);
    }

    private int held() {
      return (int) Math.min(Math.max(seen - 1, 0), moveChanges.length);
    }

    private void remember(double[] image) {
      if (seen > 0 && moveChanges.length > 0) {
        int oldest = (int) ((seen - 1) % moveChanges.length);
        VectorMath.addScaled(move, -1, lastMove, moveChanges[oldest]);
        VectorMath.addScaled(image, -1, lastImage, imageChanges[oldest]);
      }
      VectorMath.copy(move, lastMove);
      VectorMath.copy(image, lastImage);
      seen++;
    }

    /** Solves the normal equations of the least-squares problem, with a ridge on the diagonal. */
    private void mix(DenseVector next) {
      int count = held();
      double[][] gram = new double[count][count];
      double[] right = new double[count];
      for (int i = 0; i < count; i++) {
        for (int j = 0; j <= i; j++) {
          gram[i][j] = VectorMath.dot(moveChanges[i], moveChanges[j]);
          gram[j][i] = gram[i][j];
        }
        gram[i][i] *= 1 + context.parameter("ridge");
        right[i] = VectorMath.dot(moveChanges[i], move);
      }
      DecompositionSolver solver =
          new LUDecomposition(new Array2DRowRealMatrix(gram, false), Double.MIN_NORMAL).getSolver();
      if (!solver.isNonSingular()) {
        return;
      }
      double[] weights = solver.solve(new ArrayRealVector(right, false)).toArray();
      VectorMath.copy(next.values(), trial.values());
      for (int i = 0; i < count; i++) {
        VectorMath.addScaled(trial.values(), -weights[i], imageChanges[i], trial.values());
      }
      context.project(trial, next);
    }

    @Override
    public double gap() {
      return gap;
    }

    @Override
    public double step() {
      return context.parameter("lambda");
    }
  }
}
