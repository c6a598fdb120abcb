package org.visweep.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;

/** Finds users' Java classes through the thread's class loader, where Spark too puts extra jars. */
public final class Plugins {
  private static final ClassValue<String> CODE =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return PluginCode.digest(type);
        }
      };

  /**
   * The launcher says so if it has put only visweep and Spark there. Searching their 250 jars would
   * take a tenth of a small command's time.
   */
  private static final boolean IS_CLASS_PATH_OURS = Boolean.getBoolean("visweep.classpath.ours");

  private Plugins() {}

  /** The plug-ins of a {@code type}, by their names. */
  public static <T> Map<String, T> of(Class<T> type, Function<T, String> name) {
    Map<String, T> found = new LinkedHashMap<>();
    if (IS_CLASS_PATH_OURS
        && ClassLoader.getSystemClassLoader()
            .equals(Thread.currentThread().getContextClassLoader())) {
      return found;
    }
    try {
      for (T plugin : ServiceLoader.load(type)) {
        T other = found.put(name.apply(plugin), plugin);
        if (other != null) {
          throw new InputException(
              "the plug-ins %s and %s are both named '%s'; rename one"
                  .formatted(
                      other.getClass().getName(), plugin.getClass().getName(), name.apply(plugin)));
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "a plug-in cannot be loaded ("
              + e.getMessage()
              + "); it must be a public class with a"
              + " public constructor without arguments, compiled for this Java, with all that it"
              + " needs under --jars");
    }
    return found;
  }

  /** The plug-in that takes the place of anything built in under this {@code written} name. */
  public static <T> Optional<T> named(
      Class<T> type, Function<T, String> name, Node.Scalar written) {
    // The built-in problems and suites mean the built-in sets and problems.
    return Resources.holds(written.place().source())
        ? Optional.empty()
        : Optional.ofNullable(of(type, name).get(written.text()));
  }

  /** Text that changes with the code of {@code plugin}. */
  public static String fingerprint(Object plugin) {
    return plugin.getClass().getName() + " " + CODE.get(plugin.getClass());
  }
}
