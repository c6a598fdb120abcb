package org.visweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Compiles a paper in the article class. */
public final class Pdflatex {
  private Pdflatex() {}

  /** The printed text, without blanks, of a {@code body} that must fit its lines and pages. */
  public static String fitting(Path folder, String packages, String body)
      throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{%s}\\begin{document}\n%s\n\\end{document}\n"
            .formatted(packages, body));
    Process process =
        new ProcessBuilder(
                Programs.require("pdflatex").toString(),
                "-interaction=nonstopmode",
                "-halt-on-error",
                "paper")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    assertThat(process.waitFor()).as(log).isZero();
    assertThat(log)
        .doesNotContain(
            "Overfull", "Float too large", "Warning: the current plot has no coordinates");
    try (PDDocument paper = Loader.loadPDF(folder.resolve("paper.pdf").toFile())) {
      return new PDFTextStripper().getText(paper).replaceAll("\\s", "");
    }
  }
}
