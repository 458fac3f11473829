package dev.loopwright.pipeline;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.loopwright.ast.Label;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each pass has a file of small cases: a program, and its tree before and after the pass. {@code
 * -Dgolden.update} rewrites the trees.
 */
class PassesTest {
  private static final Path CASES = Path.of("src/test/resources/passes");

  /** Stands for so many copies of its line, in a program and in a tree. */
  private static final Pattern REPEATED = Pattern.compile("(?m)^(.*) ×(\\d+)\n");

  private static final Pattern RUN_OF_LINES = Pattern.compile("(?m)^(.*)\n(?:\\1\n){9,}+");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachPassDoesWhatItsCasesShow() throws IOException {
    return trees("empty.11l", "", Purpose.LIBRARY).keySet().stream()
        .filter(stage -> !stage.equals(Pipeline.TRANSLATE))
        .map(pass -> dynamicTest(pass, () -> check(pass)));
  }

  private void check(String pass) throws IOException {
    Path file = CASES.resolve(pass + ".txt");
    String expected = Files.readString(file);
    StringBuilder actual = new StringBuilder();
    for (String each : expected.substring("=== ".length()).split("(?m)^=== ", -1)) {
      String given = each.split("(?m)^--- before\n", -1)[0];
      String[] heading = given.lines().findFirst().orElseThrow().split(" ", -1);
      Map<String, String> trees =
          trees(
              heading[0],
              given.substring(given.indexOf('\n') + 1),
              heading.length > 1 ? Purpose.valueOf(heading[1]) : Purpose.LIBRARY);
      List<String> stages = List.copyOf(trees.keySet());
      assertThat(stages).as("the stages that %s reaches", heading[0]).contains(pass);
      actual
          .append("=== ")
          .append(given)
          .append("--- before\n")
          .append(folded(trees.get(stages.get(stages.indexOf(pass) - 1))))
          .append("--- after\n");
      boolean same = trees.get(pass).equals(trees.get(stages.get(stages.indexOf(pass) - 1)));
      assertThat(same)
          .as("whether %s leaves %s as it is", pass, heading[0])
          .isEqualTo(heading[0].startsWith("not_"));
      actual.append(same ? "the same\n" : folded(trees.get(pass)));
    }
    if (System.getProperty("golden.update") != null) {
      Files.writeString(file, actual);
    } else {
      assertThat(actual.toString()).isEqualTo(expected);
    }
  }

  private static String unfolded(String text) {
    return REPEATED
        .matcher(text)
        .replaceAll(
            line ->
                Matcher.quoteReplacement(
                    (line.group(1) + "\n").repeat(Integer.parseInt(line.group(2)))));
  }

  private static String folded(String tree) {
    return RUN_OF_LINES
        .matcher(tree)
        .replaceAll(run -> "$1 ×" + run.group().lines().count() + "\n");
  }

  private Map<String, String> trees(String name, String text, Purpose purpose) throws IOException {
    return TreeDump.of(
        requireNonNull(Dialects.choose(null, name)),
        name,
        Files.writeString(folder.resolve(name), unfolded(text)),
        new Target("", purpose),
        new FileEnvironment(List.of(), null, false),
        stage -> true);
  }

  @Test
  void aPassThatComesTooEarlyFailsAtOnce() {
    PassRunner runner = new PassRunner(emptyProgram(), (stage, program) -> {}, Pipeline.INFER);
    assertThatThrownBy(() -> runner.run(Pass.of("Early", () -> {}, Invariant.JAVA_LOOPS)))
        .hasMessage("Early runs too early: it needs that each loop is one of Java's");
  }

  @Test
  void aPassThatBreaksTheTreeIsNamed() {
    Program program = emptyProgram();
    Span span = program.main().span();
    Pass stray =
        Pass.of(
            "Stray",
            () ->
                program
                    .main()
                    .setBody(Stmt.block(span, new Stmt.Break(span, new Label(null, "")))));
    assertThatThrownBy(
            () -> new PassRunner(program, (stage, tree) -> {}, Pipeline.INFER).run(stray))
        .hasMessageStartingWith("after Stray, it is not true that every jump is inside its loop");
  }

  private static Program emptyProgram() {
    return requireNonNull(
        requireNonNull(Dialects.choose(null, "empty.11l"))
            .translate(
                new SourceFile("empty.11l", null, ""),
                new FileEnvironment(List.of(), null, false)));
  }
}
