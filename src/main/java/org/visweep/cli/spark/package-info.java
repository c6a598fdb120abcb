/**
 * The commands that sweep, or that query stored runs. Uses {@code cli.local} and the packages below
 * it.
 */
package org.visweep.cli.spark;
