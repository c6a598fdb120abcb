package org.visweep.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.visweep.input.Decompression;
import org.visweep.input.Encodings;
import org.visweep.input.InputException;
import org.visweep.input.Source;
import org.visweep.problem.traffic.Networks;
import org.visweep.problem.traffic.Traffic;

/**
 * Reads any bytes as a network, a line {@code ====} and trips, and builds their problem. After
 * {@code gzip:} they are compressed first.
 */
public final class TntpFuzzer {
  private TntpFuzzer() {}

  /** The entry point that Jazzer calls. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    byte[] file = MatrixFuzzer.pack(new String(bytes, StandardCharsets.ISO_8859_1));
    Traffic traffic;
    try {
      String[] files =
          Encodings.decode("both", Decompression.gunzip("both", file)).text().split("====\n", 2);
      traffic =
          Networks.of(new Source("net", files[0]), new Source("trips", files[files.length - 1]));
    } catch (InputException refusal) {
      return;
    }
    if (!traffic.metrics(traffic.start()).values().stream().allMatch(Double::isFinite)) {
      throw new AssertionError("a network was accepted whose metrics are not finite");
    }
  }
}
