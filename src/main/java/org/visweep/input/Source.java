package org.visweep.input;

/**
 * The decoded text of a file, or of an argument, with the name under which messages show it.
 *
 * @param name the path as the user wrote it
 * @param text the content, with {@code \n} for every line end
 * @param reading what it shares with the other texts of its job
 */
public record Source(String name, String text, ReadingContext reading) {
  /** A text that stands alone. */
  public Source(String name, String text) {
    this(name, text, new ReadingContext());
  }

  /** This text as a part of another {@code whole}. */
  public Source partOf(ReadingContext whole) {
    return new Source(name, text, whole);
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
