package org.visweep.sweep;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.LoggerFactory;
import org.visweep.input.Resources;

/** Gets the settings in {@code jit.options} to the processes that no script of ours starts. */
public final class JitSettings {
  private static final List<String> OPTIONS =
      Resources.read("jit.options").text().lines().filter(line -> line.startsWith("-")).toList();

  /**
   * Java would not use AVX-512 on the first processors that have it. On processors without it, the
   * option is ignored.
   */
  private static final String WIDEST_REGISTERS = "-XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=3";

  private JitSettings() {}

  /** The options for a JVM that has yet to start. A site's {@code own} come last, and so win. */
  public static String before(String own) {
    return String.join(" ", String.join(" ", OPTIONS), WIDEST_REGISTERS, own).strip();
  }

  /**
   * Applies the settings to this JVM, unless it was started with them. It sets the system
   * properties, and whatever a compiler directive can express (JEP 165), which is everything but
   * the thresholds.
   */
  static void applyHere() {
    if (ManagementFactory.getRuntimeMXBean().getInputArguments().containsAll(OPTIONS)) {
      return;
    }
    for (String option : OPTIONS) {
      if (option.startsWith("-D")) {
        String[] property = option.substring(2).split("=", 2);
        System.getProperties().putIfAbsent(property[0], property[1]);
      }
    }
    try {
      addDirectives();
    } catch (IOException | JMException e) {
      LoggerFactory.getLogger(JitSettings.class).warn("this JVM takes no compiler directives", e);
    }
  }

  private static void addDirectives() throws IOException, JMException {
    Path file = Files.createTempFile("visweep", ".json");
    try {
      Files.writeString(file, directives());
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesAdd",
              new Object[] {new String[] {'"' + file.toString() + '"'}},
              new String[] {String[].class.getName()});
    } finally {
      Files.delete(file);
    }
  }

  /** Only the first directive that matches a method counts. */
  private static String directives() {
    return """
    [{match: [%s], BackgroundCompilation: false, inline: [%2$s]},
     {match: "*.*", inline: [%2$s]}]
    """
        .formatted(methods("BackgroundCompilation", ""), methods("dontinline", "-"));
  }

  /** The patterns of the methods that the options give a {@code command}. */
  private static String methods(String command, String prefix) {
    return OPTIONS.stream()
        .filter(option -> option.startsWith("-XX:CompileCommand=" + command + ","))
        .map(option -> '"' + prefix + option.split(",", -1)[1] + '"')
        .collect(Collectors.joining(", "));
  }
}
