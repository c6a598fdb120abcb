package org.visweep.input;

/** A position in a user's text, which a message can name and point at. */
public record Place(Source source, int offset) {
  private static final int EXCERPT_REACH = 100;

  /** The line, counted from 1. */
  public int line() {
    return 1 + (int) source.text().chars().limit(offset).filter(c -> c == '\n').count();
  }

  /** The column, counted from 1. */
  public int column() {
    return 1 + source.text().codePointCount(lineStart(), offset);
  }

  /** An error here; {@code message} gives the cause and the way out. */
  public InputException error(String message) {
    return new InputException(this + ": " + message + "\n" + excerpt());
  }

  /** A warning here; {@code message} says how the text is read, and how to say something else. */
  public void warn(String message) {
    source.reading().warnings().add(() -> this + ": warning: " + message + "\n" + excerpt());
  }

  /** The name or key {@code written} here, with its Greek letters spelt out. */
  public String spellOut(String written) {
    return source.reading().names().spellOut(written);
  }

  /** The line, or the part of it near this place, with a caret below. */
  private String excerpt() {
    String text = source.text();
    int lineEnd = text.indexOf('\n', offset);
    int from = Math.max(lineStart(), offset - EXCERPT_REACH);
    int to = Math.min(lineEnd < 0 ? text.length() : lineEnd, offset + EXCERPT_REACH);
    String shown = text.substring(from, to).replaceAll("\\p{Cc}", " ");
    return shown + "\n" + " ".repeat(text.codePointCount(from, offset)) + "^";
  }

  private int lineStart() {
    return source.text().lastIndexOf('\n', offset - 1) + 1;
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
