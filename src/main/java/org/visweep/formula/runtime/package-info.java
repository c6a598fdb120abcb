/**
 * What formulas need while they run, however they are run: inputs, buffers, the cache of {@code F}
 * and the counts. Uses {@code set} and {@code linalg}.
 */
package org.visweep.formula.runtime;
