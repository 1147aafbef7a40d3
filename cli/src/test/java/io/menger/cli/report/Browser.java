package io.menger.cli.report;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, found on the PATH, showing one page at a time. */
final class Browser implements AutoCloseable {
  // Cytoscape keeps its instance on its container. The first is the main drawing.
  private static final String DRAWING =
      "const cy = document.querySelectorAll('.canvas')[arguments[0]]._cyreg.cy;";

  private final ChromeDriver driver;

  Browser() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--window-size=1400,1000",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if (new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    program + " is not on the PATH: install chromium and chromium-driver"));
  }

  void open(Path page) {
    driver.get(page.toUri().toString());
  }

  /** Keeps a picture in target/screenshots, for a person to look at. */
  void photograph(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  /** Returns what the console has logged since the last call. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::toString)
        .toList();
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  WebElement one(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return one(selector).getText();
  }

  void press(String title) {
    one("button[title^='" + title + "']").click();
  }

  void choose(String list, String option) {
    all("select[aria-label='" + list + "'] option").stream()
        .filter(candidate -> candidate.getText().equals(option))
        .findFirst()
        .orElseThrow()
        .click();
  }

  /** Clicks with the mouse where the main drawing shows a vertex. */
  void clickNode(int vertex) {
    List<?> point =
        (List<?>)
            driver.executeScript(
                DRAWING
                    + """
                    const box = cy.container().getBoundingClientRect();
                    const at = cy.$id('node' + arguments[1]).renderedPosition();
                    return [box.x + at.x, box.y + at.y].map(Math.round);
                    """,
                0,
                vertex);
    new Actions(driver)
        .moveToLocation(((Number) point.get(0)).intValue(), ((Number) point.get(1)).intValue())
        .click()
        .perform();
  }

  /** Returns the elements that match a selector in a drawing, each as its id and any text. */
  List<String> drawn(int drawing, String selector) {
    Object found =
        driver.executeScript(
            DRAWING
                + "return cy.$(arguments[1]).map((e) => `${e.id()} ${e.data('text') ?? ''}`.trim());",
            drawing,
            selector);
    return ((List<?>) found).stream().map(String::valueOf).toList();
  }

  /** Waits until an element's text changes. */
  void awaitChange(String selector) {
    driver.executeAsyncScript(
        "new MutationObserver(() => arguments[1]()).observe(arguments[0], { childList: true });",
        one(selector));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
