package org.visweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.visweep.report.AwkwardLabels.LABELS;
import static org.visweep.report.SweptPages.COMPARISON;
import static org.visweep.report.SweptPages.METHODS;
import static org.visweep.report.SweptPages.PICTURES;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.xml.sax.InputSource;

/** What the report's page must do in any browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PageChecks {
  private static final String EVALUATIONS = "[data-file='evaluations'] ";

  OpenPage page;
  Path awkward;
  private Path folder;

  abstract RemoteWebDriver start(Path profile, Path downloads);

  /** Whether its driver's touches move the page, as a finger does. */
  abstract boolean scrollsByTouch();

  @BeforeAll
  void startBrowser(@TempDir Path temporary) throws IOException {
    folder = temporary;
    Path downloads = Files.createDirectory(folder.resolve("downloads"));
    page = new OpenPage(start(folder.resolve("profile"), downloads), downloads);
    awkward = folder.resolve("awkward");
    AwkwardLabels.writeTo(awkward);
  }

  @AfterAll
  void stopBrowser() {
    if (page != null) {
      page.browser.quit();
    }
  }

  private void open(Results results) throws IOException {
    open(results, "");
  }

  private void open(Results results, String outputs) throws IOException {
    Path own = Files.createTempDirectory(folder, "page");
    Files.write(own.resolve("report.html"), results.report("residual", outputs).get("report.html"));
    page.open(own);
  }

  private List<String> labels() {
    return page.shown("[data-file='by_label'] tbody th:first-child");
  }

  private void press(String figure, String control) {
    page.click(page.figure(figure).findElement(By.name(control)));
  }

  private void chooseCost(String cost) {
    page.inSight(page.figure("convergence"))
        .findElement(By.xpath(".//option[.='" + cost + "']"))
        .click();
  }

  private double longestCost() {
    return ((Number) page.option("convergence", "xAxis[0].max")).doubleValue();
  }

  @Test
  void opensWithTheAnswerAndShowsLabelsAsText() {
    page.open(awkward);
    assertThat(page.find("h1").getText()).startsWith("=1+1 has the fewest");
    assertThat(labels()).isEqualTo(LABELS);
    assertThat(page.number("document.images.length")).isZero();
  }

  @Test
  void sortsByValueWithFailuresLast() {
    page.open(awkward);
    WebElement heading = page.table("by_label").findElements(By.cssSelector("thead button")).get(2);
    page.click(heading);
    assertThat(labels()).map(LABELS::indexOf).containsExactly(1, 3, 4, 0, 2);
    page.click(heading);
    assertThat(labels()).map(LABELS::indexOf).containsExactly(2, 0, 4, 3, 1);
  }

  @Test
  void hidesAMethodInTablesAndFiguresAndRescales() {
    page.open(awkward);
    assertThat(page.texts("convergence")).contains(LABELS.get(0), LABELS.get(1));
    assertThat(longestCost()).isGreaterThan(200);

    page.toggle(0);
    assertThat(labels()).hasSize(4).doesNotContain(LABELS.get(0));
    assertThat(page.texts("convergence")).contains(LABELS.get(1)).doesNotContain(LABELS.get(0));
    assertThat(longestCost()).isBetween(60.0, 70.0);
    page.toggle(0);
    assertThat(labels()).isEqualTo(LABELS);
    assertThat(longestCost()).isGreaterThan(200);
  }

  @Test
  void whatIsShownAndTakenAwayHasOnlyTheChosenMethodsAndProblem() throws Exception {
    page.open(COMPARISON.get());
    page.toggle(1, 2, 3, 5);
    List<String> others = List.of("anderson", "inertial", "alternated");

    assertThat(page.shown(EVALUATIONS + "thead th"))
        .containsExactly("", "mine", "restarted-halpern", "problem", "evaluations", "evaluations");
    String latex = page.latex("evaluations");
    for (String taken :
        List.of(
            latex,
            page.download(page.table("evaluations"), "CSV"),
            page.download(page.figure("profile"), "CSV"))) {
      assertThat(taken).contains("mine", "restarted-halpern").doesNotContain(others);
    }
    assertThat(Pdflatex.fitting(folder, "booktabs", latex)).contains("minerestarted-halpern");

    page.find("#problem option:nth-child(3)").click();
    assertThat(page.shown(EVALUATIONS + "tbody th")).containsExactly("\"><img src=x> {a|b} {c}");
    assertThat(page.shown("[data-file='ranking'] tbody tr")).hasSize(2);
    assertThat(page.shown("[data-file='overall'] tbody tr")).hasSize(2);
    assertThat(page.shown(".search > summary"))
        .singleElement()
        .asString()
        .startsWith("mine on \"><img");
    assertThat(page.texts("convergence-2")).contains("\"><img src=x> {a|b} {c}");
    assertThat(page.figure("convergence").isDisplayed()).isFalse();
    assertThat(page.number("document.images.length")).isZero();
  }

  @Test
  void eachWholeTableGivesTheTextOfItsFiles() throws Exception {
    assertSameAsFiles(COMPARISON.get(), "overall", "ranking", "evaluations", "failures");
    assertSameAsFiles(awkward, "by_label", "wide", "long");
  }

  private void assertSameAsFiles(Path results, String... tables) throws Exception {
    page.open(results);
    page.browser.executeScript("document.getElementById('failed').open = true");
    for (String name : tables) {
      assertThat(results.resolve("tables/" + name + ".tex")).hasContent(page.latex(name));
      assertThat(results.resolve("tables/" + name + ".csv"))
          .hasContent(page.download(page.table(name), "CSV"));
    }
  }

  @Test
  void eachFailedRunHasItsSeedItsLimitAndItsResidual() throws IOException {
    open(
        new Results()
            .add("a", "", "10 500:max_iterations:0.56 500:max_iterations:1.03e-6 7:diverged:NaN")
            .add("b", "", "10 10 10 30:timeout:2"));

    assertThat(page.shown("#failed tbody tr"))
        .containsExactly(
            "Harker-Panga2max_iterations = 5005000.560",
            "Harker-Panga3max_iterations = 5005001.03e-06",
            "Harker-Panga4diverged7-",
            "Harker-Pangb4max_seconds = 600302.00");
    assertThat(page.shown("#failures + dl dd"))
        .contains("2 of 4 runs ended as max_iterations, at residuals from 1.03e-06 to 0.560.");
  }

  @Test
  void onAPhoneASwipeScrollsAndAllMethodsAreListed() throws Exception {
    Path frame = COMPARISON.get().resolve("phone.html");
    Files.writeString(
        frame, "<iframe src=report.html style='width: 390px; height: 700px; border: 0'></iframe>");
    page.browser.get(frame.toUri().toString());
    page.browser.switchTo().frame(0);
    assertThat(
            page.number(
                "arguments[0].scrollHeight - arguments[0].clientHeight", page.find("#methods")))
        .isZero();
    assertThat(page.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(390);
    WebElement chart = page.chart("convergence");
    double cost = page.costAtTheRight("convergence");
    double top = page.number("scrollY");

    PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
    Sequence swipe = new Sequence(finger, 0);
    swipe.addAction(
        finger.createPointerMove(Duration.ZERO, PointerInput.Origin.fromElement(chart), 0, 20));
    swipe.addAction(finger.createPointerDown(0));
    for (int step = 0; step < 4; step++) {
      swipe.addAction(
          finger.createPointerMove(Duration.ofMillis(60), PointerInput.Origin.pointer(), 8, -30));
    }
    page.browser.perform(List.of(swipe.addAction(finger.createPointerUp(0))));

    assertThat(page.costAtTheRight("convergence")).isEqualTo(cost);
    if (scrollsByTouch()) {
      assertThat(page.number("scrollY")).isGreaterThan(top + 50);
    }
  }

  @Test
  void thePointerShowsTheValueOfEachCurveAsText() {
    page.open(awkward);
    page.toggle(2, 3, 4);
    WebElement chart = page.chart("convergence");
    for (int across = -180; across < 250; across += 71) {
      new Actions(page.browser).moveToElement(chart, across, -40).perform();

      assertThat(page.shown("#hint div"))
          .map(line -> line.replaceFirst(": [^:]* at \\d+$", ""))
          .isEqualTo(LABELS.subList(0, 2));
    }
    assertThat(page.number("document.images.length")).isZero();
  }

  @Test
  void theCaptionFollowsTheChart() throws IOException {
    open(
        new Results()
            .add("a", "", "10")
            .add("b", "", "12")
            .add("c", "", "14")
            .add("slow", "gamma=2", "90"));
    WebElement caption = page.figure("convergence").findElement(By.tagName("figcaption"));
    assertThat(caption.getText())
        .contains("† marks", "slow † leaves the plot: it ends at 180 evaluations.");

    chooseCost("iterations");
    assertThat(caption.getText()).contains("it ends at 90 iterations.").doesNotContain("180");
    press("convergence", "whole");
    assertThat(caption.getText()).doesNotContain("leaves the plot");
    press("convergence", "whole");
    page.toggle(3);
    assertThat(caption.getText()).doesNotContain("slow", "†");
  }

  /** The medians are 100 and 370, and the seeds' ratios 37, 34 and 0.01. */
  @Test
  void theLeadAgreesWithTheTable() throws IOException {
    open(new Results().add("a", "", "5 50 500").add("b", "", "185 1700 5"));

    assertThat(page.shown("[data-file='ranking'] tbody td:nth-of-type(1)"))
        .containsExactly("100", "370");
    assertThat(page.find("#findings dd").getText())
        .contains("a median of 100 evaluations. The next, b, has 370, which is 3.70 times that.")
        .contains("Seed by seed, the median ratio is 34.0");
  }

  @Test
  void aLinkLeadsToTheFewSearchesThatNeedAction() {
    page.open(COMPARISON.get());
    page.find("#problem option:nth-child(3)").click();
    page.click(page.find("header .warning a"));

    assertThat(
            page.number(
                "arguments[0].getBoundingClientRect().top / innerHeight", page.find("#to-check")))
        .isBetween(0.0, 1.0);
    assertThat(page.shown("#to-check li"))
        .anyMatch(line -> line.matches("mine on the-identity.*lambda lies at the upper end.*"))
        .noneMatch(line -> line.contains("alpha"));
    assertThat(page.shown(".search pre")).isEmpty();

    page.click(page.find("#to-check a"));
    assertThat(page.shown(".search pre")).singleElement().asString().contains("lambda: 0.2 / L");
  }

  @Test
  void aWinnerHasItsWholeNumberAndAnAxisItsFormula() throws Exception {
    page.open(COMPARISON.get());
    page.browser.executeScript(
        "document.querySelectorAll('.search').forEach(one => one.open = true)");

    assertThat(page.shown(".search[data-owner='anderson'] pre"))
        .hasSize(2)
        .allMatch(yaml -> yaml.matches("(?s).*\n  m: \\d+\n.*"));
    assertThat(page.find("body").getText().split("The job\n", -1)[1])
        .doesNotContain("round(1", "round(2");
    assertThat(page.texts("search")).contains("λ = logbetween(0.01, 0.2) / L");
    assertThat(page.download(page.figure("search-2"), "CSV"))
        .startsWith("trial,m,evaluations,dropped\n");
  }

  @Test
  void theWinnersCurveReachesALineAtTheTolerance() throws Exception {
    page.open(COMPARISON.get());

    assertThat(page.texts("convergence")).contains("tolerance");
    assertThat(page.option("convergence", "series.at(-1).data[0][1]")).isEqualTo(1e-6);
    List<String> rows = page.download(page.figure("convergence"), "CSV").lines().toList();
    for (String method : METHODS) {
      String last =
          rows.stream()
              .filter(row -> row.startsWith(method + ","))
              .reduce((a, b) -> b)
              .orElseThrow();
      assertThat(Double.parseDouble(last.split(",", -1)[2])).as(method).isLessThanOrEqualTo(1e-6);
    }
  }

  @Test
  void printsWholeTables() throws IOException {
    page.open(COMPARISON.get());
    assertFirstRowIsPrinted();

    Results many = new Results();
    for (int method = 0; method < 10; method++) {
      many.add("method_number_" + method, "", "" + (1000 + method));
    }
    open(
        many,
        "tables: {name: evaluations, rows: [problem], columns: [label], values: [evaluations]}");
    assertFirstRowIsPrinted();
  }

  private void assertFirstRowIsPrinted() throws IOException {
    String row =
        String.join("", page.shown(EVALUATIONS + "tbody tr:first-child td")).replaceAll("\\s", "");
    assertThat(row).isNotEmpty();
    byte[] pdf = Base64.getDecoder().decode(page.browser.print(new PrintOptions()).getContent());

    try (PDDocument paper = Loader.loadPDF(pdf)) {
      PDFTextStripperByArea sheet = new PDFTextStripperByArea();
      sheet.addRegion(
          "all", new Rectangle2D.Float(0, 0, paper.getPage(0).getMediaBox().getWidth(), 2000));
      StringBuilder text = new StringBuilder();
      for (PDPage one : paper.getPages()) {
        sheet.extractRegions(one);
        text.append(sheet.getTextForRegion("all"));
      }
      assertThat(text.toString().replaceAll("\\s", "")).contains(row);
    }
  }

  @Test
  void theFirstScreenSaysWhereTheUsersMethodCame() {
    page.open(COMPARISON.get());
    int place = page.shown("[data-file='overall'] tbody th").indexOf("mine") + 1;

    assertThat(page.find(".place").getText())
        .startsWith("mine takes place " + place + " of 6: it solves ");
    assertThat(page.number("arguments[0].getBoundingClientRect().bottom", page.find(".place")))
        .isLessThan(400);
  }

  @Test
  void theContentsAndTheFocusStayClearOfTheBar() {
    page.open(COMPARISON.get());
    String clearance =
        "arguments[0].getBoundingClientRect().top - choices.getBoundingClientRect().bottom";
    assertThat(page.shown("nav a")).isEqualTo(page.shown("main h2"));
    page.find("nav a[href='#figures']").click();
    assertThat(page.number(clearance, page.find("#figures"))).isBetween(0.0, 40.0);

    page.browser.executeScript(
        "arguments[0].focus()", page.figure("profile").findElement(By.name("CSV")));
    for (int step = 0; step < 30; step++) {
      new Actions(page.browser).keyDown(Keys.SHIFT).sendKeys(Keys.TAB).keyUp(Keys.SHIFT).perform();
      assertThat(page.number(clearance, page.browser.switchTo().activeElement()))
          .isGreaterThanOrEqualTo(0);
    }
    assertThat(page.shown("figcaption"))
        .noneMatch(caption -> caption.matches("(?s).*\\.(pdf|csv|json).*"));
  }

  @Test
  void switchesTheCostAndTheScalesWhoseLabelsAreRound() {
    page.open(awkward);
    assertThat(page.texts("convergence")).contains("evaluations", "10⁻⁶", "10⁻³", "1");
    assertThat(page.option("convergence", "yAxis[0].type")).isEqualTo("log");

    chooseCost("iterations");
    press("convergence", "logY");
    boolean wasLog = page.figure("convergence").findElement(By.name("logX")).isSelected();
    press("convergence", "logX");

    assertThat(page.texts("convergence")).contains("iterations").doesNotContain("evaluations");
    assertThat(page.option("convergence", "yAxis[0].type")).isEqualTo("value");
    assertThat(page.option("convergence", "xAxis[0].type")).isEqualTo(wasLog ? "value" : "log");
    assertThat(page.texts("profile"))
        .filteredOn(text -> text.matches("[\\d.]+"))
        .contains("2", "5", "10")
        .allMatch(text -> text.matches("0|0\\.\\d|[125]0?"));
  }

  @Test
  void zoomsByDraggingAndBack() {
    page.open(awkward);
    WebElement chart = page.chart("convergence");
    double before = page.costAtTheRight("convergence");
    new Actions(page.browser)
        .moveToElement(chart, -100, -100)
        .clickAndHold()
        .moveByOffset(40, 30)
        .moveByOffset(40, 30)
        .release()
        .perform();

    assertThat(page.costAtTheRight("convergence")).isLessThan(before / 2);
    assertThat(page.texts("convergence")).doesNotContain("10⁻⁶");
    press("convergence", "unzoom");
    assertThat(page.costAtTheRight("convergence")).isEqualTo(before);
  }

  @Test
  void downloadsAFigureAndItsNumbers() throws Exception {
    page.open(awkward);
    chooseCost("iterations");

    assertThat(textOf(page.download(page.figure("convergence"), "SVG")))
        .contains(LABELS.get(0), "iterations");
    assertThat(page.download(page.figure("convergence"), "CSV"))
        .startsWith("curve,iterations,residual,q1,q3\n")
        .contains(
            "\n'=1+1,9,0.000001,0.000001,0.000001\n", "\n\"[a] *b* | \"\"c\"\" & $d^~#\",20,");
  }

  private static String textOf(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void hidesAndShowsTheBands() {
    page.open(COMPARISON.get());
    assertThat(page.option("convergence", "series.length")).isEqualTo(7L);
    press("convergence", "bands");
    assertThat((Long) page.option("convergence", "series.length")).isGreaterThan(7);
  }

  @Test
  void heatMapsImagesAndDivergedRunsAreShownAndSaved() throws Exception {
    page.open(PICTURES.get());
    WebElement map = page.inSight(page.figure("heatmap"));
    new Actions(page.browser)
        .moveToElement(map.findElement(By.cssSelector("[data-hint^='a = 30, b = 1:']")))
        .perform();

    assertThat(page.shown("#hint")).singleElement().asString().contains("diverges");
    assertThat(PICTURES.get().resolve("figures/heatmap.csv")).hasContent(page.download(map, "CSV"));
    assertThat(page.download(page.figure("image"), "SVG")).contains("data:image/png");
    assertThat(page.figure("convergence").getText())
        .contains("a = 30, b = 1 (0/1) leaves the plot: it rises to");
    assertThat(page.texts("convergence")).contains("‖xₙ - x*‖ for λₙ₊₁");
    assertThat(page.shown("#failed tbody tr")).hasSize(2).allMatch(row -> row.contains("diverged"));

    page.toggle(0);
    assertThat(page.download(page.figure("solution"), "CSV")).startsWith("index,extragradient\n");
    assertThat(page.download(page.figure("trajectory"), "CSV")).doesNotContain("a, b");
  }
}
