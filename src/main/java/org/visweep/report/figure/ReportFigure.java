package org.visweep.report.figure;

/**
 * A figure in its place in the report.
 *
 * @param name that of its files; empty if it is on the page alone
 * @param kind what it shows, in a few words
 * @param problem the one problem that it is about, or empty
 * @param search the {@code config_id} of the winner whose search it shows, or empty
 */
public record ReportFigure(
    String name, String kind, String problem, String search, Figure figure) {}
