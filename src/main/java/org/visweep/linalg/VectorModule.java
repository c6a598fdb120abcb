package org.visweep.linalg;

import java.util.concurrent.atomic.AtomicBoolean;

/** Finds, or loads, the incubating Vector API when this class is first used. */
public final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";
  private static final boolean PRESENT = ModuleLayer.boot().findModule(NAME).isPresent() || load();

  /** Without HotSpot's optimising compiler the Vector API is far slower than plain loops. */
  private static final boolean COMPILED =
      !System.getProperty("java.vm.info", "").matches(".*(emulated-client|interpreted).*");

  private static final AtomicBoolean warned = new AtomicBoolean();

  private VectorModule() {}

  /** Whether code on the Vector API can run, and be fast. */
  public static boolean isUsable() {
    return PRESENT && COMPILED;
  }

  static void warnIfMissing() {
    if (!PRESENT && !warned.getAndSet(true)) {
      System.err.println(
          "warning: large dense products run at about a third of their speed, with the same"
              + " results; start Java with --add-modules="
              + NAME);
    }
  }

  /**
   * Unlike {@code --add-modules}, this prints no warning and costs nothing at start-up. It needs
   * {@code --add-exports=java.base/jdk.internal.module=ALL-UNNAMED}.
   */
  private static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException unavailable) {
      return false;
    }
  }
}
