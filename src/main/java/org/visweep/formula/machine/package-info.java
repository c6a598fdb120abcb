/**
 * What generated code runs on: the memory and the masks of a batch of runs, and the instructions
 * that are no arithmetic. Uses {@code ir}, {@code runtime} and {@code linalg}.
 */
package org.visweep.formula.machine;
