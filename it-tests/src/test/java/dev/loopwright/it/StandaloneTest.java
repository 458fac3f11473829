package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import dev.loopwright.api.Translation;
import dev.loopwright.api.Transpiler;
import dev.loopwright.launch.StandardStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The file of {@code emit --standalone} compiles without a warning and runs, with nothing on the
 * class path. {@code -Dstandalone.programs=FOLDER,...} tries all the programs under other folders.
 */
class StandaloneTest {
  /** Of the test programs, which take a second each when they need helpers. */
  private static final int ONE_IN = 12;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> programsRunAlone() throws IOException {
    List<TestProgram> programs = new ArrayList<>();
    String chosen = System.getProperty("standalone.programs");
    if (chosen == null) {
      List<TestProgram> all = TestProgram.under(Project.RESOURCES.resolve("programs"));
      IntStream.range(0, all.size())
          .filter(i -> i % ONE_IN == 0)
          .mapToObj(all::get)
          .forEach(programs::add);
    }
    for (String root :
        chosen == null
            ? new String[] {Project.RESOURCES.resolve("textbook").toString()}
            : chosen.split(",", -1)) {
      programs.addAll(TestProgram.under(Path.of(root)));
    }
    return programs.stream()
        .filter(program -> program.has("out") && !program.has("fails") && !program.has("args"))
        .map(
            program ->
                dynamicTest(
                    program.file().getFileName().toString(),
                    () ->
                        assertThat(run(translate(program), program))
                            .isEqualTo(new String(program.bytes("out"), UTF_8))));
  }

  @Test
  void textbookProgramsNeedNoHelperButThoseOfLoops() throws IOException {
    List<TestProgram> programs = TestProgram.under(Project.RESOURCES.resolve("textbook"));
    assertThat(programs).isNotEmpty();
    for (TestProgram program : programs) {
      assertThat(translate(program).text())
          .as("%s", program.file())
          .doesNotContainPattern(
              "(?m)^(final |abstract )*(class|record|interface) (?!Loops|Cursor|RemovingCursor|Pair|Triple|Zip)");
    }
  }

  @Test
  void twoProgramsCanShareANamedPackage() throws IOException {
    Transpiler transpiler =
        new Transpiler(Options.defaults().withStandalone(true).withPackageName("school"));
    compile(
        Stream.of("first.11l", "second.11l")
            .map(
                name ->
                    transpiler
                        .transpile(Source.ofText(name, "print(String(1 / 3))\n"))
                        .translation()
                        .orElseThrow())
            .toList(),
        folder);
  }

  private static Translation translate(TestProgram program) throws IOException {
    return new Transpiler(program.options().withStandalone(true))
        .transpile(Source.ofFile(program.file()))
        .translation()
        .orElseThrow();
  }

  private static void compile(List<Translation> programs, Path classes) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                "-Xlint:all",
                "-Werror",
                "-proc:none",
                "-cp",
                classes.toString(),
                "-d",
                classes.toString()));
    for (Translation java : programs) {
      words.add(
          Files.writeString(classes.resolve(java.className() + ".java"), java.text()).toString());
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, words.toArray(new String[0])))
        .as(() -> messages.toString(UTF_8))
        .isZero();
  }

  private String run(Translation java, TestProgram program) throws Exception {
    Path classes = Files.createTempDirectory(folder, "classes");
    compile(List.of(java), classes);
    Path input = Files.write(classes.resolve("input"), program.bytes("in"));
    if (Pattern.compile("System\\.exit|java\\.nio\\.file").matcher(java.text()).find()) {
      String launcher = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      Process process =
          new ProcessBuilder(
                  launcher, "-XX:TieredStopAtLevel=1", "-cp", classes.toString(), java.className())
              .directory(program.file().getParent().toFile())
              .redirectInput(input.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(process.getInputStream().readAllBytes(), UTF_8);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StandardStreams streams =
        new StandardStreams(
            new ByteArrayInputStream(program.bytes("in")), out, new ByteArrayOutputStream());
    try (streams;
        URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      loader
          .loadClass(java.className())
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    }
    return out.toString(UTF_8);
  }
}
