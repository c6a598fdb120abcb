/**
 * Checked formulas: terms and statements with their types and effects, and the definitions of the
 * operations and elementary functions. Uses {@code runtime}.
 */
package org.visweep.formula.term;
