/**
 * The back end for many runs of one procedure, each in a lane of the vector registers, with masks
 * for branches and loops. Uses {@code ir}, {@code runtime} and the passes that {@code pass}
 * compiles.
 */
package org.visweep.formula.lanes;
