/** The commands, their flags and their exit statuses. Uses all other packages. */
package org.visweep.cli;
