package dev.loopwright.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Build;
import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralFilesTest {
  @TempDir Path work;

  private Path write(String name, String text) throws IOException {
    return Project.write(work.resolve(name), text);
  }

  @Test
  void aFaultIsReportedInItsOwnFile() throws IOException {
    Path program = write("app.11l", "print(lib:f())\n");
    assertThat(Outcome.of("check", program).err())
        .contains("app.11l:1:7: error: cannot find `lib.11l`");
    write("lib.11l", "F g()\n   R 1\n");
    assertThat(Outcome.of("check", program).err())
        .containsOnlyOnce("app.11l:1:7: error: the module `lib` has no `f`");
    write("lib.11l", "F f()\n   R nothing\n");
    assertThat(Outcome.of("check", program).err()).containsOnlyOnce("lib.11l:2:6: error:");
    write("lib.11l", "F f()\n   R app:g()\n");
    assertThat(Outcome.of("run", program).err()).contains("lib.11l:2:6: error:", "cycle");
    write("lib.11l", "F f()\n   R [1][2]\n");
    assertThat(Outcome.of("run", program).err()).contains("lib.11l:2: error:", "called from");
  }

  @Test
  void lodgeNamesWhatAModuleLacks() throws IOException {
    write("lib.lodge", "fun f() int\n\treturn 1;\n");
    assertThat(Outcome.of("run", write("a.lodge", "import lib\nprint(lib.g())\n")).err())
        .contains("a.lodge:2:7: error: the module `lib` has no `g`");
    assertThat(Outcome.of("run", write("b.lodge", "import lib include g\n")).err())
        .contains("b.lodge:1:20: error: the module `lib` has no `g`");
    assertThat(
            Outcome.of("run", write("c.lodge", "import lib\nvar lib := 1\nprint(lib.f())\n")).err())
        .contains("`lib` is both a variable and a module here");
  }

  @Test
  void aModuleOnTheIncludePathGetsAClassForAllItsUsers() throws IOException {
    write("include/twice.11l", "F of(x)\n   R x * 2\n");
    write("src/a.11l", "print(twice:of(1))\n");
    write("src/b.11l", "print(twice:of(1.5))\n");
    Outcome.of(
            "emit", work.resolve("src"), "-I", work.resolve("include"), "-d", work.resolve("out"))
        .success();
    assertThat(work.resolve("out/Twice.java"))
        .content()
        .contains("int of(int x)", "double of(double x)");
  }

  @Test
  void emitRemovesOnlyWhatItWroteForSourcesThatAreGone() throws IOException {
    Path out = work.resolve("out");
    Path gone = write("src/deep/gone.11l", "print(1)\n");
    Path edited = write("src/edited.11l", "print(2)\n");
    Path own = write("out/Own.java", "class Own {}\n");
    Outcome.of("emit", work.resolve("src"), write("other.11l", "print(3)\n"), "-d", out).success();
    write("out/Edited.java", "class Edited {}\n");
    Files.delete(gone);
    Files.delete(edited);
    assertThat(Outcome.of("emit", work.resolve("src"), "-d", out).err()).contains("was edited");
    assertThat(out.resolve("deep")).doesNotExist();
    assertThat(new Path[] {own, out.resolve("Edited.java"), out.resolve("Other.java")})
        .allMatch(Files::exists);
  }

  @Test
  void emitWarnsOfAGlobalThatOnlyMainSetsUp() throws IOException {
    Path program = write("ask.11l", "V name = input()\nF greeting() -> String\n   R :name\n");
    assertThat(Outcome.of("emit", program).err())
        .contains("ask.11l:1:3: warning:", "`greeting`", "`name`");
    assertThat(Outcome.of("emit", "--standalone", program).err()).isEmpty();
    assertThat(Outcome.of("check", program).err()).isEmpty();
  }

  @Test
  void explainShowsEachFile() throws IOException {
    write("lib.11l", "F f(Float x)\n   R x / 3\n");
    Path program = write("app.11l", "V xs = [1.0]\nprint(lib:f(xs[0]))\n");
    assertThat(Outcome.of("explain", program).success())
        .contains("app.11l", "lib.11l", "so it is an array", "lines of helpers")
        .doesNotContain("dev.loopwright");
  }

  @Test
  void aPackageCannotUseAModuleThatHasNone() throws IOException {
    Source library = Source.ofFile(write("lib.11l", "F one()\n   R 1\n"));
    Source user = Source.ofFile(write("app.11l", "print(lib:one())\n"));
    Batch batch =
        new Build()
            .add(user, Options.defaults().withPackageName("shop"))
            .add(library, Options.defaults())
            .transpile();
    assertThat(batch.diagnostics())
        .singleElement()
        .asString()
        .contains("Java cannot reach the unnamed package");
  }
}
