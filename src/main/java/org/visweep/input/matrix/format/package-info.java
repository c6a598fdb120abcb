/**
 * Tells a data file's format by its content, and reads those of MATLAB, Octave, NumPy, Excel and
 * Matrix Market. Uses {@code input.matrix.table} and the packages below it.
 */
package org.visweep.input.matrix.format;
