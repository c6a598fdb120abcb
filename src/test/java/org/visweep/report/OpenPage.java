package org.visweep.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.RemoteWebDriver;

/** What a reader does with a report in a browser. */
final class OpenPage {
  final RemoteWebDriver browser;
  private final Path downloads;

  OpenPage(RemoteWebDriver browser, Path downloads) {
    this.browser = browser;
    this.downloads = downloads;
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(5));
  }

  void open(Path folder) {
    browser.get(folder.resolve("report.html").toUri().toString());
  }

  WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  /** The texts of the elements that are displayed; one script reads them, as charts are redrawn. */
  List<String> shown(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].filter(e =>"
            + " e.checkVisibility({visibilityProperty: true})).map(e => e.textContent)";
    return ((List<?>) browser.executeScript(script, selector))
        .stream().map(String::valueOf).toList();
  }

  double number(String expression, Object... arguments) {
    return ((Number) browser.executeScript("return " + expression, arguments)).doubleValue();
  }

  WebElement inSight(WebElement element) {
    browser.executeAsyncScript(
        "arguments[0].scrollIntoView({block: 'center'}); requestAnimationFrame(() =>"
            + " requestAnimationFrame(arguments[1]))",
        element);
    return element;
  }

  void click(WebElement element) {
    inSight(element).click();
  }

  /** Ticks or unticks the methods at these places in the list. */
  void toggle(int... places) {
    for (int place : places) {
      click(browser.findElements(By.cssSelector("#methods input")).get(place));
    }
  }

  WebElement table(String name) {
    return find("section.table[data-file='" + name + "']");
  }

  WebElement figure(String name) {
    return find("figure[data-file='" + name + "']");
  }

  /** The chart of a figure, once it is drawn. */
  WebElement chart(String name) {
    WebElement chart = inSight(figure(name).findElement(By.className("chart")));
    chart.findElement(By.cssSelector("svg"));
    return chart;
  }

  /** What is written in a chart. */
  List<String> texts(String name) {
    chart(name);
    return shown("figure[data-file='" + name + "'] svg text");
  }

  Object option(String name, String path) {
    return browser.executeScript(
        "return echarts.getInstanceByDom(arguments[0]).getOption()." + path, chart(name));
  }

  /** The value of the horizontal axis near a chart's right end, which a zoom changes. */
  double costAtTheRight(String name) {
    return number(
        "echarts.getInstanceByDom(arguments[0]).convertFromPixel({xAxisIndex: 0},"
            + " arguments[0].clientWidth - 20)",
        figure(name).findElement(By.className("chart")));
  }

  /** Presses a button of a table or a figure, and returns the file that it saves under its name. */
  String download(WebElement part, String format) throws IOException, InterruptedException {
    Path file =
        downloads.resolve(
            part.getDomAttribute("data-file") + "." + format.toLowerCase(Locale.ROOT));
    click(part.findElement(By.name(format)));
    for (int wait = 0; wait < 400 && file.toFile().length() == 0; wait++) {
      Thread.sleep(25);
    }
    String text = Files.readString(file);
    Files.delete(file);
    return text;
  }

  String latex(String table) {
    click(table(table).findElement(By.className("copy")));
    return table(table).findElement(By.tagName("textarea")).getDomProperty("value");
  }
}
