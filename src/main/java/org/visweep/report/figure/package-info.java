/**
 * One class for each kind of figure, which turns summaries and traces into plots. Uses {@code
 * report.ranking}, {@code report.chart} and the packages below them.
 */
package org.visweep.report.figure;
