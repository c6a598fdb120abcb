package org.visweep.cli;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import com.beust.jcommander.ParameterException;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.visweep.input.Credentials;
import org.visweep.input.InputException;
import org.visweep.input.Resources;
import org.visweep.input.Suggestions;
import org.visweep.sweep.Cluster;
import org.visweep.sweep.Deployment;
import org.visweep.sweep.FusedMultiplyAdd;
import org.visweep.sweep.SparkFailures;

/** The program: picks the command, and turns what goes wrong into a message and an exit status. */
public final class Main {
  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] arguments) {
    // Spark shows this on its web page, and writes it to its event log.
    System.getProperties()
        .computeIfPresent("sun.java.command", (key, line) -> Credentials.masked(line.toString()));
    boolean isTerminal = Boolean.getBoolean("visweep.terminal");
    int status =
        run(
            List.of(arguments),
            new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), isTerminal));
    if (status != Command.DONE || !Deployment.isInCluster()) {
      System.exit(status);
    }
    // YARN takes any call of exit for a failure.
    Cluster.stop();
  }

  private static Map<String, Supplier<Command>> commands() {
    Map<String, Supplier<Command>> commands = new LinkedHashMap<>();
    commands.put("init", InitCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("run", RunCommand::new);
    commands.put("nightly", NightlyCommand::new);
    commands.put("solve", SolveCommand::new);
    commands.put("refute", RefuteCommand::new);
    commands.put("table", TableCommand::new);
    commands.put("figure", FigureCommand::new);
    commands.put("sql", SqlCommand::new);
    commands.put("report", ReportCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("export", ExportCommand::new);
    commands.put("list", ListCommand::new);
    commands.put("show", ShowCommand::new);
    return commands;
  }

  static int run(List<String> arguments, Console console) {
    try {
      int status = dispatch(arguments, console);
      return console.out().checkError() ? Command.FAILED : settled(status, console);
    } catch (InputException | InvalidPathException e) {
      console.tell("" + e.getMessage());
      return settled(Command.BAD_INPUT, console);
    } catch (IOException | UncheckedIOException e) {
      Throwable fault =
          e instanceof UncheckedIOException ? Objects.requireNonNull(e.getCause()) : e;
      console.tell("visweep: " + fault.getMessage());
      return Command.FAILED;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Command.FAILED;
    } catch (OutOfMemoryError e) {
      console.tell(
          "visweep: out of memory; give Java more, as with VISWEEP_MEMORY=8g, or split the job");
      return Command.FAILED;
    } catch (Exception e) {
      // Scala throws SparkException, a checked one, without declaring it.
      console.tell("visweep: " + SparkFailures.explain(e).getMessage());
      SparkFailures.log(e);
      return Command.FAILED;
    } finally {
      console.out().flush();
    }
  }

  /** The exit status for an ending that a restart would not change, unlike a crash. */
  private static int settled(int status, Console console) {
    if (status == Command.DONE || status > Command.REGRESSION || !Deployment.isSupervised()) {
      return status;
    }
    console.tell(
        "Exiting with 0 in place of "
            + status
            + ", or --supervise would start this again for ever.");
    return Command.DONE;
  }

  private static int dispatch(List<String> arguments, Console console)
      throws IOException, InterruptedException {
    Map<String, Supplier<Command>> commands = commands();
    String name = arguments.isEmpty() ? "--help" : arguments.get(0);
    if (name.equals("help") && arguments.size() > 1) {
      return dispatch(List.of(arguments.get(1), "--help"), console);
    }
    if (List.of("--help", "-h", "help").contains(name)) {
      (arguments.isEmpty() ? console.err() : console.out()).append(Help.overview(commands)).flush();
      return arguments.isEmpty() ? Command.BAD_INPUT : Command.DONE;
    }
    if (name.equals("--version")) {
      console.out().println("visweep " + Resources.version());
      return Command.DONE;
    }
    Supplier<Command> maker = commands.get(name);
    if (maker == null) {
      throw new InputException(
          "visweep: "
              + Suggestions.unknown("command", Credentials.masked(name), commands.keySet()));
    }
    Command command = maker.get();
    JCommander parser = parse(name, command, arguments.subList(1, arguments.size()));
    if (command.wantsHelp()) {
      console.out().print(Help.of(name, command, parser));
      return Command.DONE;
    }
    command.checkOperands(name);
    if (List.of("solve", "refute", "run", "nightly", "export").contains(name)) {
      FusedMultiplyAdd.warning().ifPresent(console::tell);
    }
    return command.run(console);
  }

  private static JCommander parse(String name, Command command, List<String> arguments) {
    JCommander parser = JCommander.newBuilder().addObject(command).expandAtSign(false).build();
    try {
      parser.parse(arguments.stream().flatMap(Main::splitAtEquals).toArray(String[]::new));
    } catch (ParameterException e) {
      throw new InputException(
          name
              + ": "
              + Credentials.masked("" + e.getMessage())
              + "; see 'visweep "
              + name
              + " --help'");
    }
    for (String operand : command.operands()) {
      if (operand.matches("--?[a-zA-Z][a-zA-Z_-]*")) {
        List<String> flags =
            Help.flags(parser).stream().map(ParameterDescription::getLongestName).toList();
        throw new InputException(name + ": " + Suggestions.unknown("flag", operand, flags));
      }
    }
    return parser;
  }

  /** {@code --out=here} as two words. JCommander would also split the value of {@code --set}. */
  private static Stream<String> splitAtEquals(String word) {
    return word.matches("(?s)--[a-z-]+=.*") ? Stream.of(word.split("=", 2)) : Stream.of(word);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }
}
