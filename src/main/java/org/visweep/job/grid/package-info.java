/**
 * Expands a job's lists and ranges into problems, configured methods and seeds, and makes their
 * ids. Uses {@code method} and the packages below it.
 */
package org.visweep.job.grid;
