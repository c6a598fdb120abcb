/**
 * The catalogue of problems, and one checked entry of a job. Uses {@code problem.builtin} and the
 * packages below it.
 */
package org.visweep.problem.spec;
