package dev.loopwright.it.size;

import static dev.loopwright.it.size.Language.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.it.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Past each limit of docs/limits.md there is one short message. */
class LimitsTest {
  private static final String TOO_DEEP = "nested too deeply";

  @TempDir Path folder;

  private void assertRefused(String name, String text, String words) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    assertThat(Outcome.of("check", file).failure(1))
        .containsPattern("\\.\\w+:\\d+:\\d+: error: .*" + words)
        .containsOnlyOnce("error:")
        .hasSizeLessThan(800);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "brackets.11l   | print(  | (         | 1 | )  | )",
        "brackets.lodge | print(  | (         | 1 | )  | )",
        "brackets.noug  | print(  | [         | 1 | ]  | )",
        "brackets.mmi   | output  | (         | 1 | )  | ;",
        "operands.lol   | HAI/    | 'NOT '    | 1 | '' | /KTHXBYE",
        "blocks.11l     | ''      | I 1B {    | print(1) | } | ''",
        "blocks.lodge   | ''      | if true/  | print(1)/ | ;/ | ''",
        "blocks.noug    | ''      | if 1 then/ | print(1)/ | end/ | ''",
        "blocks.lol     | HAI/    | O RLY?/YA RLY/ | VISIBLE 1/ | OIC/ | KTHXBYE",
        "blocks.mmi     | ''      | {         | output 1; | } | ''",
        "chain.mmi      | cell x; output | ' x +' | 1 | '' | ;"
      })
  void nesting(String name, String start, String opening, String core, String closing, String end)
      throws IOException {
    String text = start + opening.repeat(20_000) + core + closing.repeat(20_000) + end;
    assertRefused(name, text.replace('/', '\n'), TOO_DEEP);
  }

  @ParameterizedTest
  @EnumSource
  void chains(Language in) throws IOException {
    String branches = in.loop(2, in.chain("i", 6_000, in::print));
    assertRefused("branches." + in.extension, in.program(branches), TOO_DEEP);
  }

  @Test
  void tokens() throws IOException {
    assertRefused("long.mmi", "cell x;\n" + "++x;\n".repeat(400_000), "a million");
  }

  @Test
  void parameters() throws IOException {
    String program = "F f(" + repeat(255, n -> "Int a" + n + ", ") + "Int last)\n  print(last)\n";
    assertRefused("wide.11l", program, "too many values");
  }

  @Test
  void caseValues() throws IOException {
    String program = "S input()\n  ‘" + "a".repeat(20_001) + "’ {print(1)}\n  ‘bc’ {print(2)}\n";
    assertRefused("cases.11l", program, "too long");
  }

  @Test
  void typesThatDouble() throws IOException {
    String doubling = repeat(40, n -> "V a%d = (a%d, a%d)\n".formatted(n + 1, n, n));
    assertRefused("double.11l", "V a0 = 1\n" + doubling, TOO_DEEP);
  }

  @Test
  void templatesThatNeverEnd() throws IOException {
    assertRefused("grow.11l", "F f(x)\n  f([x])\nf(1)\n", "ever new types");
  }

  @Test
  void includeDepth() throws IOException {
    for (int n = 0; n < 70; n++) {
      Files.writeString(folder.resolve(n + ".mmi"), "#include \"" + (n + 1) + ".mmi\"\n");
    }
    assertRefused("main.mmi", "#include \"0.mmi\"\n", "more than 64 deep");
  }

  @Test
  void cyclesOfIncludesAndImports() throws IOException {
    Files.writeString(folder.resolve("other.mmi"), "#include \"ring.mmi\"\n");
    assertRefused("ring.mmi", "#include \"other.mmi\"\n", "includes itself");
    Files.writeString(folder.resolve("other.noug"), "import ring\n");
    assertRefused("ring.noug", "import other\n", "imports itself");
  }

  @Test
  void includesThatDouble() throws IOException {
    for (int n = 0; n < 40; n++) {
      Files.writeString(
          folder.resolve(n + ".mmi"), ("#include \"" + (n + 1) + ".mmi\"\n").repeat(2));
    }
    Files.writeString(folder.resolve("40.mmi"), "output 1;\n");
    assertRefused("main.mmi", "#include \"0.mmi\"\n", "too large");
  }

  @Test
  void anIncludedFileThatIsTooLarge() throws IOException {
    Files.writeString(folder.resolve("huge.mmi"), " ".repeat(17 << 20));
    assertRefused("main.mmi", "#include \"huge.mmi\"\n", "larger than 16 MB");
  }
}
