/**
 * The queries that read the two tables, the summaries of configurations that they give, and the
 * tuning and ranking of methods. Uses {@code report.statistics}, {@code report.table}, {@code
 * job.output} and the packages below those.
 */
package org.visweep.report.summary;
