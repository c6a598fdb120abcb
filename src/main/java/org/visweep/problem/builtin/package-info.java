/**
 * The generators of problems: those written in Java, and the ones for formulas and for plug-ins.
 * Uses {@code problem.keys} and the packages below it.
 */
package org.visweep.problem.builtin;
