package org.visweep.cli;

import com.beust.jcommander.ParametersDelegate;
import java.util.List;
import org.visweep.input.InputException;
import org.visweep.input.Plugins;
import org.visweep.input.Suggestions;
import org.visweep.job.grid.Suite;
import org.visweep.method.MethodCatalogue;
import org.visweep.method.MethodDefinition;
import org.visweep.problem.spec.ProblemDefinition;
import org.visweep.problem.spec.SetKind;
import org.visweep.set.ConvexSet;

/** {@code list}: the catalogue. */
public final class ListCommand extends Command {
  private static final List<String> KINDS =
      List.of("methods", "problems", "sets", "suites", "examples");

  @ParametersDelegate private final JarsFlag jars = new JarsFlag();

  @Override
  public Manual manual() {
    return new Manual(
        "[methods|problems|sets|suites|examples]",
        "list what a job can name, and the example jobs",
        "visweep list methods");
  }

  @Override
  public int run(Console console) {
    jars.load();
    for (String kind : operands().isEmpty() ? KINDS : operands()) {
      AlignedColumns list =
          switch (kind) {
            case "methods" -> methods();
            case "problems" -> problems();
            case "sets" -> sets();
            case "suites" -> suites();
            case "examples" -> examples();
            default ->
                throw new InputException("list: " + Suggestions.unknown("list", kind, KINDS));
          };
      console.out().print(list + (operands().isEmpty() ? "\n" : ""));
    }
    return DONE;
  }

  private static AlignedColumns methods() {
    AlignedColumns list = new AlignedColumns();
    list.add("METHOD", "PARAMETERS", "WHAT IT IS");
    for (String name : MethodCatalogue.names()) {
      MethodDefinition method = MethodCatalogue.find(name).orElseThrow();
      list.add(
          name,
          String.join(" ", method.params().keySet()),
          method.title() + " [" + method.source() + "]");
    }
    return list;
  }

  private static AlignedColumns problems() {
    AlignedColumns list = new AlignedColumns();
    list.add("PROBLEM", "WHAT IT IS");
    ProblemDefinition.all()
        .forEach(
            (name, definition) ->
                list.add(name, definition.title() + " [" + definition.origin() + "]"));
    return list;
  }

  private static AlignedColumns suites() {
    AlignedColumns list = new AlignedColumns();
    list.add("SUITE", "WHAT IT IS");
    Suite.names().forEach(name -> list.add(name, Suite.named(name).title()));
    return list;
  }

  private static AlignedColumns examples() {
    AlignedColumns list = new AlignedColumns();
    list.add("EXAMPLE", "WHAT IT IS");
    ExampleJob.names().forEach(name -> list.add(name, ExampleJob.named(name).title()));
    return list;
  }

  private static AlignedColumns sets() {
    AlignedColumns list = new AlignedColumns();
    list.add("SET", "KEYS", "WHAT IT IS");
    for (SetKind kind : SetKind.values()) {
      list.add(kind.toString(), String.join(" ", kind.keys()), kind.meaning());
    }
    Plugins.of(ConvexSet.class, ConvexSet::name)
        .forEach(
            (name, set) -> list.add(name, String.join(" ", set.parameters().keySet()), "plug-in"));
    return list;
  }
}
