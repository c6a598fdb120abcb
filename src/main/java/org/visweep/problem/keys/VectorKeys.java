package org.visweep.problem.keys;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.input.Node;
import org.visweep.problem.Seeded;
import org.visweep.problem.Space;

/** Reads a key whose value is a point: a number, a list, a file or a formula. */
public final class VectorKeys {
  private VectorKeys() {}

  /** A point of the {@code space}, all of whose entries are finite. */
  public static Seeded<DenseVector> read(ProblemKeys keys, String key, Space space) {
    return read(keys, key, keys.node(key), space, Double::isFinite);
  }

  /** The value {@code node} as a point of the {@code space}. */
  public static Seeded<DenseVector> read(
      ProblemKeys keys, String key, Node node, Space space, DoublePredicate allowed) {
    boolean isFile = ProblemKeys.isFile(node);
    Seeded<DenseVector> written =
        isFile
            ? Seeded.fixed(keys.matrixFile(key, node, true).vector())
            : DrawnVectors.of(keys.formula(key, node), keys.path(key), space);
    DenseVector sample = written.at(0);
    if (sample.size() != space.dim() && (sample.size() != 1 || isFile)) {
      throw node.error(
          "'%s' has %d entries, but %d are needed; give that many, or one number for all"
              .formatted(key, sample.size(), space.dim()));
    }
    if (!Arrays.stream(sample.values()).allMatch(allowed)) {
      throw node.error("'" + key + "' has an entry that is infinite or not a number; correct it");
    }
    return Seeded.from(seed -> space.spread(written.at(seed)), written);
  }
}
