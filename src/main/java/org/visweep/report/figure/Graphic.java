package org.visweep.report.figure;

/** What a {@link Drawing} is made from. */
public sealed interface Graphic permits Plot, ImageGrid {
  /** Whether there is nothing to draw. */
  boolean isEmpty();

  /** The same without its title. */
  Graphic untitled();
}
