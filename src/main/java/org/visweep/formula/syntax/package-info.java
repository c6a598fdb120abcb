/**
 * From text to a {@code Syntax} tree, with hints for habits from other languages and the canonical
 * text that run ids hash. Uses the generated {@code grammar}, and {@code input}.
 */
package org.visweep.formula.syntax;
