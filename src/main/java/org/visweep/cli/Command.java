package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.visweep.input.Credentials;
import org.visweep.input.InputException;

/** A command, whose flags JCommander fills in. */
public abstract class Command {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int REGRESSION = 3;

  /**
   * What {@code --help} says.
   *
   * @param operands the names of the arguments that are no flags; those in brackets may be absent,
   *     and those with dots may be several
   */
  public record Manual(String operands, String summary, String example) {}

  @Parameter private List<String> operands = new ArrayList<>();

  @Parameter(
      names = {"--help", "-h"},
      help = true,
      hidden = true)
  private boolean wantsHelp;

  public abstract Manual manual();

  /** Does the work, and returns the exit status. */
  public abstract int run(Console console) throws IOException, InterruptedException;

  public final boolean wantsHelp() {
    return wantsHelp;
  }

  public final List<String> operands() {
    return operands;
  }

  /** Refuses too few or too many arguments. */
  public final void checkOperands(String name) {
    List<String> expected = List.of(manual().operands().split(" "));
    long required = expected.stream().filter(operand -> !operand.startsWith("[")).count();
    String usage =
        "; write 'visweep " + name + " " + manual().operands() + "', as in: " + manual().example();
    if (operands.size() < required) {
      throw new InputException(
          name + ": " + expected.get(operands.size()).replace("...", "") + " is missing" + usage);
    }
    if (operands.size() > expected.size() && !manual().operands().contains("...")) {
      throw new InputException(
          name
              + ": '"
              + Credentials.masked(operands.get(expected.size()))
              + "' is one argument too many"
              + usage);
    }
  }
}
