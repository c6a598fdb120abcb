/**
 * Closed convex sets and the projections onto them. Uses {@code linalg} and {@code linalg.factor}.
 */
package org.visweep.set;
