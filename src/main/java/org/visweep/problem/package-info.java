/**
 * What a variational inequality is: the public interfaces, and the instance that a seed gives. Uses
 * {@code set}, {@code formula} and the packages below them.
 */
package org.visweep.problem;
