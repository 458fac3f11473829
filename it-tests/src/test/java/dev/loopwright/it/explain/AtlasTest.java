package dev.loopwright.it.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.it.Outcome;
import dev.loopwright.it.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Holds docs/loops.md to real output: the Java under each program, and what each section says that
 * its programs print. {@code -Dgolden.update} rewrites the Java.
 */
class AtlasTest {
  private static final Path ATLAS = Project.ROOT.resolve("docs/loops.md");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```(?!java)(\\w+)\\n(.*?)```\\n\\n```java\\n(.*?)```");
  private static final Pattern MAIN =
      Pattern.compile("(?s)public static void main\\(String\\[] args\\) \\{\\n(.*?\\n)  }\\n");

  @Test
  void theJavaIsWhatWeEmit() throws IOException {
    String atlas = Files.readString(ATLAS);
    String current = EXAMPLE.matcher(atlas).replaceAll(AtlasTest::withCurrentJava);
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(ATLAS, current);
    }
    assertThat(ATLAS).as("-Dgolden.update rewrites it").hasContent(current);
  }

  @Test
  void theProgramsPrintWhatTheirSectionSays() throws IOException {
    List<String> sections = List.of(Files.readString(ATLAS).split("\n## "));
    assertThat(sections).hasSizeGreaterThan(11);
    for (String section : sections.subList(1, sections.size())) {
      Matcher prints = Pattern.compile("prints?\\s+`([^`]+)`").matcher(section);
      assertThat(prints.find()).as("%s says what it prints", section).isTrue();
      List<MatchResult> examples = EXAMPLE.matcher(section).results().toList();
      assertThat(examples).isNotEmpty();
      for (MatchResult example : examples) {
        assertThat(loopwright("run", example).strip().replace('\n', ' '))
            .as("%s", example.group(2))
            .isEqualTo(prints.group(1));
      }
    }
  }

  private static String withCurrentJava(MatchResult example) {
    Matcher main = MAIN.matcher(loopwright("emit", example));
    assertThat(main.find()).isTrue();
    String upToJava = example.group().substring(0, example.start(3) - example.start());
    return Matcher.quoteReplacement(upToJava + main.group(1).indent(-4) + "```");
  }

  private static String loopwright(String command, MatchResult example) {
    String dialect = example.group(1);
    String program = example.group(2);
    String whole = dialect.equals("lolcode") ? "HAI 1.3\n" + program + "KTHXBYE\n" : program;
    return Outcome.withInput(whole.getBytes(UTF_8), command, "--dialect", dialect, "-").success();
  }
}
