package org.visweep.formula.scalar;

import java.util.regex.Pattern;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.SimpleCompiler;

/** Compiles generated Java, with Janino. */
public final class JavaCompiler {
  /**
   * The classes that generated code can name. Janino also asks for {@code Math}, {@code org} and
   * the like, and to find that there is no such class, Java would open each of Spark's 250 jars.
   */
  private static final class NamedClasses extends ClassLoader {
    private static final Pattern IN_A_PACKAGE = Pattern.compile("[^A-Z]+\\.[A-Z][^.]*");

    NamedClasses() {
      super(JavaCompiler.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!IN_A_PACKAGE.matcher(name).matches()) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }

  private JavaCompiler() {}

  /** The loader of the classes in {@code source}. */
  public static ClassLoader compile(String source) {
    SimpleCompiler compiler = new SimpleCompiler();
    compiler.setParentClassLoader(new NamedClasses());
    try {
      compiler.cook(source);
    } catch (CompileException e) {
      throw new IllegalStateException("a formula cannot be compiled: " + e.getMessage(), e);
    }
    return compiler.getClassLoader();
  }
}
