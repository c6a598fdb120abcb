package org.visweep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The examples on a page of the docs. */
public final class Docs {
  private static final Pattern BLOCK =
      Pattern.compile("```(\\w+)(?: title=\"(.*)\")?\n((?s:.*?))```");

  /** A fenced block. Its title, the name of a file, may be null. */
  public record Block(String language, String title, String text) {}

  private Docs() {}

  /** The blocks of a page, in their order. */
  public static List<Block> blocks(String page) throws IOException {
    return BLOCK
        .matcher(Files.readString(Path.of(page)))
        .results()
        .map(block -> new Block(block.group(1), block.group(2), block.group(3)))
        .toList();
  }
}
