package org.visweep.report.summary;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.jspecify.annotations.Nullable;
import org.visweep.input.Digest;
import org.visweep.job.RunList;
import org.visweep.job.RunSpec;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.Operator;
import org.visweep.problem.spec.ProblemDefinition;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.report.summary.ConfigurationSummary.Run;

/**
 * What figures need of a run's problem. With the job at hand it is computed, and then stored in the
 * results folder, from which a later report takes it.
 */
public final class FigureData {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Stored NOTHING = new Stored(0, 0, new double[0]);

  /** A matrix, by columns. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Stored(int rows, int columns, double[] values) {
    static Stored of(Matrix matrix) {
      return new Stored(matrix.numRows(), matrix.numCols(), matrix.toArray());
    }
  }

  private final @Nullable RunList runs;
  private final Map<String, Stored> known;

  private FigureData(@Nullable RunList runs, Map<String, Stored> known) {
    this.runs = runs;
    this.known = new TreeMap<>(known);
  }

  /** The data of the problems of these {@code runs}. */
  public static FigureData of(RunList runs) {
    return new FigureData(runs, Map.of());
  }

  /** The data that {@link #packed} gave; none if {@code bytes} are empty or damaged. */
  public static FigureData unpack(byte[] bytes) {
    try (InputStream json = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return new FigureData(
          null, JSON.readValue(json, new TypeReference<Map<String, Stored>>() {}));
    } catch (IOException unreadable) {
      return new FigureData(null, Map.of());
    }
  }

  /** All that figures have asked for, as a file's content; empty if that is nothing. */
  public byte[] packed() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (!known.isEmpty()) {
      try (OutputStream json = new GZIPOutputStream(bytes)) {
        JSON.writeValue(json, known);
      }
    }
    return bytes.toByteArray();
  }

  /** The datum {@code name} of the instance of {@code run}. */
  public Optional<Matrix> datum(Run run, String name) {
    return find(run, "datum " + name, spec -> spec.problem().data(spec.seed()).get(name));
  }

  /** What every inner product on the problem of {@code configuration} is multiplied by. */
  public Optional<Double> weight(ConfigurationSummary configuration) {
    if (configuration.key("space").isEmpty() && configuration.key("problem.space").isEmpty()) {
      int dim = Integer.parseInt(configuration.key("dim"));
      return Optional.of(ProblemDefinition.weight(configuration.key("problem"), dim));
    }
    return find(configuration.runs().get(0), "weight", FigureData::weight)
        .map(one -> one.apply(0, 0));
  }

  private static Matrix weight(RunSpec run) {
    return new DenseMatrix(1, 1, new double[] {run.problem().draw(run.seed()).space().weight()});
  }

  /** The points {@code t} at which its problem samples a function, if it does. */
  public Optional<double[]> grid(Run run) {
    return find(run, "grid", FigureData::grid).map(Matrix::toArray);
  }

  private static @Nullable Matrix grid(RunSpec run) {
    ProblemSpec problem = run.problem();
    Matrix t =
        problem.draw(run.seed()).space().isFunctions() ? problem.data(run.seed()).get("t") : null;
    return t != null && t.numRows() == problem.dim() && t.numCols() == 1 ? t : null;
  }

  /** {@code F} at each of {@code points}, as columns, which are NaN where it has no value. */
  public Optional<Matrix> field(Run run, List<DenseVector> points) {
    return find(run, "field " + Digest.of(points.toString()), spec -> field(spec, points));
  }

  private static Matrix field(RunSpec run, List<DenseVector> points) {
    Operator shared = run.problem().draw(run.seed()).instance().operator();
    int dim = run.problem().dim();
    double[] images = new double[dim * points.size()];
    for (int k = 0; k < points.size(); k++) {
      DenseVector image = VectorMath.zeros(dim);
      try {
        shared.forThread().apply(points.get(k).copy(), image);
      } catch (RuntimeException outsideItsDomain) {
        Arrays.fill(image.values(), Double.NaN);
      }
      System.arraycopy(image.values(), 0, images, k * dim, dim);
    }
    return new DenseMatrix(dim, points.size(), images);
  }

  private Optional<Matrix> find(Run run, String what, Function<RunSpec, @Nullable Matrix> compute) {
    String key = run.id() + " " + what;
    if (runs != null && !known.containsKey(key)) {
      known.put(key, spec(runs, run).map(compute).map(Stored::of).orElse(NOTHING));
    }
    return Optional.ofNullable(known.get(key))
        .filter(stored -> stored.rows() > 0)
        .map(stored -> new DenseMatrix(stored.rows(), stored.columns(), stored.values()));
  }

  private static Optional<RunSpec> spec(RunList runs, Run run) {
    return runs.onSeed(run.seed()).filter(spec -> spec.id().equals(run.id())).findFirst();
  }
}
