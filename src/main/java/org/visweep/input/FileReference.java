package org.visweep.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A data file as a job names it, such as {@code book.xlsx#Costs#header}.
 *
 * @param words what follows each {@code #}: a variable or a sheet, and how a table is laid out
 */
public record FileReference(String path, List<String> words) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)([a-z][\\w+.-]++://[^#]++|.*?[^\\s.]\\.(?:csv|tsv|tab|txt|dat|asc|ascii|prn|mtx|mm|npy|mat|npz|xls[xm]?|ods|svm|libsvm|svmlight|png|jpe?g|gif|bmp|tiff?|webp|gz)(?:\\?[^#]++)?)(?:#([^/\\\\]*+))?");

  /**
   * Whether a job's value names a data file, as any address does. Some formats that cannot be read
   * count too, so that their users learn what to do.
   */
  public static boolean isDataFile(String text) {
    return NAME.matcher(text.strip()).matches();
  }

  /** The parts of a job's value. */
  public static FileReference of(String text) {
    Matcher name = NAME.matcher(text);
    return name.matches() && name.group(2) != null
        ? new FileReference(name.group(1), List.of(name.group(2).split("#", -1)))
        : new FileReference(text, List.of());
  }
}
