package org.visweep.input;

/**
 * The decoded text of a file, or of an argument, with the name under which messages show it.
 *
 * @param name the path as the user wrote it
 * @param text the content, with {@code \n} for every line end
 * @param warnings where warnings about this text go
 */
public record Source(String name, String text, Warnings warnings) {
  /** A text that keeps its warnings to itself. */
  public Source(String name, String text) {
    this(name, text, new Warnings());
  }

  /** This text, with its warnings going to {@code collector}. */
  public Source warning(Warnings collector) {
    return new Source(name, text, collector);
  }

  /** The place of the character at {@code offset}. */
  public Place at(int offset) {
    return new Place(this, Math.min(offset, text.length()));
  }

  @Override
  public String toString() {
    return name;
  }
}
