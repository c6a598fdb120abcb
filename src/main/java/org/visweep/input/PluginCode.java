package org.visweep.input;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * The code behind a plug-in: its own jar, and the jars beside it that it uses. The others are left
 * out, so that a run's id is the same whatever else a launcher puts under {@code --jars}.
 */
final class PluginCode {
  private static final String CLASS = ".class";
  private static final String SERVICES = "META-INF/services/";

  /** From section 4.4 of the JVM specification. */
  private static final Set<Integer> CLASS_AND_STRING_TAGS = Set.of(7, 8);

  private PluginCode() {}

  /** Changes with the content of these jars, but not with their order or a mere rebuild. */
  static String digest(Class<?> type) {
    try {
      File home = home(type);
      if (home.isDirectory()) {
        String name = "/" + type.getName().replace('.', '/') + CLASS;
        try (InputStream code = type.getResourceAsStream(name)) {
          return Digest.of(Objects.requireNonNull(code).readAllBytes());
        }
      }
      List<String> libraries = new ArrayList<>();
      for (File jar : used(home, neighbours(type))) {
        libraries.add("\n\n" + content(jar));
      }
      Collections.sort(libraries);
      return Digest.of(content(home) + String.join("", libraries));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static File home(Class<?> type) throws URISyntaxException {
    return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** The other jars of the plug-in's loader, in which spark-submit also puts visweep's own. */
  private static List<File> neighbours(Class<?> type) throws URISyntaxException {
    List<File> jars = new ArrayList<>();
    if (type.getClassLoader() instanceof URLClassLoader loader) {
      for (URL url : loader.getURLs()) {
        File jar = url.getProtocol().equals("file") ? new File(url.toURI()) : home(type);
        if (jar.isFile() && !jar.equals(home(type)) && !jars.contains(jar)) {
          jars.add(jar);
        }
      }
    }
    return jars;
  }

  /**
   * Those of the {@code candidates} that the code in {@code home} names, or that of one it names.
   */
  private static List<File> used(File home, List<File> candidates) throws IOException {
    List<File> used = new ArrayList<>(List.of(home));
    Set<String> names = new HashSet<>();
    for (int i = 0; i < used.size() && used.size() <= candidates.size(); i++) {
      addNames(used.get(i), names);
      for (File jar : candidates) {
        if (!used.contains(jar) && offers(jar, names)) {
          used.add(jar);
        }
      }
    }
    return used.subList(1, used.size());
  }

  /** Adds all that the jar's classes spell out, as a path and as the last part of one. */
  private static void addNames(File file, Set<String> names) throws IOException {
    try (ZipFile jar = new ZipFile(file)) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(CLASS)) {
          try (InputStream code = jar.getInputStream(entry)) {
            for (String text : constants(code.readAllBytes())) {
              names.add(text.replace('.', '/'));
              names.add(lastPart(text));
            }
          }
        }
      }
    }
  }

  /** The names of classes and the strings in a class file; none if it is damaged. */
  private static List<String> constants(byte[] code) {
    try {
      // ASM refuses a class that is newer than itself, though the constant pool has the same
      // format.
      ByteBuffer.wrap(code).putInt(Integer.BYTES, Opcodes.V17);
      ClassReader reader = new ClassReader(code);
      char[] buffer = new char[reader.getMaxStringLength()];
      return IntStream.range(1, reader.getItemCount())
          .map(reader::getItem)
          .filter(at -> at > 0 && CLASS_AND_STRING_TAGS.contains(reader.readByte(at - 1)))
          .mapToObj(at -> reader.readUTF8(at, buffer))
          .filter(Objects::nonNull)
          .toList();
    } catch (IllegalArgumentException | IndexOutOfBoundsException damage) {
      return List.of();
    }
  }

  /** Whether the jar has a class, a service or a file of one of the {@code names}, or only data. */
  private static boolean offers(File file, Set<String> names) throws IOException {
    try (ZipFile jar = new ZipFile(file)) {
      List<String> entries =
          jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      return !entries.contains(Plugins.class.getName().replace('.', '/') + CLASS)
          && (entries.stream().noneMatch(entry -> entry.endsWith(CLASS))
              || entries.stream().anyMatch(entry -> isNamed(entry, names)));
    }
  }

  private static boolean isNamed(String entry, Set<String> names) {
    if (entry.endsWith(CLASS)) {
      return !entry.endsWith("module-info" + CLASS)
          && names.contains(entry.substring(0, entry.length() - CLASS.length()));
    }
    if (entry.startsWith(SERVICES)) {
      return !entry.startsWith(SERVICES + "org.visweep.")
          && names.contains(lastPart(entry).replace('.', '/'));
    }
    return !entry.startsWith("META-INF/") && names.contains(lastPart(entry));
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static String content(File file) throws IOException {
    try (ZipFile jar = new ZipFile(file)) {
      return jar.stream()
          .filter(entry -> !entry.getName().startsWith("META-INF/"))
          .map(entry -> entry.getName() + " " + entry.getCrc())
          .sorted()
          .collect(Collectors.joining("\n"));
    }
  }
}
