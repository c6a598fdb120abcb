package org.visweep.job.refute;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.method.Assumption;
import org.visweep.problem.classes.OperatorClass;
import org.visweep.problem.classes.ProblemClass;
import org.visweep.problem.classes.SetShape;

/**
 * Reads a method's {@code assumes} as a class of problems. Every word must be understood, since a
 * problem that breaks an assumption refutes nothing.
 */
public final class Assumptions {
  private static final String GRADIENT = "(?:gradient|minimi[sz]ation|function|objective)";
  private static final String SET = "(?:c|sets?|constraints?|domain)";

  /** What every member of every class satisfies. */
  private static final String ALWAYS =
      "(?:globally |locally |l )?lipschitz(?: continuous)?(?: (?:with )?constant l)?"
          + "|(?:uniformly |(?:sequentially )?weakly (?:sequentially )?)?continuous"
          + "|(?:non ?empty )?closed (?:and )?convex(?: "
          + SET
          + ")?"
          + "|convex "
          + SET
          + "|(?:a )?solutions? exists?|solvable|has a solution|non ?empty solution set"
          + "|(?:unbiased )?noise(?: of bounded variance)?";

  private static final String FILLING =
      "an?|the|and|is|are|f|c|of|on|over|with|operator|map(?:ping)?";

  private String words;

  private Assumptions(String text) {
    words = Assumption.words(text).replaceAll("[,;.()]", " , ").replaceAll(" +", " ");
  }

  /** The class that {@code assumes} states, with this {@code condition} if it has a modulus. */
  public static ProblemClass read(Node.Scalar assumes, double condition) {
    if (assumes.text().isBlank()) {
      throw refusal(assumes, "the method states no 'assumes'");
    }
    Assumptions text = new Assumptions(assumes.text());
    text.take(ALWAYS);
    List<SetShape> sets = text.sets();
    boolean isAffine = text.take("affine|linear");
    List<OperatorClass> stated = text.operators();
    text.take(FILLING);
    String rest = text.words.replaceAll("[, ]+", " ").strip();
    if (!rest.isEmpty()) {
      throw refusal(
          assumes, "there is no class for '%s' (at '%s')".formatted(assumes.written(), rest));
    }
    if (stated.isEmpty() || sets.isEmpty()) {
      throw refusal(assumes, "there is no class for '" + assumes.written() + "'");
    }
    return new ProblemClass(
        narrowest(stated, assumes), condition, sets, ProblemClass.MOST_DIM, isAffine);
  }

  /** Removes the {@code phrases}, and returns whether there was one. */
  private boolean take(String phrases) {
    Matcher found = Pattern.compile("(?<!\\S)(?:" + phrases + ")(?!\\S)").matcher(words);
    boolean isThere = found.find();
    words = found.replaceAll(",");
    return isThere;
  }

  private List<SetShape> sets() {
    List<SetShape> sets =
        new ArrayList<>(
            take("affine " + SET) ? List.of(SetShape.SPACE, SetShape.HYPERPLANE) : SetShape.USUAL);
    if (take("no constraints?|without constraints?|unconstrained|whole space")) {
      sets.retainAll(List.of(SetShape.SPACE));
    }
    // A box may lack bounds.
    if (take("(?:bounded|compact) " + SET + "|" + SET + " (?:is )?(?:bounded|compact)")) {
      sets.retainAll(List.of(SetShape.BALL));
    }
    for (SetShape shape : List.of(SetShape.BOX, SetShape.HALFSPACE, SetShape.BALL, SetShape.CONE)) {
      if (take(shape.toString().replace("half", "half ?") + "(?: " + SET + ")?")) {
        sets.retainAll(List.of(shape));
      }
    }
    return List.copyOf(sets);
  }

  /** A strongly monotone operator is strongly pseudo-monotone, so its class serves for both. */
  private List<OperatorClass> operators() {
    List<OperatorClass> stated = new ArrayList<>();
    if (take("strongly convex")) {
      stated.add(OperatorClass.STRONGLY_CONVEX_GRADIENT);
    } else if (take("convex")) {
      stated.add(OperatorClass.CONVEX_GRADIENT);
    }
    if (!stated.isEmpty()) {
      take(GRADIENT + "|(?:l )?smooth|differentiable");
    }
    if (take("co ?coercive|inverse strongly monotone")) {
      stated.add(OperatorClass.COCOERCIVE);
    }
    if (take("strongly (?:pseudo ?)?monotone")) {
      stated.add(OperatorClass.STRONGLY_MONOTONE);
    }
    boolean isPseudo = take("pseudo ?monotone");
    if (take("monotone")) {
      stated.add(OperatorClass.MONOTONE);
    }
    if (isPseudo) {
      stated.add(OperatorClass.PSEUDO_MONOTONE);
    }
    return stated;
  }

  /**
   * The class that lies within all that are {@code stated}, of which the narrow ones come first.
   */
  private static OperatorClass narrowest(List<OperatorClass> stated, Node.Scalar assumes) {
    OperatorClass first = stated.get(0);
    if (first.hasModulus() || !stated.contains(OperatorClass.STRONGLY_MONOTONE)) {
      return first;
    }
    if (first == OperatorClass.CONVEX_GRADIENT) {
      return OperatorClass.STRONGLY_CONVEX_GRADIENT;
    }
    throw refusal(assumes, "there is no class for '" + assumes.written() + "'");
  }

  private static InputException refusal(Node.Scalar assumes, String cause) {
    return assumes.error(
        "%s. The classes are %s. Write one as 'assumes: monotone, Lipschitz', or give it with --assumes; 'no constraint' and 'affine' narrow it"
            .formatted(cause, String.join(", ", OperatorClass.names())));
  }
}
