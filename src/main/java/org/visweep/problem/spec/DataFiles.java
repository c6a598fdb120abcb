package org.visweep.problem.spec;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import org.visweep.input.Decompression;
import org.visweep.input.Digest;
import org.visweep.input.Encodings;
import org.visweep.input.FileReference;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.SourceFiles;
import org.visweep.input.matrix.MatrixFiles;
import org.visweep.problem.traffic.CostFactors;
import org.visweep.problem.traffic.PlaceholderRoutes;
import org.visweep.problem.traffic.RouteSupply;
import org.visweep.problem.traffic.Traffic;
import org.visweep.problem.traffic.TrafficData;

/** The data files of one job, each parsed and hashed once however many problems name it. */
public final class DataFiles {
  private record Model(String path, Class<?> kind) {}

  private record Request(String text, boolean isVector) {}

  private final SourceFiles files;
  private final RouteSupply routes;
  private final DoubleSupplier maxSeconds;
  private final Map<Request, List<MatrixFile>> readings = new HashMap<>();
  private final Map<String, Traffic> networks = new HashMap<>();
  private final Map<Model, Object> models = new HashMap<>();
  private final Map<String, String> digests = new HashMap<>();

  /** The data behind {@code files}, whose road networks get their {@code routes} from a supply. */
  public DataFiles(SourceFiles files, RouteSupply routes, DoubleSupplier maxSeconds) {
    this.maxSeconds = maxSeconds;
    this.routes = routes;
    this.files = files;
  }

  /** Those of a problem that comes from no job. */
  public static DataFiles none() {
    return new DataFiles(
        SourceFiles.of(Path.of("job.yaml"), "{}".getBytes(StandardCharsets.UTF_8)),
        new PlaceholderRoutes(1),
        () -> Double.POSITIVE_INFINITY);
  }

  /** The job's limit on a run, and so on one call of the code among its files. */
  double maxSeconds() {
    return maxSeconds.getAsDouble();
  }

  public SourceFiles sources() {
    return files;
  }

  /**
   * The model of a {@code kind} that a {@code reader} makes of a file's path and its unpacked
   * bytes.
   */
  <T> T model(Node.Scalar name, Class<T> kind, BiFunction<String, byte[], T> reader) {
    return kind.cast(
        models.computeIfAbsent(
            new Model(shown(name), kind),
            unused -> reader.apply(shown(name), Decompression.gunzip(shown(name), bytes(name)))));
  }

  /** The ways to read a file of numbers, the usual one first. */
  List<MatrixFile> readings(Node.Scalar name, boolean isVector) {
    return readings.computeIfAbsent(
        new Request(name.text(), isVector),
        unused -> {
          List<String> words = FileReference.of(name.text()).words();
          MatrixFiles.Content content = MatrixFiles.read(shown(name), bytes(name), words, isVector);
          String part = digest(name) + "#" + content.part();
          return content.readings().stream()
              .map(
                  reading ->
                      new MatrixFile(shown(name), part + " " + reading.fingerprint(), reading))
              .toList();
        });
  }

  public Traffic traffic(
      Node.Scalar network, Node.Scalar trips, CostFactors given, boolean ignoresJunctions) {
    return networks.computeIfAbsent(
        network.text() + "\n" + trips.text() + "\n" + given + ignoresJunctions,
        unused -> {
          TrafficData data = TrafficData.read(text(network), text(trips), given, ignoresJunctions);
          String factors =
              Digest.exact(data.tollFactor()) + " " + Digest.exact(data.distanceFactor());
          return routes.traffic(data, digest(network) + digest(trips) + factors);
        });
  }

  /** What stands for a whole file in a run's id: its content, not its path. */
  String digest(Node.Scalar name) {
    return digests.computeIfAbsent(shown(name), unused -> Digest.of(bytes(name)));
  }

  private Source text(Node.Scalar name) {
    return Encodings.decode(shown(name), Decompression.gunzip(shown(name), bytes(name)))
        .partOf(files.reading());
  }

  private String shown(Node.Scalar name) {
    return files.resolve(FileReference.of(name.text()).path());
  }

  private byte[] bytes(Node.Scalar name) {
    return files.data(FileReference.of(name.text()).path(), name);
  }
}
