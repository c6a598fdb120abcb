/**
 * What all readers of numbers share: lines, limits, and the matrix that results. Uses {@code
 * input}, {@code input.file} and {@code linalg}.
 */
package org.visweep.input.matrix;
