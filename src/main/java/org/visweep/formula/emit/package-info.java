/**
 * The code generator, which writes a procedure as bytecode for a batch of runs, and the machine
 * that this code runs on. Uses {@code pass} and the packages below it.
 */
package org.visweep.formula.emit;
