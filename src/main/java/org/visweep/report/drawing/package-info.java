/**
 * Lays a figure out, and writes it as SVG, PDF and pgfplots. It uses {@code report.figure} and
 * {@code report.table}.
 */
package org.visweep.report.drawing;
