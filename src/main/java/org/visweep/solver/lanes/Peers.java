package org.visweep.solver.lanes;

/**
 * The runs of a job that differ from one run only in plain numbers and the seed.
 *
 * @param perSeed how many there are on each instance, that run included
 * @param instanceBytes roughly the memory of one instance
 */
public record Peers(int perSeed, int seeds, long instanceBytes) {}
