package org.visweep.method;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.visweep.formula.Functions;
import org.visweep.formula.check.Scope;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Digest;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.Suggestions;
import org.visweep.input.Yaml;
import org.visweep.input.YamlWriter;

/**
 * A method as its file states it, parsed but not yet checked against a problem.
 *
 * @param ranges what {@code tune} searches, by parameter
 * @param requires conditions in words, by the parameter that they are about
 * @param text the file, to be shown
 */
public record MethodDefinition(
    String name,
    String title,
    String source,
    String assumes,
    Map<String, Formula> params,
    Map<String, Formula> ranges,
    Map<String, Formula> functions,
    List<Formula> theory,
    Map<String, String> requires,
    Body body,
    String text) {
  /** The keys of a method's file. */
  public static final List<String> KEYS =
      List.of(
          "name",
          "title",
          "source",
          "assumes",
          "params",
          "ranges",
          "functions",
          "theory",
          "requires",
          "setup",
          "iterate",
          "output");

  private static final Set<String> TAKEN_NAMES =
      Set.of(
          "name", "params", "iterate", "label", "where", "file", "n", "x", "x_prev", "x_start",
          "x_next", "gap");
  private static final int MAX_PARAMETERS = 100;

  /** What the method does. */
  public sealed interface Body {
    /** Text that changes only if the behaviour may. Run ids hash it. */
    String canonical();

    /** Its blocks of statements; a method in Java has none. */
    default List<Formula> formulas() {
      return List.of();
    }
  }

  /**
   * The statements of a method written as formulas.
   *
   * @param output the variable that stands for the iterate in all that is measured, if any
   */
  record Statements(Formula setup, Formula iterate, Optional<Formula> output) implements Body {
    @Override
    public String canonical() {
      return String.join(
          "\n", setup.canonical(), iterate.canonical(), output.map(Formula::canonical).orElse(""));
    }

    @Override
    public List<Formula> formulas() {
      return List.of(setup, iterate);
    }
  }

  /** A method written in Java. */
  record Java(Method method, String canonical) implements Body {}

  /**
   * Reads a method's {@code file}, whose own {@code name}, if it has one, gives way to this one.
   */
  public static MethodDefinition read(String name, Node.Mapping file, String text) {
    file.allowOnly(KEYS);
    Node iterate = file.require("iterate", "the statements of one iteration, which assign x_next");
    Node setup = file.find("setup").orElse(new Node.Scalar("", file.place()));
    return of(
        name,
        file,
        new Statements(
            Formula.parseStatements(setup),
            Formula.parseStatements(iterate),
            file.find("output").map(Formula::parse)),
        text);
  }

  /** Reads a whole file. Unless a {@code name} is given, it has its own, or else the file's. */
  public static MethodDefinition read(Source source, String name) {
    Node.Mapping file = Yaml.read(source).mapping("a method, as 'visweep show pc' prints one");
    String stem = new File(source.name()).getName().replaceFirst("\\.[^.]*$", "");
    return read(name.isEmpty() ? file.text("name", stem) : name, file, source.text());
  }

  /** The definition of a Java {@code method}, which {@code identity} stands for in run ids. */
  public static MethodDefinition of(Method method, String source, String assumes, String identity) {
    String origin = "method " + method.name();
    Node.Mapping file =
        formulas(origin, Map.of())
            .with("title", Node.Scalar.of(origin, method.title()))
            .with("source", Node.Scalar.of(origin, source))
            .with("assumes", Node.Scalar.of(origin, assumes));
    List<Node> theory =
        method.theory().stream().<Node>map(condition -> Node.Scalar.of(origin, condition)).toList();
    file = file.with("params", formulas(origin, method.parameters()));
    file =
        method.ranges().isEmpty() ? file : file.with("ranges", formulas(origin, method.ranges()));
    file = file.with("theory", new Node.Sequence(theory, file.place()));
    String text =
        "# Written in Java: " + method.getClass().getName() + "\n" + YamlWriter.write(file);
    return of(method.name(), file, new Java(method, identity), text);
  }

  private static Node.Mapping formulas(String origin, Map<String, String> texts) {
    Node.Mapping formulas = new Node.Mapping(Map.of(), Node.Scalar.of(origin, "").place());
    for (Map.Entry<String, String> text : new TreeMap<>(texts).entrySet()) {
      formulas = formulas.with(text.getKey(), Node.Scalar.of(origin, text.getValue()));
    }
    return formulas;
  }

  private static MethodDefinition of(String name, Node.Mapping file, Body body, String text) {
    Map<String, Formula> params = new LinkedHashMap<>();
    file.section("params")
        .entries()
        .forEach((key, entry) -> params.put(key, parameter(key, entry)));
    if (params.size() > MAX_PARAMETERS) {
      throw file.section("params").error("more than " + MAX_PARAMETERS + " parameters; use fewer");
    }
    List<Formula> theory =
        file.find("theory").map(Node::items).orElse(List.of()).stream()
            .filter(condition -> !condition.written().isEmpty())
            .map(Formula::parse)
            .toList();
    return new MethodDefinition(
        name,
        file.text("title", name),
        file.text("source", ""),
        file.text("assumes", ""),
        params,
        byParameter(file.section("ranges"), params.keySet(), MethodDefinition::range),
        functions(file.section("functions"), params.keySet()),
        theory,
        byParameter(file.section("requires"), params.keySet(), Node::written),
        body,
        text);
  }

  private static <T> Map<String, T> byParameter(
      Node.Mapping section, Set<String> params, Function<Node, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    section
        .entries()
        .forEach(
            (key, entry) -> {
              if (!params.contains(key)) {
                throw entry.key().error(Suggestions.unknown("parameter", key, params));
              }
              values.put(key, reader.apply(entry.value()));
            });
    return values;
  }

  private static Formula range(Node node) {
    Formula formula = Formula.parse(node.scalar("a formula such as between(0, 1)"));
    if (formula.names().stream().noneMatch(name -> name.matches("(log)?between"))) {
      throw node.error("this searches nothing; write between(low, high) or logbetween(low, high)");
    }
    return formula;
  }

  private static Map<String, Formula> functions(Node.Mapping section, Set<String> params) {
    section
        .entries()
        .forEach(
            (name, entry) -> {
              if (params.contains(name) || TAKEN_NAMES.contains(name)) {
                throw entry
                    .key()
                    .error(
                        "'"
                            + name
                            + "' is a parameter or a given name; choose a name that is free");
              }
            });
    return Functions.read(section);
  }

  private static Formula parameter(String name, Node.Entry entry) {
    if (!Formula.isName(name) || Scope.isReserved(name) || TAKEN_NAMES.contains(name)) {
      throw entry.key().error("'" + name + "' cannot name a parameter; choose a name that is free");
    }
    return Formula.parse(entry.value());
  }

  /** A hash of all in the file, apart from the parameters' values, that decides a result. */
  public String fingerprint() {
    Map<String, String> defined = new TreeMap<>();
    functions.forEach((key, function) -> defined.put(key, function.canonical()));
    List<String> conditions = theory.stream().map(Formula::canonical).sorted().toList();
    return Digest.of(List.of(body.canonical(), defined, conditions).toString());
  }

  /** Whether {@code formulas} replace a default about which the theory has a condition in words. */
  public boolean leavesRequirements(Map<String, Formula> formulas) {
    for (String name : requires.keySet()) {
      Formula standard = params.get(name);
      if (standard != null
          && !standard.canonical().equals(formulas.getOrDefault(name, standard).canonical())) {
        return true;
      }
    }
    return false;
  }
}
