package org.visweep.method;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;
import org.visweep.solver.TracePoint;

/**
 * A random, strongly monotone {@code M x + q} on the box [-1, 1], with a start in the box. Its
 * solution is chosen first: two entries lie on bounds, and {@code F} presses against them.
 */
final class BoxProblem {
  private static final int DIM = 6;

  private final int seed;
  private final RealMatrix matrix;
  private final double[] solution;
  private final String entry;

  BoxProblem(int seed) {
    this.seed = seed;
    Random random = new Random(seed);
    RealMatrix root = square(random);
    RealMatrix turn = square(random);
    matrix =
        root.multiplyTransposed(root)
            .add(turn.subtract(turn.transpose()))
            .add(MatrixUtils.createRealIdentityMatrix(DIM));
    solution = point(random);
    solution[0] = -1;
    solution[1] = 1;
    double[] force = new double[DIM];
    force[0] = 1 + random.nextDouble();
    force[1] = -1 - random.nextDouble();
    entry =
        "{name: affine, M: %s, q: %s, start: %s, previous: %s, set: {name: box, lower: -1, upper: 1}}"
            .formatted(
                Arrays.deepToString(matrix.getData()),
                Arrays.toString(MathArrays.ebeSubtract(force, matrix.operate(solution))),
                Arrays.toString(point(random)),
                Arrays.toString(point(random)));
  }

  static List<BoxProblem> sample() {
    return IntStream.rangeClosed(1, 10).mapToObj(BoxProblem::new).toList();
  }

  private static double[] point(Random random) {
    return random.doubles(DIM, -1, 1).toArray();
  }

  private static RealMatrix square(Random random) {
    double[][] rows = new double[DIM][];
    Arrays.setAll(rows, row -> point(random));
    return MatrixUtils.createRealMatrix(rows);
  }

  /** The problem as a job writes it. */
  String entry() {
    return entry;
  }

  double lipschitz() {
    return new SingularValueDecomposition(matrix).getNorm();
  }

  double modulus() {
    RealMatrix symmetric = matrix.add(matrix.transpose()).scalarMultiply(0.5);
    return Arrays.stream(new EigenDecompositionSymmetric(symmetric).getEigenvalues())
        .min()
        .orElseThrow();
  }

  /** The distance of an iterate from the solution. */
  double error(TracePoint point) {
    return MathArrays.distance(TracedValues.x(point), solution);
  }

  @Override
  public String toString() {
    return "instance " + seed;
  }
}
