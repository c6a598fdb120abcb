package org.visweep.report.figure;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.visweep.input.Greek;
import org.visweep.report.table.DisplayNames;

/** A line of a figure's text, with subscripts and superscripts. */
public record RichText(List<Span> spans) {
  /** Without braces, only one symbol or number after one symbol is a script: x_n, not x_start. */
  private static final Pattern SCRIPT =
      Pattern.compile(
          "(?<mark>[_^])\\{(?<group>[^{}]*)}"
              + "|(?<bare>(?<=(?<![\\p{L}\\d])\\p{L}|[)\\]}|‖])[_^]|(?<=\\d)\\^)"
              + "(?<symbol>[*∞]|(?:-?\\d++(?:\\.\\d++)?+|\\p{L})(?!\\.?\\p{L}|\\d))"
              + "|(?<low>[\u2080-\u209c\u1d62-\u1d65\u2c7c]+)|(?<high>[²³¹\u2070-\u207f]+)");

  private static final Pattern MATH = Pattern.compile("\\$([^$]*[\\\\_^][^$]*|\\w)\\$");
  private static final Pattern COMMAND = Pattern.compile("\\\\(?:var)?([A-Za-z]+|\\|)");
  private static final List<String> COMMANDS = List.of("| infty le ge times cdot ast".split(" "));
  private static final String SYMBOLS = "‖∞≤≥×·*";

  // The characters that Unicode has as scripts, each before its script.
  private static final String LOW = "0₀1₁2₂3₃4₄5₅6₆7₇8₈9₉+₊-₋−₋aₐeₑiᵢjⱼkₖmₘnₙpₚtₜxₓ";
  private static final String HIGH = "0⁰1¹2²3³4⁴5⁵6⁶7⁷8⁸9⁹+⁺-⁻−⁻iⁱnⁿ**";

  /** Where a span stands. */
  public enum Level {
    BASE,
    SUB,
    SUPER
  }

  /** Some characters on one level. */
  public record Span(String text, Level level) {}

  /** Reads {@code x_n}, {@code x_{n+1}}, {@code x^2} and {@code xₙ}; all else is plain text. */
  public static RichText of(String typed) {
    String text = DisplayNames.oneLine(typed);
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (Matcher found = SCRIPT.matcher(text); found.find(); from = found.end()) {
      spans.add(new Span(text.substring(from, found.start()), Level.BASE));
      spans.add(script(found));
    }
    spans.add(new Span(text.substring(from), Level.BASE));
    spans.removeIf(span -> span.text().isEmpty());
    return new RichText(spans);
  }

  private static Span script(Matcher found) {
    String marked = found.group("mark") != null ? found.group("group") : found.group("symbol");
    if (marked != null) {
      return new Span(
          marked.replace('-', '−'), found.group().startsWith("_") ? Level.SUB : Level.SUPER);
    }
    return new Span(
        Normalizer.normalize(found.group(), Normalizer.Form.NFKC),
        found.group("low") != null ? Level.SUB : Level.SUPER);
  }

  /** A label as LaTeX's users type it, with letters and signs for its commands. */
  public static String withoutCommands(String label) {
    return COMMAND
        .matcher(MATH.matcher(label).replaceAll("$1"))
        .replaceAll(command -> Matcher.quoteReplacement(symbol(command.group(1), command.group())));
  }

  private static String symbol(String name, String otherwise) {
    String letter = Greek.letter(name.toLowerCase(Locale.ROOT));
    if (Greek.occursIn(letter)) {
      return Character.isUpperCase(name.charAt(0)) ? letter.toUpperCase(Locale.ROOT) : letter;
    }
    int index = COMMANDS.indexOf(name.replaceFirst("(?<=^[lg]e)q$", ""));
    return index < 0 ? otherwise : SYMBOLS.substring(index, index + 1);
  }

  /** As one string, with Unicode's scripts where it has them. */
  public String unicode() {
    return spans.stream().map(RichText::unicode).collect(Collectors.joining());
  }

  private static String unicode(Span span) {
    if (span.level() == Level.BASE) {
      return span.text();
    }
    String pairs = span.level() == Level.SUB ? LOW : HIGH;
    StringBuilder script = new StringBuilder();
    for (char plain : span.text().toCharArray()) {
      int at = pairs.indexOf(plain);
      if (at % 2 != 0) {
        String mark = span.level() == Level.SUB ? "_" : "^";
        return mark + (span.text().length() == 1 ? span.text() : "(" + span.text() + ")");
      }
      script.append(pairs.charAt(at + 1));
    }
    return script.toString();
  }
}
