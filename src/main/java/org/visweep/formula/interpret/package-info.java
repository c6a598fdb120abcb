/**
 * Carries out the intermediate form directly: for what runs too seldom to be worth compiling, and
 * as the reference for compiled code. Uses {@code ir}, {@code term} and {@code runtime}.
 */
package org.visweep.formula.interpret;
