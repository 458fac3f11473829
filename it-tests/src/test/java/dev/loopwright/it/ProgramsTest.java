package dev.loopwright.it;

import static dev.loopwright.it.Project.beside;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs whole programs, each in its own folder. These files may lie beside {@code NAME.ext}:
 *
 * <ul>
 *   <li>{@code NAME.in}, its standard input;
 *   <li>{@code NAME.out}, its standard output, byte for byte;
 *   <li>{@code NAME.fails}, which says why it must exit 1, after {@code line N:} if the message
 *       must name that line;
 *   <li>{@code NAME.args}, further words for the command line, such as {@code --int64}.
 * </ul>
 *
 * <p>A source with neither {@code .out} nor {@code .fails} is there to be included.
 */
class ProgramsTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TestFactory
  Stream<DynamicTest> programs() throws IOException {
    return testsUnder(Project.RESOURCES.resolve("programs"));
  }

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    return testsUnder(Project.ROOT.resolve("examples"));
  }

  private static Stream<DynamicTest> testsUnder(Path folder) throws IOException {
    List<Path> programs =
        Project.sourcesUnder(folder).stream()
            .filter(file -> has(file, "out") || has(file, "fails"))
            .toList();
    assertThat(programs).isNotEmpty();
    return programs.stream()
        .map(file -> dynamicTest(folder.relativize(file).toString(), () -> check(file)));
  }

  private static boolean has(Path program, String extension) {
    return Files.exists(beside(program, extension));
  }

  private static void check(Path program) throws IOException {
    Outcome outcome = assertTimeoutPreemptively(PATIENCE, () -> run(program), program.toString());
    if (has(program, "fails")) {
      String reason = Files.readString(beside(program, "fails"));
      Matcher line = Pattern.compile("line (\\d+):").matcher(reason);
      String place = ":" + (line.lookingAt() ? line.group(1) : "\\d+") + "\\b";
      assertThat(outcome.status()).as("%s: %s", program, outcome.err()).isEqualTo(1);
      assertThat(outcome.failure(1)).containsPattern(Pattern.quote(program.toString()) + place);
    } else {
      assertThat(outcome.status()).as("%s: %s", program, outcome.err()).isZero();
    }
    if (has(program, "out")) {
      byte[] expected = Files.readAllBytes(beside(program, "out"));
      assertThat(outcome.out()).as("%s", program).isEqualTo(new String(expected, UTF_8));
      assertThat(outcome.outBytes()).as("%s", program).isEqualTo(expected);
    }
  }

  private static Outcome run(Path program) throws IOException {
    List<Object> words = new ArrayList<>(List.of("run", "--no-cache", program));
    if (has(program, "args")) {
      words.addAll(List.of(Files.readString(beside(program, "args")).strip().split("\\s+")));
    }
    byte[] input = has(program, "in") ? Files.readAllBytes(beside(program, "in")) : new byte[0];
    return Outcome.inFolder(program.getParent(), input, words.toArray());
  }
}
