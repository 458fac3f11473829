package dev.loopwright.it.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.LoopNote;
import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import dev.loopwright.api.Translation;
import dev.loopwright.api.Transpiler;
import dev.loopwright.it.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A loop's note is made from that loop's own facts, and is true of its Java. */
class LoopNotesTest {
  private static final Map<String, String> HEADER_OF_SHAPE =
      Map.of(
          "a `for` loop", "for \\(.*;.*",
          "a for-each loop", "for \\([^;]* :.*",
          "a `while` loop", "while \\(.*",
          "`while (true)`", "while \\(true\\).*",
          "a `do` loop", "do \\{.*");

  /** What a note says that the Java has. */
  private static final Pattern JAVA_NAME =
      Pattern.compile("(?:counter|variable|flag|cursor|the label|so|so a|and) `([\\w.]+)`");

  private final Transpiler transpiler = new Transpiler(Options.defaults());

  private List<String> notes(String name, String program) {
    Translation java = transpiler.transpile(Source.ofText(name, program)).translation().get();
    return java.loopNotes().stream().map(LoopNote::text).toList();
  }

  @Test
  void aFlagIsNamedWithItsReason() {
    assertThat(notes("primes.11l", ExplainTest.PRIMES))
        .containsExactly(
            "`L(n)` counts through `2 .< 10`; in Java it is a `for` loop with the counter `n`.",
            "`L(d)` counts through `2 .< n`; in Java it is a `for` loop with the counter `d`. What"
                + " follows runs only if no `break` left it, so each one clears the flag"
                + " `wasNoBreak`.");
  }

  @Test
  void aLabelIsNamedWithTheJumpThatNeedsIt() {
    String program =
        """
        for:rows y in [1, 2] then
            for x in [1, 2] then
                if x > y then continue:rows
                print(x)
            end
            print(y)
        end
        """;
    List<String> notes = notes("rows.noug", program);
    assertThat(notes.get(0))
        .endsWith("the label `rows` because the `continue` from line 3 is inside an inner loop.");
    assertThat(notes.get(1)).doesNotContain("label");
  }

  @Test
  void aLoopThatLeavesNoneInTheJavaSaysSo() {
    assertThat(notes("never.lodge", "loop while false\n  print(1);\n"))
        .singleElement()
        .asString()
        .endsWith("needs no loop for this one. Its test ends it before the first pass.");
  }

  @Test
  void theNotesOfTheTestProgramsDescribeTheirJava() throws IOException {
    int checked = 0;
    for (Path file : Project.sourcesUnder(Project.RESOURCES.resolve("golden"))) {
      Translation java = transpiler.transpile(Source.ofFile(file)).translation().orElseThrow();
      for (LoopNote note : java.loopNotes()) {
        check(note, java);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(50);
  }

  private static void check(LoopNote note, Translation java) {
    String claims = note.text().replaceFirst(".*; (in Java it is |(?=the Java needs no))", "");
    assertThat(claims).isNotEqualTo(note.text());
    JAVA_NAME
        .matcher(claims)
        .results()
        .forEach(name -> assertThat(java.text()).as("%s", note).contains(name.group(1)));
    HEADER_OF_SHAPE.forEach(
        (shape, header) -> {
          if (claims.startsWith(shape)) {
            assertThat(linesFrom(note, java)).as("%s", note).anyMatch(at -> at.matches(header));
          }
        });
  }

  /** The lines of Java that came from a loop's first line. */
  private static List<String> linesFrom(LoopNote note, Translation java) {
    List<String> lines = java.text().lines().map(String::strip).toList();
    int first = note.loop().line();
    return IntStream.range(0, lines.size())
        .filter(i -> java.sourceMap().originOf(i + 1).filter(at -> at.line() == first).isPresent())
        .mapToObj(lines::get)
        .toList();
  }
}
