package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.grid.Suite;
import org.visweep.method.MethodCatalogue;
import org.visweep.problem.spec.ProblemDefinition;
import org.visweep.problem.spec.SetKind;

class JobSchemaTest {
  private static final Path FILE = Path.of("conf/job.schema.json");

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(FILE));
  }

  static List<Path> jobs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("jobs"))) {
      Stream<Path> others =
          Stream.of(
              Path.of("src/main/resources/org/visweep/starter.yaml"),
              Path.of("conf/rehearsal.yaml"));
      return Stream.concat(files.filter(file -> file.toString().endsWith(".yaml")), others)
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void everyJobIsValidForTheSchemaAndTheReader(Path job) throws IOException {
    assertThat(schema().validate(Files.readString(job), InputFormat.YAML)).isEmpty();
    assertThat(JobSource.of(job, List.of()).read().cases()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed: 1",
        "stop: {rule: [residual]}",
        "record: {timing: 1}",
        "tables: [{row: label}]",
        "search: {theory: outside}",
        "figures: [pie]"
      })
  void mistakesAreInvalid(String line) throws IOException {
    assertThat(schema().validate("problems: disc\nmethods: pc\n" + line, InputFormat.YAML))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          params: {m: [1, 2]}                       | params: [m]
          functions: {f: {of: [u, v], body: u + v}} | functions: {f: {body: u}}
          sets: {Q: {name: ball, norm: inf}}        | sets: Q
          sets: {Q: {project: v -> v}}              | sets: {Q: {project: 1}}
          penalty: [l1, {name: group, size: 2}]     | penalty: {name: l1, wieght: 2}
          metrics: {size: norm(x)}                  | metrics: norm(x)
          """)
  void aProblemsKeyHasItsShape(String right, String wrong) throws IOException {
    String job = "{problems: {name: disc, %s}, methods: {name: pc, functions: {f: v -> v}}}";
    assertThat(schema().validate(job.formatted(right), InputFormat.YAML)).isEmpty();
    assertThat(schema().validate(job.formatted(wrong), InputFormat.YAML)).isNotEmpty();
  }

  @Test
  void itOffersEveryNameOfTheCatalogue() throws IOException {
    JsonNode definitions = new ObjectMapper().readTree(FILE.toFile()).get("$defs");

    assertThat(definitions.at("/methodName/anyOf/0/enum"))
        .map(JsonNode::asText)
        .hasSameElementsAs(MethodCatalogue.names());
    assertThat(definitions.at("/problemName/anyOf/0/enum"))
        .map(JsonNode::asText)
        .hasSameElementsAs(ProblemDefinition.all().keySet());
    assertThat(definitions.at("/setName/anyOf/0/enum"))
        .map(JsonNode::asText)
        .hasSameElementsAs(SetKind.names());
    assertThat(definitions.at("/suiteName/enum"))
        .map(JsonNode::asText)
        .hasSameElementsAs(Suite.names());
  }
}
