/**
 * The back end for one run: writes the intermediate form as a Java class that can pause, and
 * compiles that. Uses {@code ir}, {@code term} and {@code runtime}.
 */
package org.visweep.formula.scalar;
