package org.visweep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/**
 * Where {@code spark-submit} enters the jar. It is compiled for Java 8 and loads none of Spark, so
 * that it can say in a sentence if either is too old.
 */
public final class VersionGate {
  private VersionGate() {}

  /** Runs {@link Main}, or exits. */
  public static void main(String[] arguments) throws IOException {
    String java = System.getProperty("java.specification.version");
    String spark = sparkVersion();
    if (isBefore(java, 17, 0) || (spark != null && isBefore(spark, 3, 5))) {
      System.err.println(
          "visweep needs Spark 3.5 or later on Java 17 or later, and this is "
              + (spark == null ? "" : "Spark " + spark + " on ")
              + "Java "
              + java
              + ".");
      System.exit(2);
    }
    Main.main(arguments);
  }

  private static String sparkVersion() throws IOException {
    Properties build = new Properties();
    try (InputStream file =
        VersionGate.class.getResourceAsStream("/spark-version-info.properties")) {
      if (file != null) {
        build.load(file);
      }
    }
    return build.getProperty("version");
  }

  private static boolean isBefore(String version, int major, int minor) {
    String[] numbers = (version + ".0").split("\\D+", -1);
    int first = Integer.parseInt(numbers[0]);
    return first < major || (first == major && Integer.parseInt(numbers[1]) < minor);
  }
}
