/**
 * The catalogue of problems, their generators, and the reading of a job's entry into a checked
 * problem. Uses {@code problem.traffic} and the packages below it.
 */
package org.visweep.problem.spec;
