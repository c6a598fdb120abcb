package org.visweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.visweep.report.AwkwardLabels.FILES;
import static org.visweep.report.AwkwardLabels.LABELS;
import static org.visweep.report.Results.text;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FormatsTest {
  @Test
  void labelsStayTextInTextMarkdownAndCsv() {
    assertThat(text(FILES, "tables/by_label.txt")).contains(LABELS);
    assertThat(text(FILES, "tables/by_label.md"))
        .contains(
            "| \\</script\\>\\<img src=x\\> |", "| \\[a\\] \\*b\\* \\| \"c\" \\& \\$d^\\~\\# |");
    assertThat(text(FILES, "tables/by_label.csv")).contains("\n'=1+1,1,9,");
    assertThat(text(FILES, "figures/profile.csv")).contains("\n'=1+1,1,1\n");
  }

  @Test
  void labelsStayTextInSvg() throws Exception {
    NodeList paths =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(FILES.get("figures/profile.svg")))
            .getElementsByTagName("path");
    assertThat(
            IntStream.range(0, paths.getLength())
                .mapToObj(i -> ((Element) paths.item(i)).getAttribute("data-method")))
        .containsAll(LABELS);
  }

  @Test
  void latexCompilesAndPrintsTheLabels(@TempDir Path folder) throws Exception {
    AwkwardLabels.writeTo(folder);
    String body =
        """
        \\input{tables/by_label}\\input{tables/wide}\\input{tables/long}\\input{tables/failures}
        \\includegraphics[width=5cm]{figures/convergence}
        """;
    assertThat(Pdflatex.fitting(folder, "booktabs,graphicx", body))
        .contains("</script><imgsrc=x>", "=1+1", "50%", "\\input{x}", "[a]*b*|", "γ", "(U+4E2D)");
    assertThat(Pdflatex.fitting(folder, "pgfplots", "\\noindent\\input{figures/convergence}"))
        .contains("</script><imgsrc=x>", "=1+1", "50%", "\\input{x}", "[a]*b*|", "(U+4E2D)");
  }

  @Test
  void aComparisonsTablesFitTheLineWithoutShrinking() throws Exception {
    String body =
        "\\input{tables/evaluations}\\input{tables/ranking}\\input{tables/overall}\\input{tables/failures}";
    assertThat(Pdflatex.fitting(SweptPages.COMPARISON.get(), "booktabs", body))
        .contains(SweptPages.METHODS);
  }

  @Test
  void eachKindOfFigureCompilesWithinItsWidth() throws Exception {
    Path folder = SweptPages.PICTURES.get();
    String body =
        """
        \\parindent=0pt
        \\parbox{8.5cm}{\\input{figures/convergence}\\par\\input{figures/image}}\\par
        \\parbox{240pt}{\\input{figures/heatmap}}\\par
        \\input{figures/trajectory}\\par\\input{figures/solution}\\par
        \\input{figures/entries}\\par\\input{figures/profile}
        """;

    assertThat(Pdflatex.fitting(folder, "pgfplots", body))
        .contains("λn+1", "extragradient", "diverges", "tolerance");
    assertThat(folder.resolve("figures/profile.tex"))
        .content()
        .contains("profile.csv", "\\readpoints{2}");
    try (PDDocument figure = Loader.loadPDF(folder.resolve("figures/heatmap.pdf").toFile())) {
      assertThat(figure.getPage(0).getMediaBox().getWidth())
          .isCloseTo(240 * 72 / 72.27f, within(0.01f));
      assertThat(figure.getPage(0).getMediaBox().getHeight())
          .isCloseTo(5 * 72 / 2.54f, within(0.01f));
    }
  }

  /** The names in the file have commas. The residual starts at the root of 30. */
  @Test
  void pgfplotsReadsACurvesPointsFromItsFile() throws Exception {
    Path folder = SweptPages.PICTURES.get();
    String figure = Files.readString(folder.resolve("figures/convergence.tex"));
    String reader = figure.substring(figure.indexOf("\\edef"), figure.indexOf("\\pgfplotsset"));
    String first =
        figure.lines().filter(line -> line.startsWith("\\readpoints")).findFirst().orElseThrow();
    Files.writeString(
        folder.resolve("figures/points.tex"), reader + first + "\\hfuzz=\\maxdimen\\points");

    // With a step of 0.5 the residual halves.
    assertThat(Pdflatex.fitting(folder, "pgfplots", "\\input{figures/points}"))
        .contains("(1," + Math.sqrt(30) / 2 + ")(2," + Math.sqrt(30) / 4 + ")");
  }
}
