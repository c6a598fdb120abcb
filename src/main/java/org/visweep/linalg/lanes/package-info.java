/**
 * The vectors of many runs, stored so that a register holds the same entry of each, and their
 * products with matrices. Uses only {@code linalg}.
 */
package org.visweep.linalg.lanes;
