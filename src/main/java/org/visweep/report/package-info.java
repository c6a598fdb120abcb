/**
 * Lays stored runs out as tables, the report page, the comparison of two folders and the answer to
 * a query. Uses its own wings and {@code job.output}, and knows nothing of where runs are kept.
 */
package org.visweep.report;
