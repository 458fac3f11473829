package dev.loopwright.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the program with which each dialect's page opens. */
class PrimersTest {
  private static final Pattern PRIMER =
      Pattern.compile("(?s)## Primer\n\n```(\\w+)\n(.*?)```.*?```text\n(.*?)```");

  @ParameterizedTest
  @MethodSource("dev.loopwright.api.Transpiler#dialects")
  void thePrimerPrintsWhatItsPageSays(String dialect, @TempDir Path folder) throws IOException {
    Path page = Project.ROOT.resolve("docs/dialects/" + dialect + ".md");
    Matcher primer = PRIMER.matcher(Files.readString(page));
    assertThat(primer.find()).isTrue();
    Path program = Files.writeString(folder.resolve("primer." + primer.group(1)), primer.group(2));
    Outcome outcome = Outcome.of("run", "--no-cache", program);
    assertThat(outcome.success()).isEqualTo(primer.group(3));
    assertThat(outcome.err()).isEmpty();
  }
}
