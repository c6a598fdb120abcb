package org.visweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The page in a headless Chromium, which can also tell what the page logs and fetches. */
class ChromiumPageTest extends PageChecks {
  @Override
  RemoteWebDriver start(Path profile, Path downloads) {
    // With both programs named, Selenium looks nothing up and downloads nothing.
    ChromeOptions options = new ChromeOptions().setBinary(Programs.require("chromium").toFile());
    ChromeDriverService driver =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Programs.require("chromedriver").toFile())
            .build();
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--touch-events=enabled",
        "--window-size=1300,1000",
        "--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    ChromeDriver chromium = new ChromeDriver(driver, options);
    chromium.get("about:blank");
    chromium.manage().logs().get("performance");
    return chromium;
  }

  @Override
  boolean scrollsByTouch() {
    return true;
  }

  @AfterEach
  void nothingWasLoggedOrFetched() {
    assertThat(page.browser.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(page.browser.manage().logs().get("performance").getAll())
        .map(LogEntry::getMessage)
        .filteredOn(event -> event.contains("\"Network.requestWillBeSent\""))
        .filteredOn(event -> !event.contains("\"url\":\"data:"))
        .isNotEmpty()
        .allMatch(event -> event.matches(".*\"url\":\"file:[^\"]*\\.html\".*"));
  }

  @Test
  void copiesATableToTheClipboard() {
    page.open(awkward);
    ((ChromeDriver) page.browser).setPermission("clipboard-read", "granted");
    page.click(page.table("by_label").findElement(By.className("copy")));
    page.table("by_label").findElement(By.xpath(".//button[text()='Copied']"));
    assertThat(page.browser.executeAsyncScript("navigator.clipboard.readText().then(arguments[0])"))
        .isEqualTo(Results.text(AwkwardLabels.FILES, "tables/by_label.tex"));
  }
}
