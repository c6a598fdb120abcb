package org.visweep.solver;

/** What a run has spent and how far it got, in the figures that are the same on every machine. */
public interface RunTotals {
  long iterations();

  long evaluations();

  double epochs();

  long projections();

  double residual();

  double distance();
}
