package org.visweep.problem.spec;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.problem.GeneratedInstance;
import org.visweep.problem.Instance;
import org.visweep.problem.Operator;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.Space;
import org.visweep.problem.traffic.CostFactors;
import org.visweep.problem.traffic.Traffic;
import org.visweep.set.ConvexSet;

/** Wardrop's user equilibrium on a road network from TNTP files. */
record TrafficGenerator(Traffic traffic, Operator operator) implements ProblemGenerator {
  private static final String TOLL = "toll_factor";
  private static final String DISTANCE = "distance_factor";
  private static final String JUNCTIONS = "junctions";

  static TrafficGenerator read(ProblemKeys keys) {
    keys.mapping().require("network", "the TNTP file of the links");
    keys.mapping().require("trips", "the TNTP file of the demand");
    CostFactors given = new CostFactors(factor(keys, TOLL), factor(keys, DISTANCE));
    Node.Scalar network = keys.file("network");
    Node.Scalar trips = keys.file("trips");
    Traffic traffic = keys.files().all().traffic(network, trips, given, ignoresJunctions(keys));
    keys.files().describe(network, traffic.data().describeNetwork());
    keys.files().describe(trips, traffic.data().describeTrips());
    keepFactor(keys, TOLL, traffic.data().tollFactor());
    keepFactor(keys, DISTANCE, traffic.data().distanceFactor());
    return new TrafficGenerator(traffic, traffic.operator());
  }

  private static boolean ignoresJunctions(ProblemKeys keys) {
    if (keys.has(JUNCTIONS)
        && !(keys.node(JUNCTIONS) instanceof Node.Scalar word && word.text().equals("ignore"))) {
      throw keys.node(JUNCTIONS)
          .error("'junctions' can only be 'ignore'; write that, or remove it");
    }
    return keys.has(JUNCTIONS);
  }

  private static OptionalDouble factor(ProblemKeys keys, String key) {
    if (!keys.has(key)) {
      return OptionalDouble.empty();
    }
    double value = keys.names().withoutSpace().number(Formula.parse(keys.node(key)));
    if (!(value >= 0 && Double.isFinite(value))) {
      throw keys.node(key)
          .error("'" + key + "' is " + value + "; it must be 0 or more, and finite");
    }
    return OptionalDouble.of(value);
  }

  /** The factor in force counts, wherever it is stated; one of 0 is the same as none. */
  private static void keepFactor(ProblemKeys keys, String key, double value) {
    if (value != 0) {
      keys.keep(key, new KeyValue.Real(value));
    }
  }

  @Override
  public Space space() {
    return Space.of(traffic.dim());
  }

  @Override
  public GeneratedInstance generate(long seed, ConvexSet set) {
    return GeneratedInstance.of(
        Instance.of(traffic.dim(), operator)
            .withSet(traffic.set())
            .withStart(traffic.start())
            .withMetrics(traffic::metrics));
  }

  /** A row for each link: its two nodes, its flow and its cost. */
  @Override
  public Map<String, Matrix> meaning(DenseVector x) {
    double[] rows =
        traffic.linkFlows(x).stream()
            .flatMapToDouble(
                link ->
                    DoubleStream.of(
                        (double) link.from(), (double) link.to(), link.flow(), link.cost()))
            .toArray();
    return Map.of("link_flows", new DenseMatrix(rows.length / 4, 4, rows, true));
  }
}
