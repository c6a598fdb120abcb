/** Convolution in two dimensions, with the same bits on any registers. Uses only {@code linalg}. */
package org.visweep.linalg.convolution;
