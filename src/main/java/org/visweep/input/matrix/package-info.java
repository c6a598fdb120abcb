/**
 * Reads matrices and vectors from text tables, workbooks and the files of MATLAB, Octave and NumPy.
 * Uses {@code input}, {@code linalg} and MLlib's matrix types.
 */
package org.visweep.input.matrix;
