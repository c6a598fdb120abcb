package org.visweep.report.table;

/** The formats in which a table is written. */
public enum TableFormat {
  TEXT("txt"),
  MARKDOWN("md"),
  CSV("csv"),
  LATEX("tex");

  private final String extension;

  TableFormat(String extension) {
    this.extension = extension;
  }

  /** The ending of this format's files, without the dot. */
  public String extension() {
    return extension;
  }

  /** {@code table} in this format, ending with a line break. */
  public String render(Table table) {
    return switch (this) {
      case TEXT -> TerminalTable.render(table);
      case MARKDOWN -> MarkdownTable.render(table);
      case CSV -> CsvTable.render(table);
      case LATEX -> LatexTable.render(table);
    };
  }
}
