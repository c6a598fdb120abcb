package org.visweep.problem.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.job.Jobs;

/**
 * Ten travellers choose between a road of cost 1 + f / 10 and length 20, and one of cost 1.5,
 * length 1 and toll 2.
 */
class CostFactorsTest {
  @TempDir Path folder;
  private String links = "1 2 10 20 1 1 1 0 0 1 ;\n1 2 10 1 1.5 0 1 0 2 1 ;";

  private Job job(String inNetwork, String inTrips, String keys) throws IOException {
    String end = "\n<END OF METADATA>\n";
    Files.writeString(folder.resolve("net.tntp"), inNetwork + end + links);
    Files.writeString(folder.resolve("trips.tntp"), inTrips + end + "Origin 1\n2 : 10;");
    String text =
        "problems: {name: traffic, network: net.tntp, trips: trips.tntp, %s}\nmethods: khobotov";
    return JobSource.of(
            Files.writeString(folder.resolve("j.yaml"), text.formatted(keys)), List.of())
        .read();
  }

  /** The first road takes 5 with no factor, 0 at 0.04 a length, and 7 at 0.1 a unit of toll. */
  @ParameterizedTest
  @CsvSource({
    "'', '', 'toll_factor: 0', 13.75",
    "<DISTANCE FACTOR> 0.04, <TOLL FACTOR> 0, '', 15.4",
    "<TOLL FACTOR> 0, <DISTANCE_FACTOR> 0.04, '', 15.4",
    "'', '', 'toll_factor: 0, distance_factor: 0.04', 15.4",
    "<DISTANCE FACTOR> 0.04, '', 'toll_factor: 0, distance_factor: 0', 13.75",
    "<TOLL FACTOR> 0.1, '', '', 14.55",
    "<TOLL FACTOR> 5, '', 'toll_factor: 1 / 10', 14.55"
  })
  void theJobOrEitherFileMayStateAFactor(
      String inNetwork, String inTrips, String keys, double beckmann) throws IOException {
    assertThat(Jobs.solve(job(inNetwork, inTrips, keys), 1).get(0).outcome().metrics())
        .hasEntrySatisfying(
            "beckmann", value -> assertThat(value).isCloseTo(beckmann, within(1e-5)));
  }

  @Test
  void aFactorIsPartOfTheId() throws IOException {
    String stated = "<TOLL FACTOR> 0.01";
    Job priced = job("", stated, "");
    Job free = job("", stated, "toll_factor: 0");
    assertThat(priced.run(0).problem().dim()).isEqualTo(free.run(0).problem().dim());
    assertThat(priced.run(0).id()).isNotEqualTo(free.run(0).id());
  }

  @Test
  void tollsWithoutAFactorAreRefused() {
    assertThatThrownBy(() -> job("", "", ""))
        .hasMessageContainingAll("net.tntp:4:20", "'toll_factor: 0' to leave tolls out");
  }

  @Test
  void twoFilesMustAgreeOnAFactor() {
    assertThatThrownBy(() -> job("<TOLL FACTOR> 0.1", "<TOLL FACTOR> 0.2", ""))
        .hasMessageContainingAll("trips.tntp:1:15", "gives the factor 0.1");
  }

  @Test
  void anAsymmetricNetworkIsSolvedOnlyIfTheJobIgnoresItsJunctions() throws IOException {
    links = "1 2 10 1 0.75 0.1 1.5 50 0 1;\n1 2 10 1 0.75 0.1 1.5 50 0 0;";
    assertThatThrownBy(() -> job("", "", ""))
        .hasMessageContainingAll("net.tntp:4:28", "asymmetric", "'junctions: ignore'");
    assertThat(Jobs.solve(job("", "", "junctions: ignore"), 1).get(0).outcome().x().values())
        .containsExactly(new double[] {5, 5}, within(1e-2));
  }

  @Test
  void aNegativeFactorIsRefused() {
    assertThatThrownBy(() -> job("", "", "toll_factor: -1"))
        .hasMessageContaining("'toll_factor' is -1.0; it must be 0 or more");
  }
}
