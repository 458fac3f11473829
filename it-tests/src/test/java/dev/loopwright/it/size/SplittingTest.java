package dev.loopwright.it.size;

import static dev.loopwright.it.size.Language.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.it.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When a method is split, and that its parts still do the same. The passes know no dialect. */
class SplittingTest {
  @TempDir Path folder;

  /**
   * Builds 11l in which a line {@code ...} stands for 12 KB of code that adds 2,000 to {@code x}.
   */
  private Built build(String program) throws Exception {
    String padded =
        program.replaceAll("(?m)^( *)\\.\\.\\.\\n", "$1x += 1000\n$1x -= 996\n".repeat(500));
    return Built.from("11l", padded, folder);
  }

  @Test
  void codeThatRunsOnceStaysWhole() throws Exception {
    Built built = build(repeat(2_000, n -> "print(" + n + ")\n"));
    assertThat(built.java().text()).doesNotContain("private");
  }

  @Test
  void aLoopInALongMainGetsAMethodAndKeepsItsLocals() throws Exception {
    Built built =
        build(
            repeat(2_000, n -> "print(" + n + ")\n")
                + """
                V limit = 5
                V total = 0
                L(i) limit
                  total += i
                print(total)
                """);
    assertThat(built.java().text())
        .contains("total = mainLoop1(limit, total);")
        .containsOnlyOnce("private");
    assertThat(built.methods())
        .filteredOn(Built.Method::loops)
        .singleElement()
        .matches(m -> m.bytes() < 100);
    assertThat(built.output()).endsWith("1999\n10\n");
  }

  @Test
  void eachCallOfALongFunctionKeepsItsOwnVariables() throws Exception {
    Built built =
        build(
            """
            F walk(Int n) -> Int
              V x = 0
              V y = n
              ...
              I n == 0
                R -1
              y += walk(n - 1)
              ...
              L(i) 9
                L(j) 9
                  ...
                  I j == 1 {L(i).continue}
                  I i == 1 {L(i).break}
                  I n == 1 {R x + y}
                  ...
              R x + y
            print(walk(1))
            print(walk(2))
            """);
    assertThat(built.output()).isEqualTo("6000\n18002\n");
    assertThat(built.methods()).allMatch(method -> method.bytes() < 8_000);
  }

  @Test
  void aHandlerSeesWhatAPartAssignedBeforeItThrew() throws Exception {
    Built built =
        build(
            """
            F attempt(Int n)
              V x = 0
              X.try
                ...
                I n > 0
                  X ValueError(‘no’)
                ...
              X.catch ValueError
                x++
              R x
            L(n) 2
              print(attempt(n))
            """);
    assertThat(built.output()).isEqualTo("4000\n2001\n");
  }

  @Test
  void methodsAndLambdasKeepTheirObjectAndWhatTheyCaptured() throws Exception {
    Built built =
        build(
            """
            T Counter
              Int start
              F (start)
                V x = start
                ...
                .start = x
              F adders()
                [(Int -> Int)] made
                L(i) 2
                  V own = .start + i
                  V x = 0
                  ...
                  made.append(n -> n + own)
                R made
            L(adder) Counter(5).adders()
              print(adder(10))
            """);
    assertThat(built.output()).isEqualTo("2015\n2016\n");
    assertThat(built.methods()).allMatch(method -> method.bytes() < 8_000);
  }

  @Test
  void anErrorInAPartNamesOnlyItsOwnLine() throws Exception {
    String steps = "x++\n".repeat(3_000);
    Path file = folder.resolve("long.11l");
    Files.writeString(file, "V x = 0\n" + steps + "print(1 I/ (x - 3000))\n" + steps);
    assertThat(Outcome.of("run", "--no-cache", file).failure(1))
        .contains("long.11l:3002: error: division by zero")
        .hasLineCount(2);
  }

  @Test
  void aSwitchOfThousandsOfCases() throws Exception {
    Built built =
        build(
            "V x = 0\nL(i) 4001\n  S i\n"
                + repeat(4_000, n -> "    " + n + " {x += " + n % 7 + "}\n")
                + "    E {x *= 2}\nprint(x)\n");
    assertThat(built.output()).isEqualTo(2 * (571 * 21 + 3) + "\n");
  }

  @Test
  void thousandsOfGlobalsAreSetUpInOrder() throws Exception {
    Built built =
        build(
            "V g0 = [0]\n"
                + repeat(3_000, n -> "V g" + (n + 1) + " = [g" + n + "[0] + 1]\n")
                + "F last() -> Int\n  R :g3000[0]\nprint(last())\n");
    assertThat(built.output()).isEqualTo("3000\n");
  }

  @Test
  void moreConstantsThanOneClassHolds() throws Exception {
    Built built =
        build(
            "V words = ["
                + repeat(40_000, n -> "‘word" + n + "’, ")
                + "‘end’]\nprint(words[39999])");
    assertThat(built.output()).isEqualTo("word39999\n");
  }

  @Test
  void literalsThatJavacWouldFoldIntoOneConstant() throws Exception {
    String piece = "€".repeat(300);
    Built built = build("V s = ‘ab’\nprint(" + ("s‘" + piece + "’").repeat(100) + ")\n");
    assertThat(built.output()).isEqualTo(("ab" + piece).repeat(100) + "\n");
  }

  @Test
  void aThousandNestedBlocks() throws Exception {
    Built built = build("V x = 1\n" + "I x > 0 {".repeat(1_000) + "print(x)" + "}".repeat(1_000));
    assertThat(built.output()).isEqualTo("1\n");
  }
}
