/**
 * The passes that take a procedure from lowering to the code generator, listed in {@code Passes}.
 * Uses {@code ir} and the packages below it, and the sets and penalties that it writes out.
 */
package org.visweep.formula.pass;
