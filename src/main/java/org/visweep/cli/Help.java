package org.visweep.cli;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The text of {@code --help}. */
final class Help {
  private Help() {}

  static String overview(Map<String, Supplier<Command>> commands) {
    AlignedColumns list = new AlignedColumns();
    commands.forEach(
        (name, command) -> {
          Command.Manual manual = command.get().manual();
          list.add("  " + name + " " + manual.operands(), manual.summary());
        });
    return """
    visweep compares projection methods for variational inequalities.

    Usage: visweep COMMAND …

    %s
    'visweep COMMAND --help' gives its flags and an example; 'visweep --version' the version.
    Exit status: 0 done, 1 failed, 2 bad input, 3 a regression was found.
    """
        .formatted(list);
  }

  static String of(String name, Command command, JCommander parser) {
    AlignedColumns flags = new AlignedColumns();
    for (ParameterDescription flag : flags(parser)) {
      // A description starts with the name of the flag's argument and a colon, if it has one.
      String[] parts = flag.getDescription().split(": ", 2);
      boolean takesValue = flag.getParameterized().getType() != boolean.class;
      flags.add(
          "  " + flag.getLongestName() + (takesValue ? " " + parts[0] : ""),
          takesValue ? parts[1] : flag.getDescription());
    }
    Command.Manual manual = command.manual();
    return "Usage: visweep %s %s%n%n%s.%n%n%s%nExample:%n  %s%n"
        .formatted(name, manual.operands(), capitalised(manual.summary()), flags, manual.example());
  }

  static List<ParameterDescription> flags(JCommander parser) {
    return parser.getParameters().stream()
        .filter(flag -> !flag.getParameter().hidden())
        .sorted(Comparator.comparing(ParameterDescription::getLongestName))
        .toList();
  }

  private static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
