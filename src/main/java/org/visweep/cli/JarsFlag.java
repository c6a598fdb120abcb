package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.visweep.input.InputException;

/** The flag {@code --jars}, which names the files that hold plug-ins. */
public final class JarsFlag {
  @Parameter(
      names = "--jars",
      description = "JAR,JAR: plug-ins, with methods, problems or sets written in Java")
  private List<String> paths = new ArrayList<>();

  public List<File> files() {
    return paths.stream().map(path -> new File(path).getAbsoluteFile()).toList();
  }

  /** Makes the plug-ins visible to this thread, and to those that it starts. */
  public void load() {
    if (!paths.isEmpty()) {
      URL[] urls = files().stream().map(JarsFlag::url).toArray(URL[]::new);
      Thread thread = Thread.currentThread();
      thread.setContextClassLoader(new URLClassLoader(urls, thread.getContextClassLoader()));
    }
  }

  private static URL url(File file) {
    requireJar(file);
    try {
      return file.toURI().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void requireJar(File file) {
    try (ZipFile jar = new ZipFile(file)) {
      if (jar.size() == 0) {
        throw new IOException("it is empty");
      }
    } catch (IOException e) {
      throw new InputException(
          "--jars: "
              + file
              + (file.exists() ? " is not a jar" : " does not exist")
              + "; check the path");
    }
  }
}
