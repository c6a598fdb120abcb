/**
 * Writes straight stretches of the intermediate form as Java for many lanes, and compiles them.
 * Uses {@code ir}, {@code term}, {@code runtime} and {@code linalg.lanes}.
 */
package org.visweep.formula.lanes.pass;
