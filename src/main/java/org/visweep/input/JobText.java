package org.visweep.input;

import java.util.regex.Pattern;

/** Undoes what word processors, PDFs and Markdown do to YAML, keeping every line where it is. */
final class JobText {
  private static final Pattern SPACES = Pattern.compile("[\u00A0\u2000-\u200A\u202F\u3000]");
  private static final Pattern INVISIBLE = Pattern.compile("[\u200B-\u200D\u2060\uFEFF\u001A]");
  private static final Pattern BULLETS = Pattern.compile("(?m)^( *+)[–—−‐•](?= )");
  private static final Pattern HYPHENS = Pattern.compile("[‐‑]|(?<=[a-z])−(?=[a-z])");
  private static final Pattern DOUBLE_QUOTED =
      Pattern.compile("(?<=[:,\\[-] |\\[)[“„]([^\"“”„\n]*+)[”“]");
  private static final Pattern SINGLE_QUOTED = Pattern.compile("(?<=[:,\\[-] |\\[)‘([^'‘’\n]*+)’");
  private static final Pattern SEPARATING_TABS =
      Pattern.compile("(?m)(?<=\\S)[ \t]++|^[ \t]++(?=#|$)");

  private static final Pattern FENCES = Pattern.compile("(?m)^```.*");

  private JobText() {}

  static Source tidy(Source source) {
    String text = INVISIBLE.matcher(source.text()).replaceAll("");
    text = FENCES.matcher(text).replaceAll("");
    text = SPACES.matcher(text).replaceAll(" ");
    text = SEPARATING_TABS.matcher(text).replaceAll(found -> found.group().replace('\t', ' '));
    text = BULLETS.matcher(text).replaceAll("$1-");
    text = HYPHENS.matcher(text).replaceAll("-");
    text = DOUBLE_QUOTED.matcher(text).replaceAll("\"$1\"");
    text = SINGLE_QUOTED.matcher(text).replaceAll("'$1'");
    text = text.replace("ﬁ", "fi").replace("ﬂ", "fl").replace("ﬀ", "ff").replace("ﬃ", "ffi");
    return new Source(source.name(), text);
  }
}
