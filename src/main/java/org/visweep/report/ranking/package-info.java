/**
 * Tunes methods, ranks them, and says how sure and how fair that is. Uses {@code report.summary}
 * and the packages below it.
 */
package org.visweep.report.ranking;
