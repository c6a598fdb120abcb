package org.visweep.formula.term;

/**
 * What the functions must know of the problem in which a formula stands.
 *
 * @param dim the entries of a point, or 0 where that is not known
 * @param weight what the inner product is multiplied by
 * @param components how many terms F is the mean of, or 0
 */
public record ProblemContext(
    int dim, double weight, boolean hasPenalty, boolean hasNoise, int components) {
  /** A space, with nothing known of the operator. */
  public ProblemContext(int dim, double weight) {
    this(dim, weight, false, false, 0);
  }
}
