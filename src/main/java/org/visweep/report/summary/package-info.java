/**
 * The queries that read the two tables, and the summaries of configurations that they give. Uses
 * {@code report.statistics}, {@code report.table}, {@code job.output} and the packages below that.
 */
package org.visweep.report.summary;
