package dev.loopwright.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Translation;
import dev.loopwright.api.Transpiler;
import dev.loopwright.compile.JavaCompilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the Java of each source under {@code golden} to the {@code .java} file beside it, so that a
 * review sees every change to our output. {@code -Dgolden.update} rewrites those files.
 */
class GoldenTest {
  private static final Path GOLDEN = Project.RESOURCES.resolve("golden");
  private static final int COLUMNS = 100;

  @TestFactory
  Stream<DynamicTest> javaIsAsReviewed() throws IOException {
    return Project.sourcesUnder(GOLDEN).stream()
        .map(file -> dynamicTest(GOLDEN.relativize(file).toString(), () -> check(file)));
  }

  private static void check(Path file) throws IOException {
    Source source = Source.ofFile(file.getFileName().toString(), file);
    Result result = new Transpiler(Options.defaults()).transpile(source);
    assertThat(result.translation()).as("%s", result.diagnostics()).isPresent();
    Translation java = result.translation().orElseThrow();

    Path golden = Project.beside(file, "java");
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(golden, java.text());
    }
    assertThat(golden).as("%s (-Dgolden.update rewrites it)", golden).hasContent(java.text());
    assertThat(java.text().lines()).as("%s", golden).allMatch(line -> line.length() <= COLUMNS);
    assertThat(JavaCompilation.compile(java.qualifiedName(), java.text(), "-Xlint:all").warnings())
        .as("%s", golden)
        .isEmpty();
  }
}
