package org.visweep.problem;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.DataMatrix;
import org.visweep.input.Digest;
import org.visweep.input.Encodings;
import org.visweep.input.MatrixFiles;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.SourceFiles;
import org.visweep.problem.traffic.CostFactors;
import org.visweep.problem.traffic.RouteSupply;
import org.visweep.problem.traffic.Traffic;
import org.visweep.problem.traffic.TrafficData;

/** The data files of one job, each parsed and hashed once however many problems name it. */
public final class DataFiles {
  private record Reference(String path, @Nullable String variable) {
    static Reference of(String text) {
      int mark = text.lastIndexOf('#');
      return mark >= 0 && MatrixFiles.isDataFile(text.substring(0, mark))
          ? new Reference(text.substring(0, mark), text.substring(mark + 1))
          : new Reference(text, null);
    }
  }

  private final SourceFiles files;
  private final RouteSupply routes;
  private final Map<String, DataMatrix> matrices = new HashMap<>();
  private final Map<String, DenseVector> vectors = new HashMap<>();
  private final Map<String, Traffic> networks = new HashMap<>();
  private final Map<String, String> digests = new HashMap<>();

  /** The data behind {@code files}, whose road networks get their {@code routes} from a supply. */
  public DataFiles(SourceFiles files, RouteSupply routes) {
    this.routes = routes;
    this.files = files;
  }

  DataMatrix matrix(Node.Scalar name) {
    Reference file = Reference.of(name.text());
    return matrices.computeIfAbsent(
        name.text(),
        unused -> new DataMatrix(MatrixFiles.matrix(shown(file), bytes(name), file.variable())));
  }

  DenseVector vector(Node.Scalar name) {
    Reference file = Reference.of(name.text());
    return vectors.computeIfAbsent(
        name.text(), unused -> MatrixFiles.vector(shown(file), bytes(name), file.variable()));
  }

  Traffic traffic(Node.Scalar network, Node.Scalar trips, CostFactors given) {
    return networks.computeIfAbsent(
        network.text() + "\n" + trips.text() + "\n" + given,
        unused -> {
          TrafficData data = TrafficData.read(text(network), text(trips), given);
          String factors =
              Digest.exact(data.tollFactor()) + " " + Digest.exact(data.distanceFactor());
          return routes.traffic(data, digest(network) + digest(trips) + factors);
        });
  }

  /** What stands for the file in a run's id: its content, not its path. */
  String digest(Node.Scalar name) {
    return digests.computeIfAbsent(
        name.text(), text -> Digest.of(bytes(name)) + "#" + Reference.of(text).variable());
  }

  private Source text(Node.Scalar name) {
    return Encodings.decode(files.resolve(name.text()), bytes(name)).partOf(files.reading());
  }

  private String shown(Reference file) {
    return files.resolve(file.path());
  }

  private byte[] bytes(Node.Scalar name) {
    return files.data(Reference.of(name.text()).path(), name);
  }
}
