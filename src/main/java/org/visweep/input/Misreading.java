package org.visweep.input;

/**
 * A way in which older releases misread a job. The right reading gives other run ids, so their runs
 * are never reused; a sweep that sets them aside says why.
 */
public enum Misreading {
  ENTRIES(Release.V1_1_0, "entries in brackets were joined into one"),
  GREEK_FORMS(Release.V1_1_0, "two forms of a Greek letter were one name"),
  DIM_IN_ROWS(Release.V1_1_0, "dim stood for the number of rows"),
  LIBRARY(Release.V1_1_0, "the other jars that this plug-in uses were no part of a run's id"),
  DATA_FILE(Release.V1_1_0, "this file was misread");

  private final Release correctedIn;
  private final String fault;

  Misreading(Release correctedIn, String fault) {
    this.correctedIn = correctedIn;
    this.fault = fault;
  }

  /** The first release that reads it rightly. */
  public Release correctedIn() {
    return correctedIn;
  }

  @Override
  public String toString() {
    return "before " + correctedIn + ", " + fault;
  }
}
