/**
 * From {@code Syntax} to {@code Term}s: resolves names, checks types and effects, and writes maps
 * out. Uses {@code builtin}, {@code syntax} and {@code term}.
 */
package org.visweep.formula.check;
