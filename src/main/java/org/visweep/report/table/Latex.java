package org.visweep.report.table;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.visweep.input.Greek;

/** Turns any text into LaTeX that prints it, under pdfLaTeX with no package. */
public final class Latex {
  private static final Pattern SCIENTIFIC = Pattern.compile("(\\d)e\\+?(-?)0*(\\d+)");
  private static final Pattern MINUS = Pattern.compile("(?<![{\\w])-(?=\\d)");
  private static final String CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ";
  private static final String MATH_SYMBOLS = "<>|≤≥×±−∞·‖†";
  private static final String[] MATH_COMMANDS =
      "< > | \\le \\ge \\times \\pm - \\infty \\cdot \\| \\dagger".split(" ", -1);
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
  private static final Map<Character, String> COMMANDS =
      Map.of(
          '\\', "\\textbackslash{}",
          '^', "\\textasciicircum{}",
          '~', "\\textasciitilde{}",
          '"', "\\texttt{\\char34}",
          '`', "\\textasciigrave{}");
  private static final String BUILT_IN = "ßøØłŁæÆœŒı–—‘’“”…§°²³";

  private Latex() {}

  public static String text(String text) {
    StringBuilder latex = new StringBuilder();
    Normalizer.normalize(DisplayNames.oneLine(text), Normalizer.Form.NFC)
        .codePoints()
        .forEach(character -> latex.append(character(character)));
    return latex.toString().replace("--", "-{}-").replace("--", "-{}-");
  }

  /** A cell's numbers, with true minus signs and powers of ten. */
  static String numbers(String text) {
    String powers = SCIENTIFIC.matcher(text(text)).replaceAll("$1\\${}\\\\times10^{$2$3}\\$");
    return MINUS.matcher(powers).replaceAll("\\$-\\$").replace("Inf", "$\\infty$");
  }

  private static String character(int code) {
    String plain = Character.toString(code);
    if ("#$%&_{}".contains(plain)) {
      return "\\" + plain;
    }
    if ("[]*".contains(plain)) {
      // At the start of a row, these would be read as arguments of the line break before it.
      return "{" + plain + "}";
    }
    if (MATH_SYMBOLS.contains(plain)) {
      return "$" + MATH_COMMANDS[MATH_SYMBOLS.indexOf(plain)] + "$";
    }
    if (code < 128 || BUILT_IN.contains(plain)) {
      return COMMANDS.getOrDefault((char) code, plain);
    }
    if (CAPITALS.contains(plain)) {
      String name = Greek.spellOut(Character.toString(Character.toLowerCase(code)));
      return "$\\" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "$";
    }
    String name = Greek.spellOut(plain);
    if (!Greek.letter(name).equals(name)) {
      return "$\\" + name + "$";
    }
    String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
    int accent =
        parts.length() == 2 && parts.charAt(0) < 128 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    return accent >= 0
        ? "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}"
        : "(U+%04X)".formatted(code);
  }

  /** Roughly the width of {@code text} in Computer Modern, in em; rather more than less. */
  static double width(String text) {
    double powers = SCIENTIFIC.matcher(text).results().mapToDouble(Latex::widthOfPower).sum();
    String rest = MINUS.matcher(SCIENTIFIC.matcher(text).replaceAll("$1")).replaceAll("−");
    return powers + rest.codePoints().mapToDouble(Latex::width).sum();
  }

  /** That of × 10, the exponent's sign, and its digits. */
  private static double widthOfPower(MatchResult power) {
    return 2.3 + 0.75 * power.group(2).length() + 0.45 * power.group(3).length();
  }

  private static double width(int code) {
    if (code < 128 && " .,:;'![]|fijl".indexOf(code) >= 0) {
      return 0.34;
    }
    if (code < 128 && "()rst-".indexOf(code) >= 0) {
      return 0.41;
    }
    if (Character.isDigit(code) || (code >= 'a' && code <= 'z' && code != 'm' && code != 'w')) {
      return "bdhknpquvxy".indexOf(code) >= 0 ? 0.56 : 0.5;
    }
    return character(code).startsWith("(U+") ? 4.6 : "MW".indexOf(code) >= 0 ? 1.03 : 0.84;
  }
}
