package org.visweep.problem.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.spark.ml.linalg.DenseVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.input.Encodings;
import org.visweep.input.InputException;
import org.visweep.input.Source;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.Operator;
import org.visweep.set.ConvexSet;

class TrafficTest {
  private static final String END = "<END OF METADATA>\n";

  @Test
  void siouxFallsReachesItsPublishedFlows() throws IOException {
    Traffic traffic = published("SiouxFalls");
    DenseVector x = goldenRatio(traffic, 6000);
    List<String> rows = Files.readAllLines(collection().resolve("SiouxFalls_flow.tntp"));
    List<LinkFlow> links = traffic.linkFlows(x);
    assertThat(links).hasSize(76);
    for (int k = 0; k < links.size(); k++) {
      String[] row = rows.get(k + 1).split("\\s+", -1);
      assertThat(links.get(k).from() + " " + links.get(k).to()).isEqualTo(row[0] + " " + row[1]);
      assertThat(links.get(k).flow()).isCloseTo(Double.parseDouble(row[2]), withinPercentage(1e-2));
    }
    assertThat(traffic.metrics(x).get("beckmann"))
        .isCloseTo(4_231_335.287107, withinPercentage(1e-7));
  }

  @Test
  void braessReachesItsKnownFlows() throws IOException {
    Traffic traffic = published("Braess");
    DenseVector x = goldenRatio(traffic, 500);
    assertThat(flows(traffic, x)).containsExactly(new double[] {4, 2, 2, 2, 4}, within(1e-7));
    assertThat(image(traffic.operator(), x.values()))
        .containsExactly(new double[] {92, 92, 92}, within(1e-6));
  }

  @Test
  void easternMassachusettsClosesItsGap() throws IOException {
    Traffic traffic = published("EMA");
    assertThat(traffic.metrics(goldenRatio(traffic, 20_000)).get("relative_gap"))
        .isCloseTo(0, within(1e-7));
  }

  @Test
  void theTownClosesItsGap() throws IOException {
    Traffic traffic = read(Path.of("jobs", "data"), "town");
    assertThat(traffic.metrics(traffic.start()).get("relative_gap")).isGreaterThan(0.01);
    assertThat(traffic.metrics(goldenRatio(traffic, 3000)).get("relative_gap"))
        .isCloseTo(0, within(1e-10));
  }

  /** Costs of 1 + f and 2 + f are equal at flows of 3 and 2. */
  @Test
  void twoParallelRoadsMatchTheirClosedForm() {
    Traffic traffic = of(END + "1 2 1 0 1 1 1;\n1 2 2 0 2 1 1", END + "Origin 1\n2 : 5");
    assertThat(traffic.start().values()).containsExactly(5, 0);
    assertThat(traffic.metrics(traffic.start()))
        .isEqualTo(Map.of("relative_gap", 2 / 3.0, "beckmann", 17.5));
    assertThat(traffic.linkFlows(new DenseVector(new double[] {3, 2})))
        .containsExactly(new LinkFlow(1, 2, 3, 4), new LinkFlow(1, 2, 2, 4));
    assertThat(image(traffic.operator().forThread(), new double[] {-7, 1})).containsExactly(1, 3);
    assertThat(traffic.metrics(new DenseVector(new double[] {Double.NaN, 1})).get("relative_gap"))
        .isNaN();
  }

  @Test
  void noRouteTakesALinkWithoutCapacityOrWithAnInfiniteTime() {
    String links = "1 2 0 1 2 0.15 4;\n1 2 9 0 inf 0.15 4;\n1 2 0 0\t\t0.15 4;\n1 2 1 0 7 0 1;";
    Traffic traffic = of("<NUMBER OF LINKS> 4\n" + END + links, END + "Origin 1\n2 : 5");
    assertThat(traffic.linkFlows(traffic.start())).containsExactly(new LinkFlow(1, 2, 5, 7));
    assertThat(traffic.data().describeNetwork()).startsWith("1 link and 3 closed");
  }

  @Test
  void aLinkThatTakesNoTimeNeedsNoCapacity() {
    Traffic traffic = of(END + "1 2 0 0.75 0.0 0.15 4;", END + "Origin 1\n2 : 5");
    assertThat(traffic.linkFlows(traffic.start())).containsExactly(new LinkFlow(1, 2, 5, 0));
  }

  @Test
  void aCriticalSpeedIsNoToll() {
    String heading = "~ from to capacity length time b power speed critical_speed lanes\n";
    Traffic traffic = of(END + heading + "1 2 1 0 7 0 1 55 42.9 2;", END + "Origin 1\n2 : 5");
    assertThat(traffic.linkFlows(traffic.start())).containsExactly(new LinkFlow(1, 2, 5, 7));
  }

  @Test
  void noRoutePassesThroughAZone() {
    String links = END + "1 3 1 0 1 0 1;\n3 2 1 0 1 0 1;\n1 4 1 0 9 1 4;\n4 2 1 0 9 1 4;";
    String trips = END + "Origin 1\n2 : 5; 3 : 1;\nOrigin 3\n2 : 2;";
    Traffic zoned = of("<FIRST THRU NODE> 4\n" + links, trips);
    assertThat(zoned.dim()).isEqualTo(3);
    assertThat(flows(zoned, zoned.start())).containsExactly(1, 2, 5, 5);
    Traffic open = of("<FIRST THRU NODE> 1\n" + links, trips);
    assertThat(flows(open, open.start())).containsExactly(6, 7, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 2", "501, 77, 702", "-3, 0, 3", "9000000001, 5, 999999999999999"})
  void nodesMayHaveAnyNumbers(long start, long middle, long end) {
    Traffic traffic =
        of(
            "<NUMBER OF NODES> 3\n<FIRST THRU NODE> 1\n"
                + END
                + "%d %d 1 0 1 1 1;\n%2$d.0 %d 1 0 2 0 1;".formatted(start, middle, end),
            "<NUMBER OF ZONES> 2\n" + END + "Origin %d\n%d : 5".formatted(start, end));
    assertThat(traffic.linkFlows(traffic.start()))
        .containsExactly(new LinkFlow(start, middle, 5, 6), new LinkFlow(middle, end, 5, 2));
  }

  @Test
  void aGridOfAThousandLinksAndFifteenHundredPairsIsBuilt() {
    Random random = new Random(1);
    StringBuilder links = new StringBuilder(END);
    for (int node = 0; node < 17 * 17; node++) {
      for (int next : new int[] {node % 17 < 16 ? node + 1 : -1, node < 16 * 17 ? node + 17 : -1}) {
        if (next >= 0) {
          String costs =
              " " + random.nextInt(500, 1500) + " 1 " + random.nextDouble(1, 3) + " 0.15 4;\n";
          links
              .append((node + 1) + " " + (next + 1) + costs)
              .append((next + 1) + " " + (node + 1) + costs);
        }
      }
    }
    StringBuilder trips = new StringBuilder(END);
    for (int origin = 0; origin < 40; origin++) {
      trips.append("Origin ").append(7 * origin + 1).append('\n');
      for (int destination = 0; destination < 40; destination++) {
        trips.append(7 * destination + 1).append(" : ").append(random.nextInt(10, 80)).append(';');
      }
    }

    Traffic traffic = of(links.toString(), trips.toString());
    assertThat(traffic.linkFlows(traffic.start())).hasSize(1088);
    assertThat(traffic.metrics(goldenRatio(traffic, 1000)).get("relative_gap"))
        .isBetween(0.0, 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 2 1 0 1 1 1                       | @Origin 1/2:5         | net:1:1: a TNTP file starts with
          @1 2 1 0 1 1;                       | @Origin 1/2:5         | net:2:12: the power should stand here
          @1 2 1,5 0 1 1 1                    | @Origin 1/2:5         | net:2:5: the capacity should stand here
          @1 2 0 0 1 1 1                      | @Origin 1/2:5         | net:2:5: this closes the link, and no open route leads from 1 to 2
          @1 3 1 0 1 1 1/3 2 1 0 inf 1 1      | @Origin 1/2:5         | net:3:9: this closes the link
          @1 2 1 0 1 1 1 0 0/1 2 1 0 1 1 0 0  | @Origin 1/2:5         | net:3:1: this link has 8 columns
          <TOLL FACTOR> 2/<TOLL FACTOR> 3/@1  | @Origin 1/2:5         | net:2:15: line 1 gives another value
          @1 2 1 0 1 1 900                    | @Origin 1/2:5         | from 1 to 2 is out of range
          <NUMBER OF LINKS> 2/@1 2 1 0 1 1 1  | @Origin 1/2:5         | net:1:19: the file lists 1 links
          <NUMBER OF NODES> 1/@1 2 1 0 1 1 1  | @Origin 1/2:5         | net:3:3: with 2, the file has more than the 1 that <NUMBER OF NODES>
          <TOLL FACTOR> 2/@1 2 1 0 1 1 1      | @Origin 1/2:5         | net:3:14: the toll, in column 9, should stand here
          <TOLL FACTOR> -2/@1 2 1 0 1 1 1     | @Origin 1/2:5         | net:1:15: <TOLL FACTOR> should stand here
          @1.5 2 1 0 1 1 1                    | @Origin 1/2:5         | net:2:1: the link's first node should stand here
          @1 2 1 0 1 1 1                      | <NUMBER OF ZONES> 1/@Origin 1/2:5 | trips:4:1: with 2, the file has more than the 1
          @Origin 1/2:5                       | @1 2 1 0 1 1 1        | this is a trips file
          @1 2 1 0 1 1 1                      | @Origin 2/1:5         | trips:3:1: no route leads from 2 to 1
          @1 2 1 0 1 1 1                      | @Origin 1/7:5         | no route leads from 1 to 7
          @1 2 1 0 1 1 1                      | @Origin 1/2:5;/2:1    | trips:4:1: line 3 has a flow for this pair
          @1 2 1 0 1 1 1                      | @Origin 1/2:-5        | trips:3:3: the flow should stand here
          @1 2 1 0 1 1 1                      | @Origin 1/2 5         | a colon should stand here
          @1 2 1 0 1 1 1                      | @Origin 1/1:5; 2:0    | no flow goes from one zone to another
          @1 2 1 0 1 1 1                      | <TOTAL OD FLOW> 9/@Origin 1/2:5 | the flows add up to 5.0
          """)
  void aMistakeIsNamedWithItsPlace(String network, String trips, String message) {
    assertThatThrownBy(
            () ->
                of(
                    network.replace("@", END).replace('/', '\n'),
                    trips.replace("@", END).replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** The adaptive golden ratio algorithm of Malitsky (2020), with phi = 1.5. */
  private static DenseVector goldenRatio(Traffic traffic, int iterations) {
    Operator operator = traffic.operator();
    ConvexSet set = traffic.set().forRun();
    double[] x = traffic.start().values();
    double[] average = x.clone();
    double[] value = image(operator, x);
    double[] before = step(set, x, 1e-6, value);
    double[] valueBefore = image(operator, before);
    double step = 1;
    double theta = 1;
    for (int n = 0; n < iterations; n++) {
      double inverseSlope =
          VectorMath.distance(x, before) / VectorMath.distance(value, valueBefore);
      double bound =
          inverseSlope > 0 ? 1.5 * theta / (4 * step) * inverseSlope * inverseSlope : step;
      double next = Math.min(Math.min(step * 10 / 9, bound), 1e6);
      theta = 1.5 * next / step;
      step = next;
      VectorMath.addMultiple(0.5, x, average);
      VectorMath.scale(1 / 1.5, average);
      before = x;
      valueBefore = value;
      x = step(set, average, step, value);
      value = image(operator, x);
    }
    return new DenseVector(x);
  }

  private static double[] step(ConvexSet set, double[] from, double length, double[] direction) {
    double[] point = from.clone();
    VectorMath.addMultiple(-length, direction, point);
    return image(set::project, point);
  }

  private static double[] image(Operator operator, double[] x) {
    DenseVector result = VectorMath.zeros(x.length);
    operator.apply(new DenseVector(x), result);
    return result.values();
  }

  private static double[] flows(Traffic traffic, DenseVector x) {
    return traffic.linkFlows(x).stream().mapToDouble(LinkFlow::flow).toArray();
  }

  private static Traffic of(String network, String trips) {
    return Networks.of(new Source("net", network), new Source("trips", trips));
  }

  private static Path collection() {
    String folder = System.getenv("VISWEEP_TNTP");
    assumeTrue(
        folder != null,
        "VISWEEP_TNTP does not name a folder of TNTP files, whose terms keep them out of the"
            + " project");
    return Path.of(folder);
  }

  private static Traffic published(String name) throws IOException {
    return read(collection(), name);
  }

  private static Traffic read(Path folder, String name) throws IOException {
    return Networks.of(
        Encodings.decode("net", Files.readAllBytes(folder.resolve(name + "_net.tntp"))),
        Encodings.decode("trips", Files.readAllBytes(folder.resolve(name + "_trips.tntp"))));
  }
}
