/**
 * The formula language, as a pipeline of the packages below this one; here are the two ways through
 * all of it, for constants and for operators. Uses {@code set}, {@code input} and {@code linalg}.
 */
package org.visweep.formula;
