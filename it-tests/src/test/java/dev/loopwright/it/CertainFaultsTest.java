package dev.loopwright.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check} fails only where every run does. A tilde ends a line. */
class CertainFaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
    noug  @ print(1)~print("a" - 1)                                  @ 2
    noug  @ def show() -> print(lost)~print(1)~show()                @ 1
    noug  @ for i = 0 to 3 then print(i)~print(5 // 0)               @ 2
    noug  @ if len(5) > 1 then print(1)                              @ 1
    11l   @ V n = Int(input())~print(n I/ 0)                         @ 2
    11l   @ V xs = [1]~I xs.len > 5~   print(1)~print(xs[-1])        @ 4
    lodge @ int n := 4~print(n % 0)                                  @ 2
    """)
  void aFaultOnEveryPathIsAnError(String extension, String program, int line) {
    assertThat(errors(extension, program, true))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.location().line()).isEqualTo(line);
              assertThat(error.notes()).contains("every run of the program fails here");
            });
    assertThat(errors(extension, program, false)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
    noug  @ if input() == "" then print(lost)
    noug  @ print(input() == "" or lost)
    noug  @ if input() == "" then exit()~print(lost)
    noug  @ def quit() -> exit()~if input() == "" then quit()~print(lost)
    noug  @ def show()~if input() == "" then return 1~print(lost)~end~show()
    noug  @ def less(x) -> x - 1~print(less(2))~if input() == "" then less("a")
    noug  @ while input() == "" then print(lost)
    noug  @ var later = def () -> lost~print(1)
    11l   @ X.try~   print(1 I/ 0)~X.catch~   print(‘caught’)
    11l   @ L~   print(input())~print(1 I/ 0)
    11l   @ print(1.0 / 0)
    """)
  void aFaultThatARunCanMissIsNone(String extension, String program) {
    assertThat(errors(extension, program, true)).isEmpty();
  }

  @Test
  void runStillGoesUpToTheFault(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("late.noug"), "print(1)\nprint(lost)\n");
    assertThat(Outcome.of("check", file).failure(1)).contains("late.noug:2:7: error:");
    assertThat(Outcome.of("run", file).out()).isEqualTo("1\n");
  }

  private static List<Diagnostic> errors(String extension, String program, boolean checks) {
    Source source = Source.ofText("case." + extension, program.replace('~', '\n') + "\n");
    return new Transpiler(Options.defaults().withCertainFaults(checks))
        .transpile(source).diagnostics().stream().filter(Diagnostic::isError).toList();
  }
}
