/**
 * Expands a job's lists and ranges into problems, configured methods and seeds. Uses {@code method}
 * and the packages below it.
 */
package org.visweep.job.grid;
