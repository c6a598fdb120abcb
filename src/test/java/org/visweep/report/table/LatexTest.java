package org.visweep.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.report.Pdflatex;

class LatexTest {
  /** A table is laid out by these widths. pdfLaTeX calls a box overfull if one is too small. */
  @Test
  void noCellOfNumbersIsWiderThanItsEstimate(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    Supplier<String> number =
        () ->
            Numbers.rounded(
                random.nextGaussian() * Math.pow(10, 60 * Math.pow(random.nextGaussian(), 3) % 300),
                3);
    StringBuilder boxes = new StringBuilder("\\footnotesize\n");
    for (int i = 0; i < 300; i++) {
      String cell =
          switch (i % 3) {
            case 0 -> number.get();
            case 1 -> number.get() + " ± " + number.get() + " (3/5)";
            default -> number.get() + " [" + number.get() + ", Inf]";
          };
      boxes.append(
          String.format(
              Locale.ROOT, "\\hbox to %.2fem{%s\\hfil}\n", Latex.width(cell), Latex.numbers(cell)));
    }

    assertThat(Pdflatex.fitting(folder, "booktabs", boxes.toString())).contains("(3/5)", "∞");
  }
}
