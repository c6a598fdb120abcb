package org.visweep.job.claims;

import java.math.BigDecimal;
import java.math.MathContext;

/** What an operator may be on its set, and how a pair of points shows that it is not. */
enum Property {
  MONOTONE,
  PSEUDO_MONOTONE,
  /** Lipschitz with the stated constant. */
  LIPSCHITZ,
  /** Strongly monotone with the stated modulus. */
  MODULUS;

  /** A constant may have been typed with six digits. */
  private static final double TYPING = 1e-5;

  /** Positive if the {@code pair} refutes it by more than rounding could; larger is clearer. */
  double excess(PointPair pair, double constant) {
    double curvature = pair.atV() - pair.atU();
    double excess =
        switch (this) {
          case MONOTONE -> -curvature;
          case PSEUDO_MONOTONE -> Math.min(pair.atU(), -pair.atV());
          case LIPSCHITZ -> pair.change() - (1 + TYPING) * constant * pair.length();
          case MODULUS -> (1 - TYPING) * constant * pair.length() - curvature;
        };
    return (excess - pair.noise()) / pair.length();
  }

  /** The claim in a few words. */
  String claim(double constant) {
    return switch (this) {
      case MONOTONE -> "monotone";
      case PSEUDO_MONOTONE -> "pseudo-monotone";
      case LIPSCHITZ -> "L = " + shown(constant);
      case MODULUS -> "modulus = " + shown(constant);
    };
  }

  /** The numbers of a {@code pair} that refutes it, in a space of this {@code weight}. */
  String evidence(PointPair pair, double weight) {
    double scale = weight * pair.length();
    double curvature = pair.atV() - pair.atU();
    return switch (this) {
      case MONOTONE -> "dot(F(v) - F(u), v - u) = " + shown(scale * curvature);
      case PSEUDO_MONOTONE ->
          "dot(F(u), v - u) = %s, but dot(F(v), v - u) = %s"
              .formatted(shown(scale * pair.atU()), shown(scale * pair.atV()));
      case LIPSCHITZ -> "norm(F(v) - F(u)) / norm(v - u) = " + shown(pair.change() / pair.length());
      case MODULUS ->
          "dot(F(v) - F(u), v - u) / norm(v - u)^2 = " + shown(curvature / pair.length());
    };
  }

  /** A {@code value} to six digits. */
  static String shown(double value) {
    return spelt(rounded(value, 6));
  }

  static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).doubleValue()
        : value;
  }

  /** A {@code value} with all its digits, as it can be typed. */
  static String spelt(double value) {
    return Double.toString(value + 0.0).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }
}
