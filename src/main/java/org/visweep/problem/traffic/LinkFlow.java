package org.visweep.problem.traffic;

/** The flow on the link between two nodes, and the cost of using the link at that flow. */
public record LinkFlow(long from, long to, double flow, double cost) {}
