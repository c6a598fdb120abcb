package org.visweep.report.figure;

import org.visweep.job.output.FigureStyle;

/**
 * A figure in its place in the report.
 *
 * @param name that of its files and downloads
 * @param kind what it shows, in a few words
 * @param problem the one problem that it is about, or empty
 * @param search the {@code config_id} of the winner whose search it shows, or empty
 * @param hasFiles false if it is on the page alone
 */
public record ReportFigure(
    String name,
    String kind,
    String problem,
    String search,
    Figure figure,
    FigureStyle style,
    boolean hasFiles) {}
