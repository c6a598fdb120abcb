package org.visweep.input.plugin;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.visweep.input.InputException;
import org.visweep.input.Misreading;
import org.visweep.input.Place;

/** Finds users' Java classes through the thread's class loader, where Spark too puts extra jars. */
public final class Plugins {
  private static final ClassValue<PluginCode> CODE =
      new ClassValue<>() {
        @Override
        protected PluginCode computeValue(Class<?> type) {
          return PluginCode.of(type);
        }
      };

  private Plugins() {}

  /** The plug-ins of a {@code type}, by their names. */
  public static <T> Map<String, T> of(Class<T> type, Function<T, String> name) {
    Map<String, T> found = new LinkedHashMap<>();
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

  /** Text that changes with the code of {@code plugin}, which a job names {@code at} a place. */
  public static String fingerprint(Object plugin, Place at) {
    PluginCode code = CODE.get(plugin.getClass());
    if (code.usesOtherJars()) {
      at.wasMisread(Misreading.LIBRARY);
    }
    return plugin.getClass().getName() + " " + code.digest();
  }
}
