package dev.loopwright.tally;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.ast.Purpose;
import dev.loopwright.compile.JavaCompilation;
import dev.loopwright.java.JavaSource;
import dev.loopwright.launch.Origins;
import dev.loopwright.launch.Program;
import dev.loopwright.launch.Runner;
import dev.loopwright.launch.StandardStreams;
import dev.loopwright.pipeline.FileEnvironment;
import dev.loopwright.pipeline.Pipeline;
import dev.loopwright.pipeline.Target;
import dev.loopwright.source.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Shows that a new dialect needs no change to the core, and holds the guide to what is true. */
class TallyTest {
  private static final Path GUIDE = Path.of("../docs/adding-a-dialect.md");
  private static final Path TESTS = Path.of("../transpiler/src/test");

  private final FileEnvironment environment = new FileEnvironment(List.of(), null, false);

  @Test
  void theSampleBecomesTheJavaInTheGuide() throws IOException {
    assertThat(translate(blocksOf("tally").get(0)).text()).isEqualTo(blocksOf("java").get(0));
  }

  @Test
  void theSampleRuns() throws IOException {
    JavaSource java = translate(blocksOf("tally").get(0));
    JavaCompilation compiled = JavaCompilation.compile(java.className(), java.text(), "-Xlint:all");
    Origins origins = new Origins(java.className(), "primes.tally", Map.of());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StandardStreams streams = new StandardStreams(InputStream.nullInputStream(), out, out);
    try (streams) {
      Runner.run(new Program(compiled.classes(), origins), List.of());
    }
    assertThat(compiled.warnings()).isEmpty();
    assertThat(out.toString(UTF_8).lines()).containsExactly("2", "3", "5", "7", "11", "13");
  }

  @Test
  void itsLoopsAreExplained() throws IOException {
    assertThat(translate(blocksOf("tally").get(0)).loops().get(1).sentences())
        .anyMatch(sentence -> sentence.startsWith("A `count` loop"))
        .anyMatch(sentence -> sentence.contains("`wasNoBreak`"));
  }

  @Test
  void severalFaultsAreReportedAtOnce() {
    assertThat(faultsOf("show x\nstop y if 1 > 0\nshow 99999999999999999999"))
        .containsExactly(
            "1: `x` has no value yet",
            "2: no loop around this counts `y`",
            "3: `99999999999999999999` is too large");
  }

  @Test
  void inferenceSpeaksOfTypesInTallysWords() {
    assertThat(faultsOf("let n = 1\nlet n = 2 > 1"))
        .containsExactly("2: expected a number, found a truth");
  }

  @Test
  void theGuideQuotesTheRealCode() throws IOException {
    String code = Files.readString(TESTS.resolve("java/dev/loopwright/tally/TallyTree.java"));
    List<String> java = blocksOf("java");
    assertThat(java.subList(1, java.size()))
        .isNotEmpty()
        .allSatisfy(quote -> assertThat(code).containsIgnoringWhitespaces(quote));
  }

  private JavaSource translate(String text) {
    SourceFile source = new SourceFile("primes.tally", null, text);
    return Pipeline.translate(
        new Tally(), source, new Target("", Purpose.RUNNING), environment, typed -> {});
  }

  private List<String> faultsOf(String text) {
    assertThat(translate(text)).isNull();
    return environment.problems().all().stream()
        .map(problem -> problem.span().line() + ": " + problem.message())
        .toList();
  }

  private static List<String> blocksOf(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(GUIDE))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
