/**
 * The formula language, as a pipeline of its subpackages. This package has the two ways through the
 * whole pipeline: for constants, and for operators. Uses {@code set}, {@code input} and {@code
 * linalg}.
 */
package org.visweep.formula;
