package org.visweep.problem.spec;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.SeededValue;
import org.visweep.problem.Space;

/** The vectors, matrices and numbers that one set is made of, as they are read from its keys. */
final class SetData {
  final ProblemKeys keys;
  final Space space;
  private final Map<String, SeededValue<Matrix>> pieces = new LinkedHashMap<>();
  private boolean isRandom;
  private long bytes;

  SetData(ProblemKeys keys, Space space) {
    this.keys = keys;
    this.space = space;
  }

  /** The point under {@code key}. */
  SeededValue<DenseVector> point(String key) {
    return vector(key, VectorKeys.read(keys, key, space));
  }

  /** The point under {@code key}, whose entries may be infinite, or else all {@code absent}. */
  SeededValue<DenseVector> bound(String key, double absent) {
    return keys.has(key)
        ? vector(
            key, VectorKeys.read(keys, key, keys.node(key), space, value -> !Double.isNaN(value)))
        : SeededValue.fixed(space.filled(absent));
  }

  /** The number under {@code key}, or else {@code absent}. */
  SeededValue<Double> number(String key, NumberKeys.Allowed allowed, double absent) {
    if (keys.has(key)) {
      return number(key, allowed);
    }
    keys.keep(key, new KeyValue.Real(absent));
    return keep(
        key, SeededValue.fixed(absent), value -> new DenseMatrix(1, 1, new double[] {value}));
  }

  SeededValue<Double> number(String key, NumberKeys.Allowed allowed) {
    return keep(
        key,
        NumberKeys.drawn(keys, key, space, allowed),
        value -> new DenseMatrix(1, 1, new double[] {value}));
  }

  SeededValue<DenseVector> vector(String key, SeededValue<DenseVector> vector) {
    return keep(key, vector, ProblemGenerator::column);
  }

  SeededValue<Matrix> matrix(String key, SeededValue<Matrix> matrix) {
    return keep(key, matrix, value -> value);
  }

  private <T> SeededValue<T> keep(String key, SeededValue<T> piece, Function<T, Matrix> shown) {
    pieces.put(key, new SeededValue<>(piece.isRandom(), seed -> shown.apply(piece.at(seed))));
    dependOnSeed(piece.isRandom());
    return piece;
  }

  /** Adds the pieces of a {@code part}, under its {@code name}. */
  void addAll(String name, SetData part) {
    part.pieces.forEach((key, piece) -> pieces.put(name + "_" + key, piece));
    dependOnSeed(part.isRandom);
    reserve(part.bytes);
  }

  void dependOnSeed(boolean does) {
    isRandom |= does;
  }

  void reserve(long more) {
    bytes += more;
  }

  boolean isRandom() {
    return isRandom;
  }

  long bytes() {
    return bytes;
  }

  Map<String, Matrix> at(long seed) {
    Map<String, Matrix> data = new LinkedHashMap<>();
    pieces.forEach((key, piece) -> data.put(key, piece.at(seed)));
    return data;
  }
}
