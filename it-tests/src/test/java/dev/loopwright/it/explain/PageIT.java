package dev.loopwright.it.explain;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import dev.loopwright.it.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The page of one program. */
class PageIT extends BrowserCase {
  private Path program;

  private void open(String name, String source) throws IOException {
    program = Files.writeString(folder.resolve(name), source);
    Path html = folder.resolve("page.html");
    Outcome.of("explain", program, "--trace", "-o", html).success();
    page.navigate(html.toUri().toString());
  }

  private void openPrimes() throws IOException {
    open("primes.11l", ExplainTest.PRIMES);
  }

  @Test
  void pointingLightsTheCounterpartWhichStandsBesideIt() throws IOException {
    openPrimes();
    line("source", "print(n)").hover();
    assertThat(page.locator(".java .lit")).hasText("System.out.println(n);");
    line("java", "n % d").hover();
    assertThat(page.locator(".source .lit")).hasText("I n % d == 0");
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
    assertThat(page.locator(".java .lit")).hasText("int count = 0;");
    press("Enter", 1);
    assertThat(line("java", "int count")).isFocused();
  }

  @Test
  void stepsGoForwardsAndBack() throws IOException {
    openPrimes();
    assertThat(page.locator(".source .now")).hasText("V count = 0");
    stepTo("leaves");
    assertThat(page.locator(".source .now")).hasText("L.break");
    assertThat(line("java", "break;")).containsClass("now");
    assertThat(page.locator("#variables dd")).hasText(new String[] {"2", "4", "2"});
    assertThat(page.locator("#printed")).hasText("2\n3");
    assertThat(page.locator("tr.now")).hasCount(2);
    screenshot("light");

    press("ArrowLeft", 1);
    assertThat(page.locator(".source .now")).hasText("I n % d == 0");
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

  @Test
  void fitsAPhone() throws IOException {
    page.setViewportSize(375, 740);
    openPrimes();
    press("ArrowRight", 18);
    BoundingBox source = page.locator(".source").boundingBox();
    assertThat(page.locator(".java").boundingBox().y)
        .isGreaterThanOrEqualTo(source.y + source.height);
    assertFitsItsWidth();
    screenshot("phone");
  }

  @Test
  void theUsersTextIsOnlyText() throws IOException {
    String markup = "</script></pre><img src=x onerror=alert(1)><!--&amp;";
    open("<img src=x>.11l", "L(s) [‘" + markup + "’] // " + markup + "\n   print(s)\n");
    press("End", 1);
    assertThat(page.locator("img")).hasCount(0);
    assertThat(page).hasTitle("<img src=x>.11l as Java");
    assertThat(page.locator(".source .comment")).hasText("// " + markup);
    assertThat(page.locator("#printed")).hasText(markup);
    assertThat(page.locator("tr[data-first] td").last()).hasText(markup);
  }

  @Test
  void eachCallHasItsFrameAndCanBeSteppedOver() throws IOException {
    page.setViewportSize(1280, 660);
    open(
        "sums.11l",
        """
    F fill(&xs, Int n) -> Int
       I n == 0
          R 0
       xs[n] = n * n
       R xs[n] + fill(&xs, n - 1)
    V squares = [0] * 4
    V grid = [[1, 2], [3, 4]]
    V total = fill(&squares, 3)
    print(total)
    """);
    stepTo("n = 2");
    press("ArrowRight", 3);
    assertThat(page.locator(".frame h3"))
        .hasText(new String[] {"Top level", "fill line 5", "fill line 5"});
    assertThat(page.locator(".frame").first().locator(".changed dt")).hasText("2");
    assertThat(page.locator(".frame").first().locator(".changed dd")).hasText("4");
    screenshot("calls");
    press("o", 1);
    assertThat(page.locator(".innermost .result dd")).hasText("5");
    press("u", 1);
    assertThat(page.locator(".innermost .result dd")).hasText("14");
    press("Home", 1);
    press("o", 3);
    assertThat(page.locator(".source .now")).hasText("print(total)");
  }

  @Test
  void aJumpThatIsNotTakenIsNotMarked() throws IOException {
    open("skip.lodge", "loop for int n to 3\n\tbreak if n == 1\n;\n");
    press("ArrowRight", 2);
    assertThat(line("java", "if (n == 1)")).containsClass("now");
    assertThat(line("java", "break;")).not().containsClass("now");
    stepTo("leaves the loop");
    assertThat(line("java", "break;")).containsClass("now");
  }

  @Test
  void aFailureShowsWhereAndWhy() throws IOException {
    Path html = folder.resolve("page.html");
    Outcome.of(
            "explain",
            Files.writeString(folder.resolve("zero.11l"), "L(n) [1, 0]\n   print(6 I/ n)\n"),
            "--trace",
            "-o",
            html)
        .failure(1);
    page.navigate(html.toUri().toString());
    press("End", 1);
    assertThat(page.locator("#event")).containsText("failed on line 2: division by zero");
    assertThat(page.locator(".source .now")).containsText("6 I/ n");
    assertThat(page.locator("#variables dd")).hasText("0");
    screenshot("failure");
  }

  @Test
  void theCurrentLineIsInViewOnOpeningAndAfterAClickOnARow() throws IOException {
    open("long.11l", "// padding\n".repeat(80) + "L(n) 3\n   print(n)\n" + "print(0)\n".repeat(80));
    assertAboveTheStepper();
    page.locator("tr[data-first]").nth(1).click();
    assertAboveTheStepper();
    press("ArrowRight", 2);
    assertThat(page.locator("#event")).containsText("Pass 3 begins.");
  }

  private void assertAboveTheStepper() {
    for (String side : List.of(".source", ".java")) {
      assertThat(page.locator(side + " .now").first().boundingBox().y)
          .isBetween(0.0, page.locator("#stepper").boundingBox().y - 10);
    }
  }
}
