package org.visweep.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredentialsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          M: https://ann:pw@h:8/m.csv              | M: https://***@h:8/m.csv
          M: https://token@h/m.mat?a=1,2&t=x#A     | M: https://***@h/m.mat?***#A
          M: https://ann:p@ss@h/m.csv         | M: https://***@h/m.csv
          M: s3a://key:se/cr+et@bucket/m.csv       | M: s3a://***@bucket/m.csv
          M: https://h/My data.csv?t=x # note      | M: https://h/My data.csv?*** # note
          M: https://h:8/m.csv?user=a@b.org        | M: https://h:8/m.csv?***
          {M: http://h/m?t=x,q: http://a:b,c@h/q}  | {M: http://h/m?***,q: http://***@h/q}
          [http://h/m?id=1, http://h/m?id=2,b.csv] | [http://h/m?***, http://h/m?***2,b.csv]
          {M: "http://h/m?a=[1],t=x", q: 1}        | {M: "http://h/m?***", q: 1}
          {M: 'http://h/m?t=x'}                    | {M: 'http://h/m?***'}
          a: [1 # was http://h/m?a=1,t=x           | a: [1 # was http://h/m?***
          M: abfs://box@account/m.csv              | M: abfs://box@account/m.csv
          M: https://h:8/ann@work/m.csv            | M: https://h:8/ann@work/m.csv
          M: hdfs:///what?.csv                     | M: hdfs:///what?.csv
          """)
  void aLoginAndAQueryAreMasked(String text, String masked) {
    assertThat(Credentials.masked(text)).isEqualTo(masked);
    assertThat(Credentials.masked(masked)).isEqualTo(masked);
  }

  @Test
  void aSecretIsRevealedOnlyWhereItWasWritten() {
    Credentials credentials = new Credentials();
    credentials.hide("https://ann:pw@h/job.yaml?t=x");
    assertThat(credentials.reveal("https://***@h/job.yaml?***"))
        .isEqualTo("https://ann:pw@h/job.yaml?t=x");
    assertThat(credentials.reveal("https://***@h/m.csv?***"))
        .isEqualTo("https://ann:pw@h/m.csv?***");
    assertThat(credentials.reveal("https://***@other/m.csv")).isEqualTo("https://***@other/m.csv");
  }
}
