/**
 * Turns summaries and traces into plots, with one class for each kind of figure, and draws them as
 * SVG and PDF. Uses {@code report.summary} and the packages below it.
 */
package org.visweep.report.figure;
