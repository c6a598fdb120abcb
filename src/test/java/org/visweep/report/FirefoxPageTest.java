package org.visweep.report;

import java.nio.file.Path;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The page in a headless Firefox, where that and geckodriver are installed. */
class FirefoxPageTest extends PageChecks {
  @Override
  RemoteWebDriver start(Path profile, Path downloads) {
    Path firefox = Programs.find("firefox-esr").orElseGet(() -> Programs.assume("firefox"));
    GeckoDriverService driver =
        new GeckoDriverService.Builder()
            .usingDriverExecutable(Programs.assume("geckodriver").toFile())
            .build();
    return new FirefoxDriver(
        driver,
        new FirefoxOptions()
            .setBinary(firefox)
            .addArguments("--headless", "--width=1300", "--height=1000")
            .addPreference("dom.w3c_touch_events.enabled", 1)
            .addPreference("dom.w3c_touch_events.legacy_apis.enabled", true)
            .addPreference("browser.download.folderList", 2)
            .addPreference("browser.download.dir", downloads.toString())
            .addPreference("browser.download.alwaysOpenPanel", false)
            .addPreference("browser.download.viewableInternally.enabledTypes", ""));
  }

  /** Its driver sends touches to the page alone, and not to the part of Firefox that scrolls. */
  @Override
  boolean scrollsByTouch() {
    return false;
  }
}
