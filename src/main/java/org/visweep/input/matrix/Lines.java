package org.visweep.input.matrix;

import org.jspecify.annotations.Nullable;
import org.visweep.input.Encodings;

/** The lines of a text file, decoded one at a time so that a large file is not held twice. */
public final class Lines {
  private final String name;
  private final byte[] bytes;
  private int position;
  private int number;

  public Lines(String name, byte[] bytes) {
    this.name = name;
    this.bytes = Encodings.toUtf8(name, bytes);
  }

  private Lines(Lines other) {
    name = other.name;
    bytes = other.bytes;
    position = other.position;
    number = other.number;
  }

  /** The lines that are still unread, to be read without moving on here. */
  public Lines copy() {
    return new Lines(this);
  }

  /** The next line that is not blank, or null at the end of the file. */
  public @Nullable Line next() {
    while (position < bytes.length) {
      int end = position;
      while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
        end++;
      }
      String text =
          end == position
              ? ""
              : Encodings.text(bytes, position, end).replace('\u00A0', ' ').replace('\u202F', ' ');
      boolean pair = end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n';
      position = end + (pair ? 2 : 1);
      number++;
      if (!text.isBlank()) {
        return new Line(name, number, text);
      }
    }
    return null;
  }

  /** How many bytes are still unread. */
  public int remaining() {
    return Math.max(0, bytes.length - position);
  }
}
