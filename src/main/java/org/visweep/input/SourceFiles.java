package org.visweep.input;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A job file and the files that it names. Each is read once and kept, so a serialised copy lets an
 * executor read the same job without the driver's disk. Names and texts have masks instead of their
 * {@link Credentials}.
 */
public final class SourceFiles implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_TEXT_BYTES = 4 * Yaml.MAX_CHARACTERS;

  private final String jobPath;
  private final Map<String, byte[]> contents = new HashMap<>();
  private final Map<String, byte[]> derived = new HashMap<>();
  private final ReadingContext reading = new ReadingContext();

  private PythonFiles python = PythonFiles.NONE;

  private final transient @Nullable Supplier<FileOrigin> uris;

  /** A serialised copy has none, and needs none. */
  private final transient @Nullable Credentials credentials = new Credentials();

  private SourceFiles(String jobPath, @Nullable Supplier<FileOrigin> uris) {
    this.jobPath = credentials().hide(jobPath);
    this.uris = uris;
  }

  /** The files of the job at {@code path}, all on this machine. */
  public static SourceFiles of(Path path) {
    return new SourceFiles(path.toString(), null);
  }

  /** The files of the job at a path or a URI. {@code uris} is not called unless there is one. */
  public static SourceFiles at(String location, Supplier<FileOrigin> uris) {
    return new SourceFiles(
        FileOrigin.isUri(location) ? location : Path.of(location).toString(), uris);
  }

  /** The files of a job that is given as {@code text}, as though it stood at {@code path}. */
  public static SourceFiles of(Path path, byte[] text) {
    SourceFiles files = of(path);
    files.contents.put(files.jobPath, text.clone());
    return files;
  }

  /** Adds a file as though it stood beside the job. */
  public synchronized void attach(String name, byte[] content) {
    contents.put(resolve(name), content);
  }

  /** Lets the job call the functions of these {@code files}. */
  public void allow(PythonFiles files) {
    python = files;
  }

  public PythonFiles python() {
    return python;
  }

  /** What reading these files has found. */
  public ReadingContext reading() {
    return reading;
  }

  /** A part of the job, with masks instead of the credentials in its addresses. */
  public synchronized String hide(String text) {
    return FileOrigin.isUri(jobPath) && !jobPath.startsWith("file:")
        ? credentials().hide(text, this::resolve)
        : credentials().hide(text);
  }

  private Credentials credentials() {
    return credentials == null ? new Credentials() : credentials;
  }

  /** The job file's text. */
  public Source job() {
    return text(jobPath, InputException::new);
  }

  /** The text of the YAML file that {@code path} names. */
  public Source text(Node.Scalar path) {
    return text(resolve(path.text()), path::error);
  }

  /** The bytes of the data file {@code path}, which is named {@code at} a place in the job. */
  public byte[] data(String path, Node at) {
    return bytes(resolve(path), Decompression.limit(), Decompression.ADVICE, at::error);
  }

  /**
   * The names, in order, of the files in the folder of {@code path} whose names fit a {@code
   * pattern}. Hidden files are passed over.
   */
  public List<String> list(String path, Pattern pattern, Node at) {
    String name = resolve(path);
    byte[] listing =
        derived(
            "listing of " + name,
            () -> {
              String address = credentials().reveal(name);
              FileOrigin origin = origin(name, address, at::error);
              String folder = address.substring(0, address.lastIndexOf('/') + 1);
              return origin.neighbours(address).stream()
                  .filter(
                      one ->
                          !one.startsWith(".")
                              && pattern.matcher(one).matches()
                              && !isFolder(origin, folder + one))
                  .sorted()
                  .collect(Collectors.joining("/"))
                  .getBytes(StandardCharsets.UTF_8);
            });
    if (listing.length == 0) {
      throw at.error(
          "no file matches "
              + name
              + "; '*' stands for any part of a file's name, and paths are relative to the job"
              + " file");
    }
    return List.of(new String(listing, StandardCharsets.UTF_8).split("/", -1));
  }

  private static boolean isFolder(FileOrigin origin, String address) {
    try {
      return origin.isFolder(address);
    } catch (IOException reportedWhenRead) {
      return false;
    }
  }

  /** What is costly to compute from the files. It is made once, and is then kept as they are. */
  public synchronized byte[] derived(String key, Supplier<byte[]> maker) {
    return derived.computeIfAbsent(key, unused -> maker.get());
  }

  /**
   * {@code path} as seen from the job file's folder, and on its file system. Windows' backslashes
   * separate too.
   */
  public String resolve(String path) {
    if (FileOrigin.isUri(path)) {
      return path;
    }
    File file = new File(path.replace('\\', '/'));
    Matcher root = FileOrigin.URI_ROOT.matcher(jobPath);
    if (root.lookingAt()) {
      return jobPath.substring(0, file.isAbsolute() ? root.end() : jobPath.lastIndexOf('/') + 1)
          + file.getPath();
    }
    return file.isAbsolute()
        ? file.getPath()
        : new File(new File(jobPath).getParentFile(), file.getPath()).getPath();
  }

  private synchronized Source text(String path, Function<String, InputException> error) {
    String advice = "keep matrices and vectors in data files";
    Source written =
        JobText.tidy(Encodings.decode(path, bytes(path, MAX_TEXT_BYTES, advice, error)));
    String hidden = hide(written.text());
    if (!hidden.equals(written.text())) {
      contents.put(path, hidden.getBytes(StandardCharsets.UTF_8));
    }
    return new Source(path, hidden, reading);
  }

  private synchronized byte[] bytes(
      String name, int limit, String advice, Function<String, InputException> error) {
    byte[] known = contents.get(name);
    if (known != null) {
      return known;
    }
    String address = credentials().reveal(name);
    FileOrigin origin = origin(name, address, error);
    try {
      if (origin.isFolder(address)) {
        throw error.apply(name + " is a folder; name a file");
      }
      String tooLarge = "%s is larger than %d MB; %s".formatted(name, limit / 1_000_000, advice);
      byte[] bytes = origin.read(address, limit).orElseThrow(() -> error.apply(tooLarge));
      contents.put(name, bytes);
      return bytes;
    } catch (NoSuchFileException | InvalidPathException e) {
      throw error.apply(
          "there is no file " + name + "; " + wayOut(name, origin.neighbours(address)));
    } catch (AccessDeniedException e) {
      throw error.apply(name + " may not be read; check its permissions");
    } catch (IOException e) {
      throw error.apply(name + " cannot be read: " + Credentials.masked(describe(e)));
    }
  }

  private FileOrigin origin(String name, String address, Function<String, InputException> error) {
    if (uris == null || !FileOrigin.isUri(name)) {
      return new LocalDisk();
    }
    if (Credentials.isMasked(address)) {
      throw error.apply(
          name + " has *** where a password or a query was left out; write that in again");
    }
    if (HttpFiles.serves(name)) {
      return new HttpFiles();
    }
    // Hadoop would not use them, and would log them.
    if (Credentials.isMasked(name) && !name.matches("s?ftp://[^?]*+")) {
      throw error.apply(
          name
              + ": this file system takes no password or query in an address; remove it, and give"
              + " the keys in Hadoop's settings");
    }
    return uris.get();
  }

  private static String describe(IOException fault) {
    return fault instanceof UnknownHostException
        ? "its host is unknown; check the address"
        : String.valueOf(fault.getMessage());
  }

  private String wayOut(String missing, List<String> neighbours) {
    boolean isAbsolute = missing.equals(jobPath) || FileOrigin.isUri(missing);
    return Suggestions.nearest(new File(missing).getName(), neighbours)
        .map(name -> "did you mean " + name + "?")
        .orElse(isAbsolute ? "check the path" : "paths are relative to the job file");
  }
}
