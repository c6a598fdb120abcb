package org.visweep.input.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.input.InputException;
import org.visweep.input.Source;

class EncodingsTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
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
  void aStrayLegacyByteLeavesTheOtherLettersOfUtf8Alone() {
    byte[] bytes = "γ: caf? µ".getBytes(StandardCharsets.UTF_8);
    bytes[7] = (byte) 0xE9;

    assertThat(Encodings.decode("job.yaml", bytes).text()).isEqualTo("γ: café µ");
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
            "\377\376a\0b",
            "damaged")
        .forEach(
            (start, kind) ->
                assertThatThrownBy(() -> Encodings.decode("m.csv", start.getBytes(ISO_8859_1)))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("m.csv: ")
                    .hasMessageContaining(kind));
  }
}
