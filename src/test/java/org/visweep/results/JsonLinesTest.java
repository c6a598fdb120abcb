package org.visweep.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.StringWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.visweep.job.Job;
import org.visweep.job.JobSolver;
import org.visweep.job.Jobs;
import org.visweep.job.Result;
import org.visweep.solver.Recording;

class JsonLinesTest {
  @Test
  void timesAreWrittenAsJavaWritesThem() throws Exception {
    Job job = Jobs.read("{problems: disc, methods: seg, seeds: 1}");
    Recording recording = job.protocol().recording();
    List<Result> results = new ArrayList<>();
    JobSolver batch = new JobSolver(job, recording, 1, results::add);
    batch.submit(job.run(0));
    batch.finish();
    List<String> times =
        List.of(
            "2026-01-31T23:59:59.000001Z",
            "2026-01-31T23:59:59.120Z",
            "2026-02-01T00:00:00Z",
            "2026-02-01T00:00:00.100200Z",
            "2026-02-01T00:00:07.001Z");
    StringWriter out = new StringWriter();
    JsonLines lines = new JsonLines(out);

    times.forEach(
        time -> lines.write(new RunRow("id", results.get(0), recording, Instant.parse(time))));

    assertThat(
            out.toString()
                .lines()
                .map(line -> line.replaceAll(".*\"finished_at\":\"([^\"]*).*", "$1")))
        .isEqualTo(times);
  }

  @Test
  void textsAndNumbersReadBackAsTheyWere() throws Exception {
    String label = "γ \"a\\b\"\t\u0001";
    Result result =
        Jobs.solveOne(
            """
            problems: {name: own, dim: 9000, operator: x, start: "[0.1; -1e-7; ones(dim - 2)]"}
            methods:
              name: odd
              label: "γ \\"a\\\\b\\"\\t\\x01"
              params: {far: inf}
              iterate: x_next = x
            stop: {max_iterations: 1}
            """);
    StringWriter out = new StringWriter();

    new JsonLines(out)
        .write(
            RunRow.of(result, new Recording(0, Recording.Iterates.FINAL, Recording.Timing.SHARED)));

    JsonNode row = new ObjectMapper().readTree(out.toString());
    assertThat(out.toString()).hasLineCount(1);
    assertThat(row.get("label").textValue()).isEqualTo(label);
    assertThat(row.get("params").toString()).isEqualTo("{\"far\":\"Infinity\"}");
    assertThat(row.get("metrics").toString()).isEqualTo("{}");
    assertThat(row.get("distance").isNull()).isTrue();
    assertThat(row.get("x")).hasSize(9000).map(JsonNode::doubleValue).startsWith(0.1, -1e-7, 1.0);
  }
}
