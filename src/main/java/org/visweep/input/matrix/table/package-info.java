/**
 * Finds the numbers in a table of text, past its titles, headers and index. Uses {@code
 * input.matrix} and {@code input}.
 */
package org.visweep.input.matrix.table;
