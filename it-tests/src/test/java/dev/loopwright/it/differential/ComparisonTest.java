package dev.loopwright.it.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"print(fs:is_dir(‘none’))", "print(os:getenv(‘NONE’))", "print(csv:read(‘none’))"})
  void whatCouldReachTheSystemIsNotRun(String program, @TempDir Path folder) throws Exception {
    try (Sandbox sandbox = new Sandbox(folder, Duration.ofSeconds(1))) {
      assertThat(Comparison.of("mutant.11l", program, sandbox))
          .isEqualTo(new Comparison(Comparison.Kind.UNDECIDED, "it could change files", ""));
    }
  }
}
