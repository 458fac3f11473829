package dev.loopwright.it.explain;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import dev.loopwright.it.Outcome;
import dev.loopwright.it.Project;
import java.io.File;
import java.io.IOException;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * Drives the page in Chromium, found on PATH or named by the variable CHROMIUM. Screenshots go to
 * {@code it-tests/target/screenshots}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PageIT {
  private static final Path SCREENSHOTS = Project.ROOT.resolve("it-tests/target/screenshots");

  private final List<String> complaints = new ArrayList<>();
  private Playwright playwright;
  private Browser browser;
  private Page page;
  private Path program;
  @TempDir private Path folder;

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
    page =
        browser.newPage(new Browser.NewPageOptions().setViewportSize(1280, 990).setOffline(true));
    page.onPageError(complaints::add);
    page.onConsoleMessage(message -> complaints.add(message.text()));
    page.onRequest(
        request ->
            Optional.of(request.url())
                .filter(url -> !url.endsWith("/page.html"))
                .ifPresent(complaints::add));
  }

  @AfterEach
  void noErrorAndNoRequest() {
    page.close();
    assertThat(complaints).isEmpty();
  }

  private void open(String name, String source) throws IOException {
    program = Files.writeString(folder.resolve(name), source);
    Path html = folder.resolve("page.html");
    Outcome.of("explain", program, "--trace", "-o", html).success();
    page.navigate(html.toUri().toString());
  }

  private void openPrimes() throws IOException {
    open("primes.11l", ExplainTest.PRIMES);
  }

  private Locator line(String side, String text) {
    return page.locator("#" + side + " .line", new Page.LocatorOptions().setHasText(text));
  }

  private void press(String key, int times) {
    for (int i = 0; i < times; i++) {
      page.keyboard().press(key);
    }
  }

  private void screenshot(String name) {
    page.screenshot(new Page.ScreenshotOptions().setPath(SCREENSHOTS.resolve(name + ".png")));
  }

  @Test
  void pointingLightsTheCounterpartWhichStandsBesideIt() throws IOException {
    openPrimes();
    line("source", "print(n)").hover();
    assertThat(page.locator("#java .lit")).hasText("System.out.println(n);");
    line("java", "n % d").hover();
    assertThat(page.locator("#source .lit")).hasText("I n % d == 0");
    assertThat(line("java", "n % d").boundingBox().y)
        .isEqualTo(line("source", "n % d").boundingBox().y);
    page.locator(".note").last().hover();
    assertThat(line("source", "L.break")).containsClass("lit");
    assertThat(line("source", "V count")).not().containsClass("lit");
  }

  @Test
  void theKeyboardReachesBothSides() throws IOException {
    openPrimes();
    press("Tab", 3);
    press("ArrowDown", 1);
    assertThat(line("source", "V count")).isFocused();
    assertThat(page.locator("#java .lit")).hasText("int count = 0;");
    press("Enter", 1);
    assertThat(line("java", "int count")).isFocused();
  }

  @Test
  void stepsGoForwardsAndBack() throws IOException {
    openPrimes();
    assertThat(page.locator("#source .now")).hasText("V count = 0");
    for (int i = 0; i < 100 && !page.locator("#event").innerText().contains("leaves"); i++) {
      page.click("#forward");
    }
    assertThat(page.locator("#source .now")).hasText("L.break");
    assertThat(line("java", "break;")).containsClass("now");
    assertThat(page.locator("#variables dd")).hasText(new String[] {"2", "4", "2"});
    assertThat(page.locator("#printed")).hasText("2\n3");
    assertThat(page.locator("tr.now")).hasCount(2);
    assertThat(page.evaluate("scrollY")).isEqualTo(0);
    screenshot("light");

    press("ArrowLeft", 1);
    assertThat(page.locator("#source .now")).hasText("I n % d == 0");
    press("End", 1);
    assertThat(page.locator("#event")).containsText("The program ended.");
    assertThat(page.locator("#printed")).hasText("2\n3\n5\n7");
    page.locator("tr[data-first]").nth(2).click();
    assertThat(page.locator("#event")).containsText("Pass 2 begins.");
  }

  @Test
  void theButtonCopiesWhatEmitPrints() throws IOException {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    openPrimes();
    page.click("#copy");
    assertThat(page.locator("#copy")).hasText("Copied");
    assertThat(page.evaluate("navigator.clipboard.readText()"))
        .isEqualTo(Outcome.of("emit", program).success());
  }

  @Test
  void followsTheColourSchemeAndPrintsWithoutControls() throws IOException {
    openPrimes();
    String light = background();
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(background()).isNotEqualTo(light);
    screenshot("dark");
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(background()).isEqualTo("rgb(255, 255, 255)");
    assertThat(page.locator("#stepper")).isHidden();
    page.pdf(
        new Page.PdfOptions().setPath(SCREENSHOTS.resolve("print.pdf")).setPreferCSSPageSize(true));
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
    page.click("#theme");
    assertThat(background()).isEqualTo(light);
  }

  private String background() {
    return (String) page.evaluate("getComputedStyle(document.body).backgroundColor");
  }

  @Test
  void fitsAPhone() throws IOException {
    page.setViewportSize(375, 740);
    openPrimes();
    press("ArrowRight", 18);
    BoundingBox source = page.locator("#source").boundingBox();
    assertThat(page.locator("#java").boundingBox().y)
        .isGreaterThanOrEqualTo(source.y + source.height);
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);
    screenshot("phone");
  }

  @Test
  void theUsersTextIsOnlyText() throws IOException {
    String markup = "</script></pre><img src=x onerror=alert(1)><!--&amp;";
    open("<img src=x>.11l", "L(s) [‘" + markup + "’] // " + markup + "\n   print(s)\n");
    press("End", 1);
    assertThat(page.locator("img")).hasCount(0);
    assertThat(page).hasTitle("<img src=x>.11l as Java");
    assertThat(page.locator("#source .comment")).hasText("// " + markup);
    assertThat(page.locator("#printed")).hasText(markup);
    assertThat(page.locator("tr[data-first] td").last()).hasText(markup);
  }
}
