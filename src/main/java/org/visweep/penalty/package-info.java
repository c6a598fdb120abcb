/**
 * Convex penalties and their proximal maps, alone or with a set. Uses {@code set} and {@code
 * linalg}.
 */
package org.visweep.penalty;
