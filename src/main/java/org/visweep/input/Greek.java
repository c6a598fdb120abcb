package org.visweep.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;

/** Greek letters, which equal their names in formulas and keys. */
public final class Greek {
  private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψω";
  private static final List<String> NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau upsilon phi chi psi omega")
              .split(" "));

  /** Other shapes of β ε θ κ π ρ φ, which papers also use as symbols of their own. */
  private static final String SECOND_FORMS = "ϐϵϑϰϖϱϕ";

  /** Each of the five alphabets of mathematics, as PDFs have them, ends in these. */
  private static final String MATH_SECOND_FORMS = "ϵϑϰϕϱϖ";

  private static final int FIRST_MATH_SECOND_FORM = 0x1D6DC;
  private static final int MATH_ALPHABET_LENGTH = 58;
  private static final int MATH_ALPHABETS = 5;

  private Greek() {}

  /** {@code name} with each Greek letter, in any of its printed forms, replaced by its name. */
  public static String spellOut(String name) {
    return spellApart(firstForms(name));
  }

  /**
   * {@code name} spelt out, with second forms kept apart if that gives one of the {@code known}.
   */
  public static String spellAmong(String name, Collection<String> known) {
    String apart = spellApart(name);
    return known.contains(apart) ? apart : spellOut(name);
  }

  /** As {@link #spellOut}, but a second form has "var" before its name: ϑ is vartheta. */
  public static String spellApart(String name) {
    StringBuilder spelt = new StringBuilder();
    for (char letter : plain(name).toCharArray()) {
      int index = LETTERS.indexOf(letter);
      if (SECOND_FORMS.indexOf(letter) >= 0) {
        spelt.append("var").append(spellOut(String.valueOf(letter)));
      } else {
        spelt.append(index < 0 ? String.valueOf(letter) : NAMES.get(index));
      }
    }
    return spelt.toString();
  }

  /** NFKC folds the micro sign, the second forms and the italics of PDFs into plain letters. */
  static String firstForms(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  /** As {@link #firstForms}, but the second forms stay. */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    int from = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int letter = upright(text.codePointAt(at));
      if (SECOND_FORMS.indexOf(letter) >= 0) {
        plain.append(firstForms(text.substring(from, at))).appendCodePoint(letter);
        from = text.offsetByCodePoints(at, 1);
      }
    }
    return plain + firstForms(text.substring(from));
  }

  private static int upright(int letter) {
    int offset = letter - FIRST_MATH_SECOND_FORM;
    boolean isSecondForm =
        offset >= 0
            && offset / MATH_ALPHABET_LENGTH < MATH_ALPHABETS
            && offset % MATH_ALPHABET_LENGTH < MATH_SECOND_FORMS.length();
    return isSecondForm ? MATH_SECOND_FORMS.charAt(offset % MATH_ALPHABET_LENGTH) : letter;
  }

  /** Whether {@code text} has a Greek letter in any form. */
  public static boolean occursIn(String text) {
    return firstForms(text).chars().anyMatch(letter -> LETTERS.indexOf(letter) >= 0);
  }

  /** The letter that {@code name} spells, or else {@code name} itself. */
  public static String letter(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? name : LETTERS.substring(index, index + 1);
  }
}
