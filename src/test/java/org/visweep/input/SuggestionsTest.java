package org.visweep.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
  private static final List<String> KNOWN = List.of("gamma", "lambda", "größe", "шаг");

  /** A name of three letters may have one slip, and one of five two. */
  @ParameterizedTest
  @CsvSource({"gama, gamma", "LAMBDA, lambda", "agmam, gamma", "größ, größe", "шга, шаг", "xyz,"})
  void aFewSlipsAreForgivenInAnyAlphabet(String typed, String meant) {
    assertThat(Suggestions.nearest(typed, KNOWN)).isEqualTo(Optional.ofNullable(meant));
  }
}
