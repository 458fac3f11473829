package dev.loopwright.it.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.it.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Generated programs behave alike in every {@link Form}, and keep the laws that they check. {@code
 * -Ddifferential.programs=N -Ddifferential.seed=S -Ddifferential.dialect=EXTENSION} makes a longer
 * or another run.
 */
class DifferentialTest {
  private static final int FIRST_SEED = Integer.getInteger("differential.seed", 1);

  @ParameterizedTest
  @CsvSource({"11l, 8", "containers.11l, 20", "lodge, 4", "braces.lodge, 4", "noug, 4", "lol, 4"})
  void allFormsBehaveAlike(String extension, int usualCount, @TempDir Path folder)
      throws IOException {
    boolean chosen = System.getProperty("differential.dialect", extension).equals(extension);
    int count = chosen ? Integer.getInteger("differential.programs", usualCount) : 0;
    Grammar grammar =
        Grammar.read(Project.RESOURCES.resolve("differential/" + extension + ".grammar"));
    Map<Comparison.Kind, Integer> counts = new TreeMap<>();
    Map<String, String> reports = new TreeMap<>();
    try (Sandbox sandbox = new Sandbox(folder, Duration.ofSeconds(30))) {
      for (int seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
        String name = "seed" + seed + "." + extension;
        String program = Generator.program(grammar, seed);
        Comparison result = Comparison.of(name, program, sandbox);
        counts.merge(result.kind(), 1, Integer::sum);
        if (result.kind() == Comparison.Kind.FAILED_ALIKE) {
          System.out.println(result.detail().lines().findFirst().orElse(name));
        } else if (!result.summary().isEmpty()) {
          System.out.println(name + ": " + result.summary());
          if (!reports.containsKey(result.summary())) {
            reports.put(result.summary(), result.report(name, program, sandbox));
          }
        }
      }
    }
    System.out.println(
        "Generated ." + extension + " programs from seed " + FIRST_SEED + ": " + counts);
    assertThat(String.join("", reports.values())).isEmpty();
    assertThat(counts.getOrDefault(Comparison.Kind.AGREED, 0))
        .as("programs that run to their end")
        .isGreaterThanOrEqualTo(count / 2);
  }
}
