/** The tables and figures that a job or a command line asks for. Uses {@code input}. */
package org.visweep.job.output;
