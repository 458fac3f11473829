package dev.loopwright.it.explain;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.it.Outcome;
import dev.loopwright.it.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The site of the course, and its quiz. */
class SiteIT extends BrowserCase {
  private Path site;

  @BeforeAll
  void build(@TempDir Path output) {
    site = output;
    Outcome.of("explain", Project.ROOT.resolve("examples/course"), "-o", site, "--quiz").success();
  }

  private void open(String name) {
    page.navigate(site.resolve(name).toUri().toString());
  }

  private void answer(String question, String answer) {
    page.keyboard().press("End");
    assertThat(page.locator("#question")).containsText(question);
    if (page.locator("#quiz input").count() > 0) {
      page.keyboard().type(answer);
      page.keyboard().press("Enter");
    } else {
      page.locator("#quiz .choice").getByText(answer).click();
    }
  }

  @Test
  void theIndexLeadsToEachProgramAndToNamesakesSideBySide() {
    open("index.html");
    assertThat(page.locator(".lessons > li")).hasCount(7);
    screenshot("index");
    page.getByText("Side by side").nth(1).click();
    assertThat(page.locator(".compared > div > h2"))
        .hasText(new String[] {"11l", "Lodge", "LOLCODE", "Mastermind", "Nougaro"});
    line("source", "print(total)").first().hover();
    assertThat(page.locator(".java .lit")).hasText("System.out.println(total);");
    screenshot("compared");
    page.setViewportSize(375, 740);
    assertFitsItsWidth();
    page.click(".compared a:text('Lodge')");
    page.click("nav a:has-text('→')");
    assertThat(page).hasTitle("3-while.lodge as Java");
  }

  @Test
  void theQuizAsksBeforeItShowsAndKeepsTheScore() {
    open("3-while.11l.html");
    assertThat(page.locator("#trace")).isHidden();
    answer("Does the loop on line 3 begin a pass next?", "yes");
    assertThat(page.locator("#verdict")).hasText("Right: yes.");
    answer("What is rest at the next step?", "8");
    assertThat(page.locator("#verdict")).hasText("No: it is 9.");
    screenshot("quiz");
    answer("What is threes at the next step?", " 1");
    assertThat(page.locator("#score")).containsText("2 of ");
    page.reload();
    assertThat(page.locator("#score")).containsText("2 of ");
    page.click("nav a >> nth=0");
    assertThat(page.locator("[data-quiz]:not(:empty)")).containsText("2 of ");
    page.goBack();
    page.click("#restart");
    assertThat(page.locator("#score")).containsText("0 of ");
  }

  @Test
  void theQuizAsksWhichLoopAJumpIsForAndEndsWithTheTables() {
    page.setViewportSize(375, 740);
    open("6-nesting.noug.html");
    List<String> verdicts = new ArrayList<>();
    for (int asked = 0; asked < 60 && page.locator("#trace").isHidden(); asked++) {
      page.locator("#forward").press("End");
      boolean aboutAJump = page.locator("#question").innerText().contains("continue:rows");
      answer("", aboutAJump ? "the loop on line 1" : "yes");
      if (aboutAJump) {
        verdicts.add(page.locator("#verdict").innerText());
        screenshot("quiz-phone");
      }
    }
    assertThat(verdicts).isNotEmpty().containsOnly("Right: the loop on line 1.");
    assertThat(page.locator("#trace")).isVisible();
    assertFitsItsWidth();
  }
}
