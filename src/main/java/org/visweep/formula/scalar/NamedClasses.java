package org.visweep.formula.scalar;

import java.util.regex.Pattern;

/**
 * The classes that generated code can name. Janino also asks for {@code Math}, {@code org} and the
 * like, and to find that there is no such class, Java would open each of Spark's 250 jars.
 */
final class NamedClasses extends ClassLoader {
  private static final Pattern IN_A_PACKAGE = Pattern.compile("[^A-Z]+\\.[A-Z][^.]*");

  NamedClasses() {
    super(Machine.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!IN_A_PACKAGE.matcher(name).matches()) {
      throw new ClassNotFoundException(name);
    }
    return super.loadClass(name, resolve);
  }
}
