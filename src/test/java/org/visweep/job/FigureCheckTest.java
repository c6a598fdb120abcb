package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.input.InputException;

class FigureCheckTest {
  private static final String JOB =
      """
      problems:
        - {name: six, dim: 6, data: {s: [1, 2, 3, 4, 5, 6], A: [[1, 2], [3, 4]], X: [[1, 2, 3], [4, 5, 6]]}, operator: x - s}
        - {name: rotation, dim: 2}
      methods: golden-ratio-adaptive
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          final | trajectory                           | record: {x: trace
          none  | solution                             | remove 'x: none'
          trace | {kind: trajectory, entries: [1, 3]}  | 'rotation', x has no entry 3
          final | {kind: solution, against: S}         | 'six', unknown datum 'S'; did you mean 's'?
          final | {kind: solution, against: s}         | 'rotation', unknown datum 's'
          final | {kind: solution, against: A}         | 'A' is 2 × 2, and x has 6 entries
          final | image                                | fill no square
          final | {kind: image, rows: 4}               | fill no 4 rows
          final | {kind: image, beside: [A, X], rows: 3} | gives it 2 rows
          """)
  void refuses(String iterates, String figure, String message) {
    Job asOnExecutors = Jobs.read(JOB, "record.x=" + iterates, "figures=[" + figure + "]");
    assertThatThrownBy(() -> DryRun.of(asOnExecutors))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
