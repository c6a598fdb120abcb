/**
 * One entry for each function, and the rules of the operators: which arguments fit, and which term
 * results. Uses {@code syntax}, {@code term} and {@code runtime}.
 */
package org.visweep.formula.builtin;
