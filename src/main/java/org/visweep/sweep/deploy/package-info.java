/**
 * Where Spark runs, and what has to travel there. Uses {@code results}, {@code job} and {@code
 * input}.
 */
package org.visweep.sweep.deploy;
