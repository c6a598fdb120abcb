package org.visweep.solver;

import org.visweep.problem.spec.ProblemSpec;

/**
 * The runs on a {@code problem} that differ from one run only in plain numbers and the seed.
 *
 * @param perSeed how many there are on each instance, that run included
 */
public record SimilarRuns(ProblemSpec problem, int perSeed, int seeds) {}
