package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Transpiler;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.pipeline.Dialects;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path work;

  private Path write(String name, String text) throws IOException {
    return Project.write(work.resolve(name), text);
  }

  @Test
  void runPassesArgumentsAndTheExitStatus() throws IOException {
    Path program = write("echo.11l", ":start:\nprint(:argv[1..].join(‘|’))\nexit(7)\n");
    Outcome dashed = Outcome.of("run", program, "--", "--help", "@a b", "--");
    assertThat(dashed.out()).isEqualTo("--help|@a b|--\n");
    assertThat(dashed.status()).isEqualTo(7);
    assertThat(Outcome.of("run", program, "a", "-b").out()).isEqualTo("a|-b\n");
  }

  @Test
  void aScriptWithoutAnExtensionGetsItsArguments() throws IOException {
    Path script = write("echo", "#!/usr/bin/env -S loopwright run\n:start:\nprint(:argv[1..])\n");
    assertThat(Outcome.of("run", "--dialect", "11l", "--int64", script, "a", "--", "-b").success())
        .isEqualTo("[a, --, -b]\n");
  }

  @Test
  void theLauncherCanRehearseEveryDialect() throws IOException {
    for (Dialect dialect : Dialects.all()) {
      try (InputStream in =
          dialect.getClass().getResourceAsStream("sample." + dialect.extension())) {
        assertThat(in).as("the sample of %s", dialect.name()).isNotNull();
        Outcome outcome =
            Outcome.withInput(in.readAllBytes(), "run", "--dialect", dialect.name(), "-");
        assertThat(outcome.success()).isNotEmpty();
      }
    }
  }

  @Test
  void theHelpNamesEveryDialect() {
    assertThat(Outcome.of("--dialects").success().lines()).isEqualTo(Transpiler.dialects());
    assertThat(Outcome.of("--help").success()).contains(Transpiler.dialects());
    assertThat(Outcome.of("run", "--help").success()).contains(Transpiler.dialects());
  }

  @Test
  void aProgramComesFromStandardInput() {
    byte[] program = "print(2147483647 + 1)".getBytes(UTF_8);
    assertThat(Outcome.withInput(program, "run", "--dialect", "11l", "--int64", "-").success())
        .isEqualTo("2147483648\n");
  }

  @Test
  void emitPrintsTheJava() throws IOException {
    assertThat(Outcome.of("emit", "--package", "a.b", write("two_words.11l", "print(1)")).success())
        .contains("package a.b;", "class TwoWords", "System.out.println(1);");
  }

  @Test
  void emitTurnsFoldersIntoPackagesAndLeavesOutIncludes() throws IOException {
    write("src/top.11l", "print(1)");
    write("src/2nd-try/main.mmi", "#include \"part.mmi\"\ngreet();\n");
    write("src/2nd-try/part.mmi", "fn greet() { output 'A'; }\n");
    Path out = work.resolve("out");
    Outcome.of("emit", work.resolve("src"), "-d", out, "--package", "acme").success();
    assertThat(out.resolve("acme/Top.java")).content().contains("package acme;");
    assertThat(out.resolve("acme/_2nd_try").toFile().list()).containsExactly("Main.java");
  }

  @Test
  void aFailedEmitOrBuildWritesNothing() throws IOException {
    write("src/good.11l", "print(1)");
    Path bad = write("src/bad.11l", "print(");
    Path jar = write("app.jar", "the last good build");
    Outcome.of("emit", work.resolve("src"), "-d", work.resolve("out")).failure(1);
    Outcome.of("build", bad, "-o", jar).failure(1);
    assertThat(work.toFile().list()).containsExactlyInAnyOrder("src", "app.jar");
    assertThat(jar).hasContent("the last good build");
  }

  @ParameterizedTest
  @ValueSource(strings = {"build", "explain"})
  void anOutputNeverReplacesItsOwnScript(String command) throws IOException {
    Path script = write("hello", "print(1)");
    Outcome.of(command, "--dialect", "11l", script, "-o", work.resolve("./hello")).failure(2);
    assertThat(script).hasContent("print(1)");
  }

  @Test
  void twoSourcesCannotBecomeOneClass() throws IOException {
    write("word_count.11l", "print(1)");
    write("word-count.noug", "print(2)");
    assertThat(Outcome.of("emit", work, "-d", work.resolve("out")).failure(1))
        .contains("word_count.11l", "word-count.noug", "WordCount");
  }

  @Test
  void theFaultOfASharedIncludeIsToldOnce() throws IOException {
    write("src/one.mmi", "#include \"lib/part.mmi\"\n");
    write("src/other/two.mmi", "#include \"../lib/part.mmi\"\n");
    write("src/lib/part.mmi", "output typo;\n");
    assertThat(Outcome.of("check", work.resolve("src")).failure(1)).containsOnlyOnce("error:");
  }

  @Test
  void includesAreFoundAlongThePath() throws IOException {
    write("lib/part.mmi", "fn greet() { output 'A'; }\n");
    Path main = write("main.mmi", "#include \"part.mmi\"\ngreet();\n");
    assertThat(Outcome.of("run", main).failure(1)).contains("main.mmi:1:", "part.mmi");
    assertThat(Outcome.of("run", main, "--include-path", work.resolve("lib")).success())
        .isEqualTo("A");
  }

  @Test
  void checkShowsEveryErrorUnderItsLine() throws IOException {
    Path program = write("typo.11l", "print(first)\nprint(second)\n");
    assertThat(Outcome.of("check", program).failure(1))
        .contains(program + ":1:7: error: ", " 1 | print(first)\n   |       ^^^^^\n")
        .contains(program + ":2:7: error: ");
  }

  @Test
  void aSyntaxErrorIsShownWhereTheReadingFailsAndCheckGoesOn() throws IOException {
    Path program = write("slips.11l", "print(1 + )\nV x = [1, 2 3]\nprint(x)\n");
    assertThat(Outcome.of("check", program).failure(1).lines().filter(l -> l.contains("error:")))
        .containsExactly(
            program + ":1:11: error: unexpected `)`",
            program + ":2:13: error: expected `]`, found `3`");
  }

  @Test
  void jsonHasTheKindAndTheEdit() throws IOException {
    assertThat(Outcome.of("check", "--format=json", write("a.11l", "prnt(1)")).out())
        .contains("\"kind\": \"name\", \"edit\": {\"line\": 1, \"column\": 1,")
        .contains("\"endColumn\": 5, \"text\": \"print\"}");
  }

  @Test
  void failsOnAWarningIfAsked() throws IOException {
    Path doubtful = write("a.11l", "V n = 3\nI n = 1\n   print(n)\n");
    for (String command : List.of("check", "emit", "run")) {
      Outcome stopped = Outcome.of(command, "--fail-on-warning", doubtful);
      assertThat(stopped.failure(1)).contains("warning: this condition assigns");
      assertThat(stopped.out()).isEmpty();
    }
  }

  @Test
  void checkSpeaksJson() throws IOException {
    Outcome wrong = Outcome.of("check", "--format", "json", write("a.11l", "print(typo)"));
    assertThat(wrong.failure(1)).isEmpty();
    assertThat(wrong.out())
        .startsWith("[\n  {\"file\": ")
        .contains("\"line\": 1, \"column\": 7, \"endLine\": 1, \"endColumn\": 11")
        .contains("\"severity\": \"error\"");
    assertThat(Outcome.of("check", "--format=json", write("b.11l", "print(1)")).success())
        .isEqualTo("[]\n");
  }

  @Test
  void aRunTimeErrorNamesItsLineAndItsCallers() throws IOException {
    Path program = write("share.11l", "F share(n)\n   R 12 I/ n\nprint(share(3))\nprint(share(0))");
    Outcome outcome = Outcome.of("run", program);
    assertThat(outcome.out()).isEqualTo("4\n");
    assertThat(outcome.failure(1))
        .isEqualTo(
            "%s:2: error: division by zero\n 2 |    R 12 I/ n\n   = called from %s:4\n",
            program, program);
  }

  @Test
  void aBuiltJarStandsAloneAndIsReproducible() throws Exception {
    Path program = write("app.11l", "print(‘é’)\nV zero = 0\nprint(1 I/ zero)\n");
    Path jar = work.resolve("new folder/app.jar");
    Outcome.of("build", program, "-o", jar).success();
    Outcome.of("build", program, "-o", work.resolve("again.jar")).success();
    assertThat(jar).hasSameBinaryContentAs(work.resolve("again.jar"));

    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    ProcessBuilder process = new ProcessBuilder(Outcome.words(java, "-jar", jar));
    process.environment().put("LC_ALL", "C");
    Outcome outcome = Outcome.ofProcess(process);
    assertThat(outcome.out()).isEqualTo("é\n");
    assertThat(outcome.failure(1)).contains("app.11l:3: error: ").doesNotContain(work.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "chek a.11l, did you mean `check`",
    "a.11l, loopwright run a.11l",
    "check --formt json ., did you mean `--format`",
    "build a.11l b.11l, too many",
    "run, FILE",
    "run missing.11l, no such file",
    "run pom.xml, --dialect",
    "run ., is a folder",
    "run -, --dialect",
    "run --dialect cobol -, lolcode",
    "run --encoding klingon -, klingon",
    "emit --package 1st -, 1st",
    "emit a.11l b.11l, -d",
    "check --format xml ., xml",
    "build pom.xml -o pom.xml, source"
  })
  void aWrongCallExitsWith2(String line, String advice) {
    assertThat(Outcome.of((Object[]) line.split(" ")).failure(2)).contains(advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "emit", "check", "build", "explain"})
  void theManualAndTheCompletionKnowEveryOption(String command) {
    Path completion = Project.ROOT.resolve("transpiler/src/dist/completion/loopwright.bash");
    Matcher option = Pattern.compile("--[a-z][-\\w]+").matcher(Outcome.of(command, "-h").success());
    assertThat(option.find()).isTrue();
    do {
      assertThat(completion).content(UTF_8).contains(option.group());
      assertThat(Project.ROOT.resolve("docs/command-line.md"))
          .content(UTF_8)
          .contains(option.group());
    } while (option.find());
  }
}
