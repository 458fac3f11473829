package dev.loopwright.it.explain;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.loopwright.it.Project;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * Drives pages in Chromium, found on PATH or named by the variable CHROMIUM. Screenshots go to
 * {@code it-tests/target/screenshots}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BrowserCase {
  static final Path SCREENSHOTS = Project.ROOT.resolve("it-tests/target/screenshots");

  final List<String> complaints = new ArrayList<>();
  Page page;
  @TempDir Path folder;
  private Playwright playwright;
  private Browser browser;

  @BeforeAll
  void launch() {
    Optional<Path> chromium = findChromium();
    if (System.getenv("CI") == null) {
      assumeTrue(chromium.isPresent(), "no chromium on PATH, so the page is not tested");
    }
    assertThat(chromium).as("chromium on PATH").isPresent();
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(chromium.get())
                    .setArgs(List.of("--disable-gpu", "--disable-quic", "--disable-sync")));
  }

  private static Optional<Path> findChromium() {
    Stream<Path> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(dir -> Stream.of(Path.of(dir, "chromium"), Path.of(dir, "chromium-browser")));
    return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
        .filter(Files::isExecutable)
        .findFirst();
  }

  @AfterAll
  void quit() {
    if (playwright != null) {
      playwright.close();
    }
  }

  @BeforeEach
  void newPage() {
    complaints.clear();
    page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1280, 990));
    page.onPageError(complaints::add);
    page.onConsoleMessage(message -> complaints.add(message.text()));
    page.onRequest(
        request ->
            Optional.of(request.url())
                .filter(url -> !url.matches("(file:|data:|http://127.0.0.1:).*"))
                .ifPresent(complaints::add));
  }

  @AfterEach
  void noErrorAndNoRequest() {
    page.close();
    assertThat(complaints).isEmpty();
  }

  Locator line(String side, String text) {
    return page.locator("." + side + " .line", new Page.LocatorOptions().setHasText(text));
  }

  void press(String key, int times) {
    for (int i = 0; i < times; i++) {
      page.keyboard().press(key);
    }
  }

  void screenshot(String name) {
    page.screenshot(new Page.ScreenshotOptions().setPath(SCREENSHOTS.resolve(name + ".png")));
  }

  String background() {
    return (String) page.evaluate("getComputedStyle(document.body).backgroundColor");
  }

  /** Steps until the event says this. */
  void stepTo(String event) {
    for (int i = 0; i < 200 && !page.locator("#event").innerText().contains(event); i++) {
      page.click("#forward");
    }
    assertThat(page.locator("#event")).containsText(event);
  }

  void assertFitsItsWidth() {
    assertThat(page.evaluate("document.documentElement.scrollWidth"))
        .isEqualTo(page.viewportSize().width);
  }
}
