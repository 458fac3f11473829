package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs whole programs, each in its own folder. docs/testing.md lists the files beside them. */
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
    List<TestProgram> programs = TestProgram.under(folder);
    assertThat(programs).isNotEmpty();
    return programs.stream()
        .map(each -> dynamicTest(folder.relativize(each.file()).toString(), () -> check(each)));
  }

  private static void check(TestProgram program) throws IOException {
    Path file = program.file();
    Outcome outcome = assertTimeoutPreemptively(PATIENCE, () -> run(program), file.toString());
    assertThat(outcome.status())
        .as("%s: %s", file, outcome.err())
        .isEqualTo(program.has("fails") ? 1 : 0);
    if (program.has("fails")) {
      Reason.parse(new String(program.bytes("fails"), UTF_8))
          .check(file.toString(), "error", outcome.failure(1));
    }
    if (program.has("warns")) {
      Reason.parse(new String(program.bytes("warns"), UTF_8))
          .check(file.toString(), "warning", outcome.err());
    }
    if (program.has("out")) {
      byte[] expected = program.bytes("out");
      assertThat(outcome.out()).as("%s", file).isEqualTo(new String(expected, UTF_8));
      assertThat(outcome.outBytes()).as("%s", file).isEqualTo(expected);
    }
  }

  private static Outcome run(TestProgram program) throws IOException {
    List<Object> words = new ArrayList<>(List.of("run", "--no-cache", program.file()));
    words.addAll(program.arguments());
    return Outcome.inFolder(program.file().getParent(), program.bytes("in"), words.toArray());
  }
}
