package dev.loopwright.it.size;

import static dev.loopwright.it.size.Language.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The sizes that docs/limits.md promises, in every dialect. */
class BigProgramsTest {
  private static final int STATEMENTS = 20_000;
  private static final int LINKS = 1_000;
  private static final String TEXT = "0123456 é€".repeat(7_000);

  @TempDir Path folder;

  private Built build(Language language, String... statements) throws Exception {
    return Built.from(language.extension, language.program(statements), folder);
  }

  private static long sumBelow(long end) {
    return end * (end - 1) / 2;
  }

  @ParameterizedTest
  @EnumSource
  void twentyThousandStatementsAtTheTopLevel(Language in) throws Exception {
    String variables = repeat(STATEMENTS / 2, n -> in.declare("v" + n, n));
    String uses = repeat(STATEMENTS / 2, n -> in.add("total", "v" + n));
    Built built = build(in, in.declare("total", 0), variables, uses, in.print("total"));
    assertThat(built.output()).isEqualTo(sumBelow(STATEMENTS / 2) % 9973 + "\n");
  }

  @ParameterizedTest
  @EnumSource
  void twentyThousandStatementsInALoopWithJumps(Language in) throws Exception {
    String half = repeat(STATEMENTS / 2, n -> in.add(n % 2 == 0 ? "x" : "y", 1));
    String jumps = in.ifEqual("i", 1, in.nextPass()) + in.ifEqual("i", 3, in.leaveLoop());
    Built built =
        build(
            in,
            in.declare("x", 0),
            in.declare("y", 1),
            in.loop(9, half, jumps, half),
            in.print("x"),
            in.print("y"));
    int steps = 6 * STATEMENTS / 4;
    assertThat(built.output()).isEqualTo(steps % 9973 + "\n" + (steps + 1) % 9973 + "\n");
    assertThat(built.methods()).allMatch(method -> method.bytes() < 8_000);
  }

  @ParameterizedTest
  @EnumSource
  void longChainsALongStringAndDeepRecursion(Language in) throws Exception {
    String sum = "i";
    for (int n = 1; n < LINKS; n++) {
      sum = in.sum(sum, "i");
    }
    Built built =
        build(
            in,
            in.function(
                in.ifEqual("n", 0, in.result(0)), in.result(in.sum(in.call(in.sum("n", -1)), 1))),
            in.declare("total", 0),
            in.loop(LINKS + 1, in.chain("i", LINKS, n -> in.add("total", n))),
            in.print("total"),
            in.loop(3, in.print(sum)),
            in.print('"' + TEXT + '"'),
            in.print(in.call(100_000)));
    assertThat(built.output())
        .isEqualTo(sumBelow(LINKS) % 9973 + "\n0\n1000\n2000\n" + TEXT + "\n100000\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "11l   | V xs = [%s]/V t = 0/L(x) xs/  t = (t * 3 + x) %% 9973/print(t)",
        "lodge | var xs := <%s>/var t := 0/loop over x from xs/  t := (t * 3 + x) %% 9973;/print(t)",
        "noug  | var xs = [%s]/var t = 0/for x in xs then var t = (t * 3 + x) %% 9973/print(t)"
      })
  void aLiteralOfTwentyThousandElements(String extension, String program) throws Exception {
    String elements =
        IntStream.range(0, STATEMENTS).mapToObj(n -> "" + 7 * n).collect(Collectors.joining(", "));
    int hash = IntStream.range(0, STATEMENTS).reduce(0, (t, n) -> (t * 3 + 7 * n) % 9973);
    String text = program.replace('/', '\n').formatted(elements);
    assertThat(Built.from(extension, text, folder).output()).isEqualTo(hash + "\n");
  }

  @Test
  void allOfThatInMastermind() throws Exception {
    String steps = "x += 3; y += 1;\n".repeat(STATEMENTS / 2);
    String program =
        """
        cell x; cell y; cell one = 1;
        %s
        drain 3 { %s }
        output x - 128; output y;
        cell[20000] letters = [%s]; output *letters;
        output %s 'A' - 232;
        %s { output 'B'; }
        output "%s";
        """
            .formatted(
                steps,
                steps,
                repeat(STATEMENTS, n -> 'a' + n % 20 + ", "),
                "one + ".repeat(LINKS),
                "if not one { output '?'; } else ".repeat(LINKS),
                TEXT);
    // After 40,000 steps x is 192 and y is 64.
    assertThat(Built.from("mmi", program, folder).output())
        .isEqualTo("@@" + "abcdefghijklmnopqrst".repeat(1_000) + "AB" + TEXT);
  }
}
