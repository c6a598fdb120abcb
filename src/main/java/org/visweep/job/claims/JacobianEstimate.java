package org.visweep.job.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.visweep.linalg.VectorMath;

/**
 * The Jacobian of an operator at a point, estimated along a few feasible directions. In high
 * dimensions a random pair almost never lies along the one direction that refutes a claim, and this
 * finds that direction.
 *
 * <p>Each direction is the image of the previous one, as in Arnoldi's method, which finds extreme
 * eigenvalues first. The estimate only proposes pairs: a claim is refuted by true values of the
 * operator alone.
 */
final class JacobianEstimate {
  private static final int MOST_DIRECTIONS = 40;
  private static final double STEP = 1e-5;

  /** The share of a step that must remain after projection and orthogonalisation. */
  private static final double LEAST_NEW = 0.05;

  private final SampledPoint center;
  private final List<double[]> directions = new ArrayList<>();
  private final List<double[]> images = new ArrayList<>();

  JacobianEstimate(PointSampler sampler, SampledPoint center) {
    this.center = center;
    double step = STEP * (1 + VectorMath.norm(center.point()));
    int wanted = Math.min(sampler.dim(), MOST_DIRECTIONS);
    boolean follows = false;
    for (int tries = wanted + 4; tries > 0 && directions.size() < wanted; tries--) {
      if (sampler.evaluationsLeft() > 0) {
        follows =
            extend(
                sampler,
                follows ? images.get(images.size() - 1).clone() : sampler.direction(),
                step);
      }
    }
  }

  private boolean extend(PointSampler sampler, double[] candidate, double step) {
    double before = VectorMath.norm(candidate);
    orthogonalise(candidate, new double[candidate.length]);
    double left = VectorMath.norm(candidate);
    if (!(left > 1e-4 * before)) {
      return false;
    }
    VectorMath.addScaled(center.point(), step / left, candidate, candidate);
    Optional<SampledPoint> moved = sampler.at(candidate);
    if (moved.isEmpty()) {
      return false;
    }
    double[] direction = SampledPoint.difference(moved.get().point(), center.point());
    double[] image = SampledPoint.difference(moved.get().image(), center.image());
    orthogonalise(direction, image);
    double length = VectorMath.norm(direction);
    if (!(length > LEAST_NEW * step)) {
      return false;
    }
    VectorMath.scale(1 / length, direction);
    VectorMath.scale(1 / length, image);
    directions.add(direction);
    images.add(image);
    return true;
  }

  /** Orthogonalises a {@code direction} against the known ones, and updates its image to match. */
  private void orthogonalise(double[] direction, double[] image) {
    for (int k = 0; k < directions.size(); k++) {
      double share = VectorMath.dot(directions.get(k), direction);
      VectorMath.addMultiple(-share, directions.get(k), direction);
      VectorMath.addMultiple(-share, images.get(k), image);
    }
  }

  /**
   * Three unit directions: where the operator is least monotone; where it is least monotone among
   * those orthogonal to its value, which matters for pseudo-monotonicity; and where it is steepest.
   */
  List<double[]> suspects() {
    if (directions.isEmpty()) {
      return List.of();
    }
    RealMatrix curvature = products(directions, images);
    curvature = curvature.add(curvature.transpose());
    RealVector value =
        new ArrayRealVector(
            directions.stream().mapToDouble(one -> VectorMath.dot(one, center.image())).toArray());
    List<RealMatrix> forms =
        new ArrayList<>(List.of(curvature, products(images, images).scalarMultiply(-1)));
    if (value.getNorm() > 0) {
      RealVector unit = value.mapDivide(value.getNorm());
      RealMatrix across =
          MatrixUtils.createRealIdentityMatrix(directions.size()).subtract(unit.outerProduct(unit));
      forms.add(across.multiply(curvature).multiply(across));
    }
    return forms.stream().flatMap(form -> least(form).stream()).toList();
  }

  private static RealMatrix products(List<double[]> left, List<double[]> right) {
    double[][] products = new double[left.size()][right.size()];
    for (int i = 0; i < products.length; i++) {
      for (int j = 0; j < products.length; j++) {
        products[i][j] = VectorMath.dot(left.get(i), right.get(j));
      }
    }
    return new Array2DRowRealMatrix(products, false);
  }

  /** The direction of the least eigenvalue of a symmetric {@code form}. */
  private Optional<double[]> least(RealMatrix form) {
    double size = form.getFrobeniusNorm();
    if (!(size > 0 && Double.isFinite(size))) {
      return Optional.empty();
    }
    RealMatrix symmetric = form.add(form.transpose()).scalarMultiply(1 / size);
    RealVector weights =
        new EigenDecompositionSymmetric(symmetric).getEigenvector(directions.size() - 1);
    double[] direction = new double[center.point().length];
    for (int k = 0; k < directions.size(); k++) {
      VectorMath.addMultiple(weights.getEntry(k), directions.get(k), direction);
    }
    return Optional.of(direction);
  }
}
