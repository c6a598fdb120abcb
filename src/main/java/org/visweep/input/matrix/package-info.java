/**
 * Reads matrices and vectors from data files in all supported formats. Uses {@code input} and
 * {@code linalg}.
 */
package org.visweep.input.matrix;
