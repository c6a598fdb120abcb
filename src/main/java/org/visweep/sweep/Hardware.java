package org.visweep.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.visweep.input.Resources;

/** What a report says about where its runs were timed. */
final class Hardware {
  private Hardware() {}

  /** Of a sweep without Spark. */
  static Map<String, String> describe() {
    return describe("not used", "");
  }

  static Map<String, String> describe(SparkSession spark) {
    return describe(
        spark.version() + ", " + spark.sparkContext().master().replaceFirst("://.*", " cluster"),
        spark.sparkContext().isLocal() ? "" : "driver's ");
  }

  private static Map<String, String> describe(String spark, String whose) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("visweep", Resources.version());
    facts.put("Spark", spark);
    facts.put(
        whose + "processor",
        processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
    facts.put(
        whose + "system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    facts.put(whose + "Java", Runtime.version().toString());
    return facts;
  }

  private static String processor() {
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse("unknown");
    } catch (IOException e) {
      return "unknown";
    }
  }
}
