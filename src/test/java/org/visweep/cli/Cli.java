package org.visweep.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** What a command that ran in this process returned and printed. */
public record Cli(int status, String out, String err) {
  /** Runs a command; each argument is turned into text. */
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    List<String> words = Arrays.stream(arguments).map(Object::toString).toList();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try {
      int status = Main.run(words, new Console(new PrintWriter(out), new PrintWriter(err), false));
      return new Cli(status, out.toString(), err.toString());
    } finally {
      Thread.currentThread().setContextClassLoader(loader);
    }
  }

  /** This result, if the command succeeded. */
  public Cli succeeded() {
    if (status != 0) {
      throw new AssertionError("exit status " + status + ":\n" + err);
    }
    return this;
  }
}
