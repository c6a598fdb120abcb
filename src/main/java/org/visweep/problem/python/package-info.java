/**
 * Operators that are functions in Python, and the processes that compute them. It uses {@code
 * problem}, {@code input} and {@code linalg}.
 */
package org.visweep.problem.python;
