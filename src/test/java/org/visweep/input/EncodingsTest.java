package org.visweep.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.job.JobSource;

class EncodingsTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void everyEncodingGivesTheSameText(String charset, boolean marked) {
    byte[] bytes =
        ((marked ? "\uFEFF" : "") + "µ: 1\r\nlabel: café €\rend\n")
            .getBytes(Charset.forName(charset));
    assertThat(Encodings.decode("job.yaml", bytes))
        .extracting(Source::name, Source::text)
        .containsExactly("job.yaml", "µ: 1\nlabel: café €\nend\n");
  }

  @Test
  void aByteThatIsNotUtf8LeavesTheOtherLettersAlone() {
    byte[] bytes = "γ: caf? µ".getBytes(StandardCharsets.UTF_8);
    bytes[7] = (byte) 0xE9;

    assertThat(Encodings.decode("job.yaml", bytes).text()).isEqualTo("γ: caf\uFFFD µ");
  }

  @Test
  void aJobInALegacyCodePageMayHaveAccentsInCommentsButNotInValues(@TempDir Path folder)
      throws IOException {
    String job = "# café\nproblems: disc\nmethods: {name: seg, label: %s}\n";
    Path file = folder.resolve("job.yaml");

    Files.writeString(file, job.formatted("plain"), ISO_8859_1);
    assertThat(JobSource.of(file, List.of()).read().size()).isOne();

    Files.writeString(file, job.formatted("Müller"), ISO_8859_1);
    assertThatThrownBy(() -> JobSource.of(file, List.of()).read())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("job.yaml:3:", "save the file again as UTF-8");
  }

  @Test
  void anEmptyFileIsEmptyText() {
    assertThat(Encodings.decode("job.yaml", new byte[0]).text()).isEmpty();
  }

  @Test
  void aFileThatIsNotTextIsNamedForWhatItIs() {
    Map.of(
            "PK\3\4rest",
            ".xlsx",
            "{\\rtf1\\ansi",
            "RTF",
            "%PDF-1.7",
            "PDF",
            "\1\0\0\0\2\3\0\0",
            "binary",
            "a\0b\0",
            "UTF-16 without a byte-order mark")
        .forEach(
            (start, kind) ->
                assertThatThrownBy(() -> Encodings.decode("m.csv", start.getBytes(ISO_8859_1)))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("m.csv: ")
                    .hasMessageContaining(kind));
  }
}
