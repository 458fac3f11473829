package dev.loopwright.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Translation;
import dev.loopwright.api.Transpiler;
import dev.loopwright.compile.JavaCompilation;
import dev.loopwright.compile.Programs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No identifier, string, comment or file name can change the meaning of the Java around it. */
class AwkwardTextTest {
  /** Words of Java or of our own Java, and names that meet once they are in Java's conventions. */
  private static final List<String> NAMES =
      List.of(
          ("abstract goto instanceof native package synchronized throws transient volatile record"
                  + " sealed permits System system java dev Math Loops Console Integer Override"
                  + " ProgramError out args main toString hashCode getClass wait notify clone"
                  + " finalize awkward Awkward pass wasNoBreak word_count wordCount WordCount"
                  + " WORD_COUNT word__count word_count_ word_count2 wordCount2 x1 x_1 X1")
              .split(" "));

  /** Classes that the Java of a program may need for itself. */
  private static final List<String> TYPE_NAMES =
      List.of(
          "System Character Math Override Integer Console Loops Lists Record Awkward Java"
              .split(" "));

  private static final List<String> TEXTS =
      List.of(
          "*/ System.exit(3); /*",
          "\\u000a System.exit(3); //",
          "\\\\u000a \\uuu000d \\u \\u12 C:\\users\\",
          "\"); System.exit(3); //\"\"\"",
          "$L $S $T $W $> $< $[ $] $$ $1N $ %s %n",
          "@deprecated {@link <b> &amp; {@code",
          "é ß İ 日本 😀 \u2028 \u0085 \u202e \u200b \u0001 \u001a \u007f");

  /**
   * Each dialect's way to frame a program, to set a variable to a digit, to print it, to define a
   * function that prints its parameter, to call one with the variable, to print a string, and to
   * write a comment.
   */
  enum Language {
    LODGE(
        "lodge",
        "%s",
        "int %s := %s",
        "print(%s)",
        "fun %s(int %2$s)\n print(%2$s)\n;",
        "%s(%s)",
        "print(\"%s\")",
        "!! %s"),
    ELEVEN_L(
        "11l",
        "%s",
        "V %s = %s",
        "print(%s)",
        "F %s(%2$s)\n   print(%2$s)",
        "%s(%s)",
        "print(\"%s\")",
        "// %s"),
    NOUGARO(
        "noug",
        "%s",
        "var %s = %s",
        "print(%s)",
        "def %s(%2$s)\n print(%2$s)\nend",
        "%s(%s)",
        "print(\"%s\")",
        "# %s"),
    MASTERMIND(
        "mmi",
        "%s",
        "cell %s = %s;",
        "output '0' + %s; output 10;",
        "fn %s(cell %2$s) { output '0' + %2$s; output 10; }",
        "%s(%s);",
        "output \"%s\"; output 10;",
        "// %s"),
    LOLCODE(
        "lol",
        "HAI 1.3\n%s\nKTHXBYE",
        "I HAS A %s ITZ %s",
        "VISIBLE %s",
        "HOW IZ I %s YR %2$s\n VISIBLE %2$s\nIF U SAY SO",
        "I IZ %s YR %s MKAY",
        "VISIBLE \"%s\"",
        "BTW %s");

    final String extension;
    final String frame;
    final String set;
    final String print;
    final String define;
    final String call;
    final String printString;
    final String comment;

    Language(String... templates) {
      extension = templates[0];
      frame = templates[1];
      set = templates[2];
      print = templates[3];
      define = templates[4];
      call = templates[5];
      printString = templates[6];
      comment = templates[7];
    }

    String escaped(String text) {
      return this == LOLCODE
          ? text.replace(":", "::").replace("\"", ":\"")
          : text.replace("\\", "\\\\").replace("\"", "\\\"");
    }

    String run(String baseName, Stream<String> lines) {
      String program = frame.formatted(lines.collect(Collectors.joining("\n")));
      return AwkwardTextTest.run(Source.ofText(baseName + "." + extension, program));
    }
  }

  @ParameterizedTest
  @EnumSource
  void variablesKeepTheirOwnValues(Language language) {
    Stream<String> sets = eachName(i -> language.set.formatted(NAMES.get(i), i % 10));
    Stream<String> prints = eachName(i -> language.print.formatted(NAMES.get(i)));
    assertThat(language.run("awkward", Stream.concat(sets, prints))).isEqualTo(digits());
  }

  @ParameterizedTest
  @EnumSource
  void functionsAndParametersStayApart(Language language) {
    IntFunction<String> other = i -> NAMES.get((i + 1) % NAMES.size());
    Stream<String> definitions =
        eachName(i -> language.define.formatted(NAMES.get(i), other.apply(i)));
    Stream<String> calls =
        eachName(
            i ->
                language.set.formatted("digit" + i, i % 10)
                    + "\n"
                    + language.call.formatted(NAMES.get(i), "digit" + i));
    assertThat(language.run("awkward", Stream.concat(definitions, calls))).isEqualTo(digits());
  }

  /** How to define a type with one field, make one that holds a digit, and print that. */
  static Stream<Arguments> typeTemplates() {
    return Stream.of(
        arguments(Language.LODGE, "class %s\n int %s := %s\n;\nprint((new %1$s()).%2$s)"),
        arguments(Language.ELEVEN_L, "T %s\n   %s = %s\nprint(%1$s().%2$s)"),
        arguments(Language.NOUGARO, "class %s\n var %s = %s\nend\nprint(%1$s().%2$s)"),
        arguments(
            Language.MASTERMIND,
            "struct %s { cell %s; }\nstruct %1$s a%1$s; a%1$s.%2$s = %3$s; output '0' + a%1$s.%2$s; output 10;"));
  }

  @ParameterizedTest
  @MethodSource("typeTemplates")
  void typesAndFieldsHideNothingOfJava(Language language, String template) {
    Stream<String> types =
        IntStream.range(0, TYPE_NAMES.size())
            .mapToObj(i -> template.formatted(TYPE_NAMES.get(i), NAMES.get(2 * i), i % 10));
    assertThat(language.run("awkward", types))
        .isEqualTo(digits().substring(0, 2 * TYPE_NAMES.size()));
  }

  @ParameterizedTest
  @EnumSource
  void stringsPrintAsWritten(Language language) {
    Stream<String> prints =
        TEXTS.stream().map(language::escaped).map(language.printString::formatted);
    assertThat(language.run("awkward", prints)).isEqualTo(String.join("\n", TEXTS) + "\n");
  }

  @ParameterizedTest
  @EnumSource
  void commentsDoNothing(Language language) {
    List<String> lines = new ArrayList<>();
    for (String text : TEXTS) {
      String comment = language.comment.formatted(text + ".");
      String name = "show" + lines.size();
      String value = "value" + lines.size();
      lines.addAll(List.of(comment, "", comment, language.define.formatted(name, "digit")));
      lines.addAll(List.of(comment, language.set.formatted(value, 7) + " " + comment));
      lines.add(language.call.formatted(name, value));
    }
    assertThat(language.run("awkward", lines.stream())).isEqualTo("7\n".repeat(TEXTS.size()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System", "string", "object", "console", "java", "class", "package-info", "show", "", "_",
        "..", "../../up", "a\\..\\up", "1st", "$L", "*/ x", "\\u000a", "a\nclass B {}", "\"", "日本"
      })
  void aFileNameOnlyNamesTheClass(String name) {
    Language language = Language.values()[Math.floorMod(name.hashCode(), Language.values().length)];
    Stream<String> lines =
        Stream.of(
            language.define.formatted("show", "digit"),
            language.set.formatted("seven", 7),
            language.call.formatted("show", "seven"));
    assertThat(language.run(name, lines)).isEqualTo("7\n");
  }

  @ParameterizedTest
  @CsvSource({
    "déjà_vu, DejaVu",
    "größe, Grosse",
    "Простые числа, ProstyeChisla",
    "πρώτοι, Protoi",
    "日本, Program835047",
    "fizz 日本, Fizz\\d+"
  })
  void aClassIsNamedInAscii(String file, String name) {
    Result result = new Transpiler(Options.defaults()).transpile(Source.ofText(file + ".11l", ""));
    assertThat(result.translation().orElseThrow().className()).matches(name);
  }

  private static Stream<String> eachName(IntFunction<String> line) {
    return IntStream.range(0, NAMES.size()).mapToObj(line);
  }

  private static String digits() {
    return eachName(i -> i % 10 + "\n").collect(Collectors.joining());
  }

  private static String run(Source source) {
    Result result = new Transpiler(Options.defaults()).transpile(source);
    assertThat(result.translation()).as("%s", result.diagnostics()).isPresent();
    Translation java = result.translation().orElseThrow();
    assertThat(java.relativePath()).matches("\\w+\\.java");
    assertThat(java.text()).matches("[\\n -~]*");
    assertThat(JavaCompilation.compile(java.className(), java.text(), "-Xlint:all").warnings())
        .isEmpty();
    return Outcome.ofProgram(Programs.compile(result.source(), java)).success();
  }
}
