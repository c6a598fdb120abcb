/**
 * From text to a {@code Syntax} tree, with advice on MATLAB's and NumPy's idioms, and the canonical
 * text that run ids hash. Uses the generated {@code grammar}, and {@code input}.
 */
package org.visweep.formula.syntax;
