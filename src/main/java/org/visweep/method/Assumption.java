package org.visweep.method;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The assumptions that can be recognised in the text of a method's {@code assumes}. */
public enum Assumption {
  STRONGLY_MONOTONE("strongly (pseudo ?)?monotone"),
  /** It may also be implied, for example by being the gradient of a convex function. */
  MONOTONE(
      "(?<!(pseudo|quasi|non|not|hypo|weakly|co|para|star) )\\bmonotone|co"
          + " ?coercive|(?<!(pseudo|quasi|non) )\\bconvex (function|concave)"),
  PSEUDO_MONOTONE("pseudo ?monotone"),
  /** With one constant for the whole space. */
  LIPSCHITZ("(?<!(locally|non|not) )\\blipschitz|co ?coercive"),
  /** Said where there is no such constant. */
  CONTINUOUS("locally lipschitz|no[nt] ?lipschitz|(?<!lipschitz )continuous|h(o|oe|ö)lder"),
  GAME("\\bgames?\\b|saddle|min ?i?max"),
  PENALTY("penalty|proximal|inclusion|composite|mixed variational");

  private final Pattern phrase;

  Assumption(String phrase) {
    this.phrase = Pattern.compile(phrase);
  }

  /** Those that a {@code method} states. */
  public static Set<Assumption> of(MethodDefinition method) {
    String words = words(method.assumes());
    Set<Assumption> stated = EnumSet.noneOf(Assumption.class);
    Arrays.stream(values()).filter(one -> one.phrase.matcher(words).find()).forEach(stated::add);
    return stated;
  }

  /** The text of {@code assumes} in lower case, with one blank for any dashes and blanks. */
  public static String words(String assumes) {
    return assumes.toLowerCase(Locale.ROOT).replaceAll("[\\p{Pd}\\s\\h]+", " ");
  }
}
