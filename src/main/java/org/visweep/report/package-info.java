/**
 * Turns stored runs into tables, the report page, the comparison of two folders and the answer to a
 * query. Uses its subpackages and {@code job.output}, and knows nothing of where runs are stored.
 */
package org.visweep.report;
