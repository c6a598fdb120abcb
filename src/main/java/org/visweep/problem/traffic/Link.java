package org.visweep.problem.traffic;

/**
 * A road with the cost {@code freeFlowTime (1 + b (flow / capacity)^power)} of the Bureau of Public
 * Roads. A negative flow costs as much as none, which keeps the cost monotone.
 *
 * @param fixedCost what its toll and its length add to that, at any flow
 */
record Link(
    long from,
    long to,
    double capacity,
    double freeFlowTime,
    double b,
    double power,
    double fixedCost) {
  double cost(double flow) {
    return freeFlowTime * (1 + congestion(flow)) + fixedCost;
  }

  /** The derivative of the cost, taken a little above zero flow, where it may be infinite. */
  double slope(double flow) {
    double positive = Math.max(flow, 1e-9 * capacity);
    return isConstant() ? 0 : freeFlowTime * power * congestion(positive) / positive;
  }

  /** The integral of the cost from 0 to {@code flow}. */
  double integral(double flow) {
    double ofTime = freeFlowTime * flow * (1 + congestion(flow) / (power + 1));
    // Zero times the infinite flow of a diverged run would be NaN.
    return fixedCost == 0 ? ofTime : ofTime + fixedCost * flow;
  }

  /** The capacity of such a link does not matter, and may be 0. */
  private boolean isConstant() {
    return b == 0 || freeFlowTime == 0;
  }

  private double congestion(double flow) {
    if (isConstant()) {
      return 0;
    }
    double load = Math.max(flow, 0) / capacity;
    if (power == 4) {
      return b * (load * load) * (load * load);
    }
    return b * (power == 1 ? load : StrictMath.pow(load, power));
  }
}
