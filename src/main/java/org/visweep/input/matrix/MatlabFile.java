package org.visweep.input.matrix;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.Encodings;
import org.visweep.input.InputException;

/** Tells MATLAB's binary formats apart. */
final class MatlabFile {
  private static final String LEVEL_FIVE = "MATLAB 5.0";
  private static final String HDF = "MATLAB 7.3";

  private MatlabFile() {}

  static boolean recognises(String name, byte[] bytes) {
    // A file of level 4 has no header, but a zero among its first bytes, unlike text in UTF-16.
    boolean levelFour =
        name.toLowerCase(Locale.ROOT).endsWith(".mat")
            && bytes.length > 4
            && bytes[2] == 0
            && (bytes[3] == 0 || bytes[1] == 0);
    return levelFour
        || List.of(LEVEL_FIVE, HDF, "\211HDF", "Octave-1-").stream()
            .anyMatch(start -> Encodings.startsWith(bytes, start));
  }

  static Matrix read(String name, byte[] bytes, List<String> words) throws IOException {
    if (Encodings.startsWith(bytes, LEVEL_FIVE)) {
      return Variable.choose(name, MatlabVariable.list(name, bytes), words);
    }
    if (Encodings.startsWith(bytes, HDF)) {
      return Variable.choose(name, HdfVariable.list(bytes), words);
    }
    throw new InputException(
        name
            + ": the formats -v4, -binary and -hdf5 cannot be read; save the file again with"
            + " save(..., '-v7')");
  }
}
