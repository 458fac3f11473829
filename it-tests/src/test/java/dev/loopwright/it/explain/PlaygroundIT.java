package dev.loopwright.it.explain;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import dev.loopwright.api.Options;
import dev.loopwright.serve.Playground;
import dev.loopwright.serve.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The playground, served from this JVM. */
class PlaygroundIT extends BrowserCase {
  private Server server;

  @BeforeAll
  void bePatient() {
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
  }

  @AfterEach
  void stop() {
    page.navigate("about:blank");
    server.close();
  }

  private void open(Path file) throws IOException {
    server = new Server(new Playground(Options.defaults(), file, 1000), 0);
    page.navigate(server.address());
    assertThat(page.locator("#java")).containsText("main");
  }

  private void type(String dialect, String text) {
    page.selectOption("#dialect", dialect);
    page.click(".CodeMirror");
    page.keyboard().press("Control+a");
    page.keyboard().insertText(text);
  }

  @Test
  void theJavaAndTheNotesFollowTheTyping() throws IOException {
    open(null);
    type("11l", "L(n) 1..3\n   print(n)");
    assertThat(page.locator("#java")).containsText("n <= 3");
    assertThat(page.locator("#notes .note")).hasCount(1);
    assertThat(page.locator("#java .lit")).hasText("System.out.println(n);");
    assertThat(page.locator("#editor .keyword")).hasText("L");
    line("java", "for (").hover();
    assertThat(page.locator(".CodeMirror-code > div:has(.editor-lit)")).containsText("L(n) 1..3");
    page.keyboard().press("Escape");
    assertThat(page.locator("#run")).isFocused();
  }

  @Test
  void anErrorIsUnderlinedAndHasItsFix() throws IOException {
    open(null);
    type("11l", "L(n) 1..3\n   L(y).break");
    assertThat(page.locator("#problems .error"))
        .containsText("no loop around this one runs over y");
    assertThat(page.locator("#problems .fix")).containsText("n");
    assertThat(String.join("", page.locator(".underlined").allInnerTexts())).isEqualTo("L(y)");
    screenshot("playground-error");
  }

  @Test
  void runsWithItsInputAndShowsTextAsText() throws IOException {
    open(null);
    type("11l", "print(input()) // <img src=x>");
    page.fill("#input", "<img src=x onerror=alert(1)> é");
    page.keyboard().press("Control+Enter");
    assertThat(page.locator("#output")).hasText("<img src=x onerror=alert(1)> é");
    page.click("#step");
    page.locator("#forward").press("End");
    assertThat(page.locator("#printed")).hasText("<img src=x onerror=alert(1)> é");
    assertThat(page.locator("img")).hasCount(0);
  }

  @Test
  void anEndlessLoopCanBeStopped() throws IOException {
    open(null);
    type("lodge", "loop\n;");
    page.click("#run");
    page.click("#stop");
    assertThat(page.locator("#status")).hasText("Stopped.");
    type("lodge", "print(6 * 7)");
    page.click("#run");
    assertThat(page.locator("#output")).hasText("42");
  }

  @Test
  void anExampleCanBeSteppedThroughInAnotherDialect() throws IOException {
    page.setViewportSize(1280, 540);
    open(null);
    page.selectOption("#example", "Repeating without a loop");
    page.selectOption("#dialect", "nougaro");
    assertThat(page.locator("#editor")).containsText("def factorial(n)");
    page.click("#step");
    stepTo("returns 2");
    assertThat(page.locator(".frame")).hasCount(4);
    assertThat(page.locator(".CodeMirror-code > div:has(.editor-now)"))
        .containsText("n * factorial");
    assertThat(page.locator("#java .now").first()).isInViewport();
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    screenshot("playground-dark");
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));

    page.selectOption("#dialect", "11l");
    assertThat(page.locator("#stepper")).hasCount(0);
    page.selectOption("#example", "Going through a list");
    page.click("#step");
    stepTo("Pass 3");
    screenshot("playground");
    page.setViewportSize(375, 740);
    page.click("#forward");
    assertFitsItsWidth();
    screenshot("playground-phone");
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(page.locator("#stepper")).isHidden();
    assertThat(page.locator("#java")).isVisible();
  }

  @Test
  void aLinkCarriesTheProgramButDoesNotRunItAndAReloadLosesNothing() throws IOException {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    open(null);
    List<String> requests = new ArrayList<>();
    page.onRequest(request -> requests.add(request.url()));
    type("nougaro", "print(\"linked & é\")");
    page.click("#link");
    assertThat(page.locator("#link")).hasText("Copied");
    String link = (String) page.evaluate("navigator.clipboard.readText()");
    type("11l", "print(‘typed’)");
    page.reload();
    assertThat(page.locator("#java")).containsText("typed");
    page.navigate("about:blank");
    page.navigate(link);
    assertThat(page.locator("#java")).containsText("linked &");
    assertThat(page.locator("#dialect")).hasValue("nougaro");
    assertThat(requests).noneMatch(url -> url.matches(".*/(run|trace)"));
  }

  @Test
  void followsAFileAsItIsSaved() throws IOException {
    Path file = Files.writeString(folder.resolve("live.lodge"), "print(\"first\")\n");
    open(file);
    assertThat(page.locator("#java")).containsText("first");
    Files.writeString(file, "print(\"second\")\n");
    assertThat(page.locator("#java")).containsText("second");
    type("lodge", "print(\"typed\")");
    page.reload();
    assertThat(page.locator("#java")).containsText("typed");
    assertThat(file).content().contains("second");
  }
}
