package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.loopwright.api.Location;
import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Translation;
import dev.loopwright.api.Transpiler;
import dev.loopwright.compile.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What docs/library.md shows and promises. */
class LibraryTest {
  private static final Source LAPS = Source.ofText("laps.11l", "L(lap) 3\n   print(lap)\n");

  private final Transpiler transpiler = new Transpiler(Options.defaults());
  @TempDir Path work;

  @Test
  void thePageShowsTheExampleThatIsTested() throws IOException {
    Path file =
        Project.ROOT.resolve("it-tests/src/test/java/dev/loopwright/it/LibraryExample.java");
    String example = Files.readString(file);
    assertThat(Project.ROOT.resolve("docs/library.md"))
        .content(UTF_8)
        .contains(example.substring(example.indexOf("import")));

    Path program = Files.writeString(work.resolve("hello.11l"), "print(1)");
    assertThat(LibraryExample.generate(program, work)).isTrue();
    assertThat(work.resolve("com/acme/Hello.java")).content(UTF_8).contains("package com.acme;");
  }

  @Test
  void javaLinesLeadBackToTheSource() {
    Translation java = transpiler.transpile(LAPS).translation().orElseThrow();
    int line = java.text().lines().map(String::strip).toList().indexOf("System.out.println(lap);");
    assertThat(java.sourceMap().originOf(line + 1).map(Location::toString))
        .hasValue("laps.11l:2:4");
    assertThat(java.loopNotes()).singleElement().matches(note -> note.loop().line() == 1);
  }

  @Test
  void aResultNamesTheFilesItDependsOn() throws IOException {
    Path library = Files.createDirectory(work.resolve("lib"));
    Path part = Files.writeString(library.resolve("part.mmi"), "output 1;");
    Path main = Files.writeString(work.resolve("main.mmi"), "#include \"part.mmi\"\n");
    Options options = Options.defaults().withIncludePath(List.of(library));
    Result result = new Transpiler(options).transpile(Source.ofFile(main));
    assertThat(result.includedFiles()).containsExactly(part);
    assertThat(result.absentFiles()).contains(work.resolve("part.mmi"));
  }

  @Test
  void globalsAreReadyForACallerThoughTheProgramPrintsFirst() throws ReflectiveOperationException {
    String program =
        """
      print(‘squares’)
      V squares = [0] * 10
      L(n) 10
         squares[n] = n * n
      F square(Int n)
         R :squares[n]
      """;
    Result result = transpiler.transpile(Source.ofText("table.11l", program));
    ClassLoader loader =
        Programs.compile(result.source(), result.translation().orElseThrow()).newLoader();
    assertThat(loader.loadClass("Table").getMethod("square", int.class).invoke(null, 7))
        .isEqualTo(49);
  }

  @Test
  void aMissingFileIsADiagnostic() {
    Result result = transpiler.transpile(Source.ofFile("gone.lol", work.resolve("gone.lol")));
    assertThat(result.translation()).isEmpty();
    assertThat(result.diagnostics())
        .singleElement()
        .hasToString("gone.lol: error: it cannot be read: no such file or folder");
  }

  @Test
  void anImpossibleOptionIsRefusedAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.defaults().withDialect("cobol"))
        .withMessageContainingAll("cobol", "lodge");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.defaults().withPackageName("1st"));
  }

  @Test
  void threadsCanShareATranspiler() {
    assertThat(
            IntStream.range(0, 16)
                .parallel()
                .mapToObj(i -> transpiler.transpile(LAPS).translation().orElseThrow().text())
                .distinct())
        .hasSize(1);
  }
}
