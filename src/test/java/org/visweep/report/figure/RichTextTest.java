package org.visweep.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RichTextTest {
  /** A subscript is shown in round brackets, and a superscript in square ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x_n; x(n)
          x_{n+1} - x^*; x(n+1) - x[*]
          xₙ₊₁ and x²; x(n+1) and x[2]
          x_1^2; x(1)[2]
          1 / (n + 1)^0.75; 1 / (n + 1)[0.75]
          10^-6; 10[−6]
          $\\|\\lambda_n\\|_\\infty \\leq \\Delta$; ‖λ(n)‖(∞) ≤ Δ
          $n$ in $ or \\input{x}; n in $ or \\input{x}
          x_start, my_method, run_2, a_1.csv; x_start, my_method, run_2, a_1.csv
          """)
  void scriptsAreReadAsLatexsUsersTypeThemAndNamesStayWhole(String typed, String expected) {
    String read =
        RichText.of(RichText.withoutCommands(typed)).spans().stream()
            .map(
                span ->
                    switch (span.level()) {
                      case BASE -> span.text();
                      case SUB -> "(" + span.text() + ")";
                      case SUPER -> "[" + span.text() + "]";
                    })
            .collect(Collectors.joining());
    assertThat(read).isEqualTo(expected);
  }
}
