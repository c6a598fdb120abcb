/**
 * Arithmetic on single numbers, written once for the interpreter and for compiled code of every
 * width: the processor's primitives, and the elementary functions that are made of them. Uses no
 * other package.
 */
package org.visweep.formula.operation;
