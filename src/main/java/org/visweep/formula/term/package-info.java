/**
 * What a checked formula is: terms and statements, with their types and effects. Uses {@code
 * runtime}.
 */
package org.visweep.formula.term;
