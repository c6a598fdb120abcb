package org.visweep.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.visweep.formula.check.Scope;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.input.Plural;

/** Reads the value of {@code functions}, in a problem or a method. */
public final class Functions {
  private static final int MAX_FUNCTIONS = 100;

  private Functions() {}

  /** The functions by name; none of them calls itself, directly or through others. */
  public static Map<String, Formula> read(Node.Mapping section) {
    Map<String, Formula> functions = new LinkedHashMap<>();
    section
        .entries()
        .forEach(
            (name, entry) -> {
              if (!Formula.isName(name) || Scope.isReserved(name) || name.equals("x")) {
                throw entry
                    .key()
                    .error(
                        "'"
                            + name
                            + "' cannot name a function; choose a name that is free, like f or my_"
                            + name.replaceAll("\\W", "_"));
              }
              functions.put(name, read(entry.value(), "(u, v) -> u + v"));
            });
    if (functions.size() > MAX_FUNCTIONS) {
      throw section.error("more than " + MAX_FUNCTIONS + " functions; use fewer");
    }
    Set<String> done = new HashSet<>();
    functions.keySet().forEach(name -> refuseRecursion(name, functions, new ArrayList<>(), done));
    return functions;
  }

  /** One function with as many arguments as the {@code example} has. */
  public static Formula read(Node node, int count, String example) {
    Formula function = read(node, example);
    if (function.syntax().parameters().size() != count) {
      throw node.error(
          "expected a function of " + Plural.counted(count, "argument") + ", such as " + example);
    }
    return function;
  }

  private static Formula read(Node node, String example) {
    if (!(node instanceof Node.Mapping keys)) {
      Formula function = Formula.parse(node);
      if (!function.isMap()) {
        throw node.error(
            "expected a function, such as " + example + ", or {of: [v], body: statements}");
      }
      return function;
    }
    keys.allowOnly(List.of("of", "body"));
    List<String> parameters = new ArrayList<>();
    for (Node item : keys.require("of", "the names of its arguments, such as [u, v]").items()) {
      String name = item.place().spellOut(item.scalar("a name").text().strip());
      if (!Formula.isName(name)) {
        throw item.error("expected the name of an argument, as in 'of: [u, v]'");
      }
      parameters.add(name);
    }
    return Formula.parseValue(keys.require("body", "statements whose last line is the value"))
        .asFunctionOf(parameters);
  }

  private static void refuseRecursion(
      String name, Map<String, Formula> functions, List<String> open, Set<String> done) {
    Formula function = functions.get(name);
    if (function == null || done.contains(name)) {
      return;
    }
    if (open.contains(name)) {
      String cycle = String.join(" calls ", open.subList(open.indexOf(name), open.size()));
      throw function.error(
          "a function cannot be recursive ("
              + cycle
              + " calls "
              + name
              + "); write a loop with 'for' or 'while'");
    }
    open.add(name);
    function.names().forEach(called -> refuseRecursion(called, functions, open, done));
    open.remove(name);
    done.add(name);
  }
}
