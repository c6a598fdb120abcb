/**
 * The columns of the tables {@code runs} and {@code traces}, each listed once. Uses nothing else.
 */
package org.visweep.column;
