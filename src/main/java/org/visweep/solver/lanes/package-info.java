/**
 * Solves runs of one method in the lanes of vector registers, where that pays, and hands all others
 * to the {@code Engine}. Uses {@code solver} to judge each run, and {@code formula.lanes} to
 * advance it.
 */
package org.visweep.solver.lanes;
