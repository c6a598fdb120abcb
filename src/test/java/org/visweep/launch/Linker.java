package org.visweep.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.Opcodes;
import org.apache.xbean.asm9.tree.ClassNode;

/** Resolves the references of a jar's classes against a class path, as the JVM would on use. */
final class Linker implements AutoCloseable {
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;

  /** An entry of a constant pool; {@code member} is a name and a descriptor, or empty. */
  record Reference(int kind, String owner, String member) {}

  private final URLClassLoader path;
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

  Linker(List<Path> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    path = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** All that the classes of a {@code jar} refer to, apart from arrays. */
  static Set<Reference> references(Path jar) throws IOException {
    Set<Reference> found = new HashSet<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class")) {
          addReferences(new ClassReader(zip.getInputStream(entry)), found);
        }
      }
    }
    found.removeIf(reference -> reference.owner().startsWith("["));
    return found;
  }

  private static void addReferences(ClassReader pool, Set<Reference> found) {
    char[] buffer = new char[pool.getMaxStringLength()];
    for (int item = 1; item < pool.getItemCount(); item++) {
      int at = pool.getItem(item);
      int kind = at == 0 ? 0 : pool.readByte(at - 1);
      if (kind == CLASS) {
        found.add(new Reference(kind, pool.readUTF8(at, buffer), ""));
      } else if (kind == FIELD || kind == METHOD || kind == INTERFACE_METHOD) {
        int name = pool.getItem(pool.readUnsignedShort(at + 2));
        String member = pool.readUTF8(name, buffer) + pool.readUTF8(name + 2, buffer);
        found.add(new Reference(kind, pool.readClass(at, buffer), member));
      }
    }
  }

  boolean resolves(Reference reference) {
    return find(reference.owner())
        .filter(
            owner ->
                reference.kind() < METHOD
                    || ((owner.access & Opcodes.ACC_INTERFACE) != 0)
                        == (reference.kind() == INTERFACE_METHOD))
        .filter(owner -> reference.kind() == CLASS || has(owner, reference.member()))
        .isPresent();
  }

  private boolean has(ClassNode type, String member) {
    if (type.methods.stream().anyMatch(method -> member.equals(method.name + method.desc))
        || type.fields.stream().anyMatch(field -> member.equals(field.name + field.desc))) {
      return true;
    }
    List<String> parents = new ArrayList<>(type.interfaces);
    Optional.ofNullable(type.superName).ifPresent(parents::add);
    return !member.startsWith("<init>")
        && parents.stream().flatMap(name -> find(name).stream()).anyMatch(one -> has(one, member));
  }

  private Optional<ClassNode> find(String name) {
    return classes.computeIfAbsent(name, this::read);
  }

  private Optional<ClassNode> read(String name) {
    try (InputStream code = path.getResourceAsStream(name + ".class")) {
      if (code == null) {
        return Optional.empty();
      }
      ClassNode type = new ClassNode();
      new ClassReader(code).accept(type, ClassReader.SKIP_CODE);
      return Optional.of(type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    path.close();
  }
}
