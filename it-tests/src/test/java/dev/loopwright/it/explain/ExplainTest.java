package dev.loopwright.it.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.loopwright.api.Transpiler;
import dev.loopwright.it.Outcome;
import dev.loopwright.it.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The terminal's view of {@code explain}, and what a trace records. */
class ExplainTest {
  static final String PRIMES =
      """
      // Primes below 10, by trial division.
      V count = 0
      L(n) 2 .< 10
         L(d) 2 .< n
            I n % d == 0
               L.break
         L.was_no_break
            count++
            print(n)
      """;

  @TempDir private Path folder;

  private Outcome explain(String name, String program, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve(name), program);
    return Outcome.of(Stream.concat(Stream.of("explain", file), Stream.of(options)).toArray());
  }

  /** The trace, with single spaces between its cells. */
  private String trace(String name, String program) throws IOException {
    return squeezed(explain(name, program, "--trace", "--width", 200).success());
  }

  private static String squeezed(String text) {
    return text.replaceAll("(?m)^ +", "").replaceAll(" +", " ");
  }

  @Test
  void linesStandBesideTheirJavaAndNotesUnderTheirLoops() throws IOException {
    String text = explain("primes.11l", PRIMES, "--width", 200).success();
    assertThat(text)
        .containsPattern("3 +L\\(n\\) 2 \\.< 10 +│ +\\d+ +for \\(int n = 2; n < 10; n\\+\\+\\)")
        .containsPattern("9 +print\\(n\\) +│ +\\d+ +System.out.println\\(n\\);")
        .containsSubsequence("L.break", "Loop 2, line 4:", "Loop 1, line 3:")
        .doesNotContain("\033");
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 61, 80})
  void fitsTheWidth(int width) throws IOException {
    String text = explain("primes.11l", PRIMES, "--trace", "--width", width).success();
    assertThat(text.lines()).allMatch(line -> line.length() <= width);
  }

  @Test
  void tracingLeavesTheJavaAsItIs() throws IOException {
    assertThat(explain("primes.11l", PRIMES, "--trace").success())
        .startsWith(explain("primes.11l", PRIMES).success());
  }

  @Test
  void aTableHasTheChangingVariablesTheOutputAndTheEnding() throws IOException {
    assertThat(trace("primes.11l", PRIMES))
        .contains("pass count n output\nbefore 0\n1 1 2 2\n2 2 3 3\n3 2 4\n4 3 5 5\n")
        .contains("8 4 9\n└ Its count ran out.")
        .contains("┌ Run 8, with n = 9\n1 2\n2 3\n└ `L.break` on line 6 left it.")
        .endsWith("Output\n2\n3\n5\n7\n\nThe program ended.\n");
  }

  @Test
  void jumpsOutOfAnInnerLoopShowInBothTables() throws IOException {
    String program =
        """
        for:rows y in [1, 2] then
            while True then
                if y == 1 then continue:rows
                break:rows
            end
        end
        """;
    assertThat(trace("rows.noug", program))
        .contains("1 1 continue:rows on line 3\n2 2\n└ `break:rows` on line 4 left it.")
        .contains(
            "Run 1, with y = 1\n1\n└ `continue:rows` on line 3 ended the pass of the loop on line 1.")
        .contains("Run 2, with y = 2\n1\n└ `break:rows` on line 4 left it.");
  }

  @Test
  void valuesAreInTheDialectsWords() throws IOException {
    assertThat(trace("cells.mmi", "cell n = 254;\nwhile n {\n  n += 1;\n}\n"))
        .contains("before 254\n1 255\n2 0\n└ Its condition ended it.");
    String lolcode = "HAI 1.2\nI HAS A GO ITZ WIN\nIM IN YR L WILE GO\nGO R FAIL\nIM OUTTA YR L\n";
    assertThat(trace("go.lol", lolcode + "KTHXBYE\n")).contains("before WIN\n1 FAIL\n");
  }

  @Test
  void aListThatGrowsAndAGlobalThatAFunctionChangesAreShown() throws IOException {
    String program =
        """
        <int> seen := <>
        int calls := 0
        fun note()
          calls++;
        loop over n from <4, 5>
          seen.append(n)
          note();
        """;
    assertThat(trace("seen.lodge", program))
        .contains("pass seen calls n\nbefore <> 0\n1 <4> 1 4\n2 <4, 5> 2 5\n└ It ran out");
  }

  @Test
  void recursionKeepsItsRunsApart() throws IOException {
    String program =
        """
        F walk(Int depth) -> Int
           L(i) 0 .< 2
              I depth == 0
                 R i
              walk(depth - 1)
           R 0
        walk(1)
        """;
    assertThat(trace("walk.11l", program))
        .contains("Run 1, with depth = 1\n1 0\n2 1\n└ Its count ran out.")
        .contains("Run 3, with depth = 0\n1 0\n└ `R i` on line 4 left it.");
  }

  @Test
  void aTestAtTheTopOfTheJavaBodyOpensNoPass() throws IOException {
    String program =
        """
        HAI 1.3
        I HAS A X ITZ 0
        IM IN YR SUM OF X AN 2 EATIN UR X TIL 6
          VISIBLE X
        IM OUTTA YR X
        KTHXBYE
        """;
    assertThat(trace("sums.lol", program))
        .contains("before 0\n1 2 2\n2 4 4\nafter 6\n└ Its condition ended it.");
  }

  @Test
  void aLoopVariableThatTheBodyChangesShowsBothValues() throws IOException {
    assertThat(trace("double.11l", "V xs = [1, 2]\nL(&x) xs\n   x *= 2\n"))
        .contains("1 [2, 2] 1 → 2\n2 [2, 4] 2 → 4\n");
  }

  @Test
  void aLoopDoneInOneGoHasOnlyItsBeforeAndAfter() throws IOException {
    assertThat(trace("move.mmi", "cell a = 3;\ncell b = 1;\ndrain a into b;\n"))
        .contains("pass a b\nbefore 3 1\nafter 0 4\n└ It was done in one go.");
  }

  @Test
  void aLongListShowsWhereItChanged() throws IOException {
    assertThat(trace("doors.11l", "V doors = [0] * 100\nL(i) [40, 80]\n   doors[i] = 7\n"))
        .contains("1 [… 40: 7 …] (100 in all) 40\n2 [… 80: 7 …] (100 in all) 80\n");
  }

  @Test
  void twoGeneratorsKeepTheirRunsApart() throws IOException {
    String program =
        """
        fun multiples(int factor) Generator<int>
          loop for int i from 1 to 9
            yield factor * i;
        ;
        loop over a, b from multiples(2), multiples(3)
          print(a + b)
          break if a = 4
        ;
        """;
    assertThat(trace("multiples.lodge", program))
        .contains("pass i\n┌ Run 1, with factor = 2\n1 1\n2 2\n└ It was waiting at a `yield`")
        .contains("┌ Run 2, with factor = 3\n1 1\n2 2\n└")
        .contains("pass a b output\n1 2 3 5\n2 4 6 10\n");
  }

  @Test
  void anEndlessLoopIsCut() throws IOException {
    String text = explain("endless.lodge", "loop\n;\n", "--trace", "--max-steps", 20).success();
    assertThat(text).contains("It was still running after 20 steps.", "was cut after 20 steps");
  }

  @Test
  void aCutTraceNamesItsLimitAndStaysShort() throws IOException {
    String text = trace("flood.11l", "L\n   L(n) 20\n      print(n)\n");
    assertThat(text).contains("--max-steps", "more passes", "more runs", "more lines");
    assertThat(text.lines().count()).isLessThan(80);
  }

  @Test
  void aFailureIsPartOfTheTrace() throws IOException {
    Outcome outcome = explain("fails.11l", "L(n) [1, 0]\n   print(6 I/ n)\n", "--trace");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .contains(
            "The program stopped inside it.", "fails.11l:2", "failed on line 2: division by zero");
  }

  @Test
  void theProgramGetsItsInput() throws IOException {
    Path file = Files.writeString(folder.resolve("in.11l"), "L(c) input()\n   print(c)\n");
    String text = Outcome.withInput("ab\n".getBytes(UTF_8), "explain", "--trace", file).success();
    assertThat(squeezed(text)).contains("1 'a' a\n2 'b' b\n");
  }

  @Test
  void escapeCodesOfTheProgramDoNotReachTheTerminal() throws IOException {
    String text = trace("codes.11l", "L 1\n   print(‘\033[2J’) // \033[31m\n");
    assertThat(text).contains("␛[2J").doesNotContain("\033");
  }

  @Test
  void wrongCallsAndFaultyProgramsWriteNoPage() throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(explain("bad.11l", "L.break\n", "-o", page).failure(1)).contains("bad.11l:1");
    assertThat(page).doesNotExist();
    Path itself = folder.resolve("primes.11l");
    assertThat(explain("primes.11l", PRIMES, "-o", itself).failure(2)).contains(".html");
    assertThat(itself).hasContent(PRIMES);
  }

  @Test
  void everyDialectHasItsKeywordsMarked() throws IOException {
    Path page = folder.resolve("page.html");
    List<Path> programs = Project.sourcesUnder(Project.RESOURCES.resolve("golden"));
    for (String extension : Transpiler.extensions()) {
      Path program =
          programs.stream().filter(file -> file.toString().endsWith(extension)).findFirst().get();
      Outcome.of("explain", program, "-o", page).success();
      String html = Files.readString(page);
      assertThat(html.substring(0, html.indexOf("<section class=\"java\"")))
          .as(extension)
          .contains("<span class=\"keyword\">");
    }
  }

  /** Probes must not change what a program does. */
  @TestFactory
  Stream<DynamicTest> tracedExamplesPrintTheSame() throws IOException {
    return Project.sourcesUnder(Project.ROOT.resolve("examples")).stream()
        .filter(file -> Files.exists(Project.beside(file, "out")))
        .filter(file -> !Files.exists(Project.beside(file, "in")))
        .filter(file -> !Files.exists(Project.beside(file, "args")))
        .map(file -> dynamicTest(file.getFileName().toString(), () -> checkTracedOutput(file)));
  }

  private static void checkTracedOutput(Path file) throws IOException {
    Object[] line = {"explain", file, "--trace", "--max-steps", 100_000};
    String text = Outcome.inFolder(file.getParent(), new byte[0], line).success();
    String printed = text.replaceFirst("(?s).*\nOutput\n(.*)\n\nThe .*", "$1");
    assertThat(Files.readString(Project.beside(file, "out")).replaceAll("\\s", ""))
        .startsWith(printed.replaceAll("\\s", ""));
  }
}
