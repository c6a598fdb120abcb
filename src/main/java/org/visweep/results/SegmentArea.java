package org.visweep.results;

import java.util.List;

/** The places in a results folder where a segment can lie, each with both tables' folders. */
public enum SegmentArea {
  /** The job's runs: what readers see. */
  LIVE(""),
  /** Written whole, but not yet accepted by the driver. */
  PENDING("pending/"),
  /** Runs that the job no longer names. */
  ASIDE("aside/"),
  /** Files that failed their checksum, or were not written by visweep. They are never read. */
  DAMAGED("damaged/");

  /** The areas whose segments count, in the order in which copies of a run take precedence. */
  static final List<SegmentArea> IN_USE = List.of(LIVE, PENDING, ASIDE);

  private final String prefix;

  SegmentArea(String prefix) {
    this.prefix = prefix;
  }

  String folder(Schema table) {
    return prefix + table.name();
  }
}
