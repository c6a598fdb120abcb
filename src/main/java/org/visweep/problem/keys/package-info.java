/**
 * Reads the keys of a problem and of its set, draws their vectors, and hashes their values. Uses
 * {@code problem.traffic} and the packages below it.
 */
package org.visweep.problem.keys;
