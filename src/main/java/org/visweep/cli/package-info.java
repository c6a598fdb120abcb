/** Picks the command, and turns what goes wrong into an exit status. Uses all other packages. */
package org.visweep.cli;
