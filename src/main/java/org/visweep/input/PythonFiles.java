package org.visweep.input;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files that {@code --py-files} names, which hold the only Python code that a job may call. */
public final class PythonFiles implements Serializable {
  public static final PythonFiles NONE = new PythonFiles("", List.of());

  private static final long serialVersionUID = 1;

  private final String interpreter;
  private final SortedMap<String, byte[]> contents = new TreeMap<>();
  private final Set<String> modules = new TreeSet<>();
  private final String digest;

  /** Reads the {@code files}, which this {@code interpreter} is to run. */
  public PythonFiles(String interpreter, List<File> files) {
    this.interpreter = interpreter;
    files.forEach(this::add);
    List<String> parts = new ArrayList<>();
    contents.forEach((name, bytes) -> parts.add(name + "/" + Digest.of(bytes)));
    digest = Digest.of(parts.toString());
  }

  private void add(File file) {
    if (!file.isFile()) {
      throw refusal(file, file.exists() ? "is a folder; zip it" : "does not exist; check the path");
    }
    if (file.length() > Decompression.limit()) {
      throw refusal(file, "is too large to send to each task; let the function read it");
    }
    try {
      byte[] bytes = Files.readAllBytes(file.toPath());
      byte[] twin = contents.put(file.getName(), bytes);
      if (twin != null && !Arrays.equals(twin, bytes)) {
        throw refusal(file, "has the name of another of them; rename one");
      }
      paths(file).stream()
          .filter(path -> path.endsWith(".py"))
          .forEach(path -> modules.add(path.replaceFirst("(?s)/.*|\\.py$", "")));
    } catch (IOException e) {
      throw refusal(file, "cannot be read (" + e.getMessage() + "); check the file");
    }
  }

  private static List<String> paths(File file) throws IOException {
    if (!isArchive(file.getName())) {
      return List.of(file.getName());
    }
    try (ZipFile archive = new ZipFile(file)) {
      return archive.stream().map(ZipEntry::getName).toList();
    }
  }

  private static boolean isArchive(String name) {
    return name.matches("(?s).*\\.(zip|egg|whl)");
  }

  private static InputException refusal(File file, String cause) {
    return new InputException("--py-files: " + file + " " + cause);
  }

  /** The command that starts Python. */
  public String interpreter() {
    return interpreter;
  }

  /** The names of their top-level modules and packages. */
  public Set<String> modules() {
    return Collections.unmodifiableSet(modules);
  }

  /** What stands for them in a run's id. */
  public String digest() {
    return digest;
  }

  /** Writes them into a {@code folder} until Java exits, and returns where Python finds them. */
  public List<Path> unpack(Path folder) throws IOException {
    List<Path> searched = new ArrayList<>(List.of(folder));
    for (Map.Entry<String, byte[]> file : contents.entrySet()) {
      Path written = Files.write(folder.resolve(file.getKey()), file.getValue());
      written.toFile().deleteOnExit();
      if (isArchive(file.getKey())) {
        searched.add(written);
      }
    }
    return searched;
  }
}
