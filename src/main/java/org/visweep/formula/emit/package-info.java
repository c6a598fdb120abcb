/**
 * The code generator: writes a procedure as bytecode for a batch of runs under masks, on plain
 * numbers or on the Vector API. Uses {@code pass}, {@code machine} and the packages below them.
 */
package org.visweep.formula.emit;
