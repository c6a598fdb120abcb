package org.visweep.linalg;

import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicBoolean;

/** Finds, or loads, the incubating Vector API when this class is first used. */
public final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";
  private static final String LOADER_PACKAGE = "jdk.internal.module";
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
   * Unlike {@code --add-modules}, this prints no warning, costs nothing at start-up, and works in a
   * driver that Spark 3.5 has started. It needs {@code java.lang} to be open, as Spark does.
   */
  private static boolean load() {
    try {
      Module base = Object.class.getModule();
      Module own = VectorModule.class.getModule();
      if (!base.isExported(LOADER_PACKAGE, own)) {
        Method export =
            Module.class.getDeclaredMethod("implAddExports", String.class, Module.class);
        export.setAccessible(true);
        export.invoke(base, LOADER_PACKAGE, own);
      }
      Class.forName(LOADER_PACKAGE + ".Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException | InaccessibleObjectException unavailable) {
      return false;
    }
  }
}
