package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.pipeline.Dialects;
import dev.loopwright.pipeline.FileEnvironment;
import dev.loopwright.pipeline.Pipeline;
import dev.loopwright.pipeline.Target;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.MessageKind;
import dev.loopwright.source.Problem;
import dev.loopwright.source.SourceFile;
import dev.loopwright.support.DeepStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each short program in {@code messages/EXTENSION.txt} gets the messages above it, and each kind of
 * message has such a program. {@code -Dgolden.update} rewrites the messages.
 */
class MessagesTest {
  private static final Pattern CASE = Pattern.compile("(?m)(?:^--- .*\n)+((?:(?!--- ).*\n)*)");
  private static final Pattern REPEATED = Pattern.compile("«(\\d+)×([^»]*)»");

  /** The kinds that take odd files, a build of several, or a tree that no dialect makes today. */
  private static final Set<String> REACHED_ELSEWHERE =
      Set.of(
          // OrdinaryFilesTest, SeveralFilesTest and LanguageServerTest
          "core.NOT_UNICODE",
          "core.UNNAMED_PACKAGE",
          "core.FILE_REFUSED",
          // LimitsTest
          "core.TOO_MANY_TOKENS",
          "core.UNREADABLE_FILE",
          // RefusalsTest
          "core.CODE_TOO_LARGE",
          "core.TOO_MANY_CONSTANTS",
          // FaultyTreesTest
          "core.COUNTER_TYPE",
          "core.LOOP_WITHOUT_ELEMENTS",
          "core.MISUSED",
          "core.NOT_CALLABLE",
          "core.NOT_ITERABLE",
          "core.NO_COLLECTION_TO_REMOVE_FROM",
          "core.NO_OBJECT",
          "core.TYPES_NEVER_SETTLE",
          "core.TYPE_UNKNOWN",
          "core.YIELD_IN_STATEMENT",
          "core.YIELD_OUTSIDE_GENERATOR",
          // It only has LOLCODE translated again, and is never shown.
          "SLOT_MAY_BE_METHOD");

  @TempDir Path scratch;

  static List<String> extensions() {
    return Dialects.extensions();
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void eachCaseGetsItsMessage(String extension) throws IOException {
    Path file = fileOf(extension);
    StringBuilder seen = new StringBuilder();
    for (MatchResult each : CASE.matcher(Files.readString(file)).results().toList()) {
      List<Problem> problems = problemsOf(extension, each.group(1));
      assertThat(problems).as(each.group(1)).isNotEmpty();
      problems.forEach(problem -> seen.append(heading(problem)));
      seen.append(each.group(1));
    }
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(file, seen);
    }
    assertThat(file)
        .as("%s (-Dgolden.update rewrites it)", file)
        .usingCharset(UTF_8)
        .hasContent(seen.toString());
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void eachKindOfADialectHasACase(String extension) throws IOException, ClassNotFoundException {
    String home = Dialects.choose(extension, "").getClass().getPackageName();
    Object[] kinds = Class.forName(home + ".messages.Message").getEnumConstants();
    assertThat(without(Files.readString(fileOf(extension)), kinds)).isEmpty();
  }

  @Test
  void eachSharedKindHasACase() throws IOException {
    StringBuilder cases = new StringBuilder();
    for (String extension : extensions()) {
      cases.append(Files.readString(fileOf(extension)));
    }
    assertThat(without(cases.toString(), CoreMessage.values())).isEmpty();
  }

  private static List<String> without(String cases, Object[] kinds) {
    return Arrays.stream(kinds)
        .map(MessagesTest::nameOf)
        .filter(name -> !cases.contains("--- " + name + " ") && !REACHED_ELSEWHERE.contains(name))
        .toList();
  }

  private static String nameOf(Object kind) {
    return (kind instanceof CoreMessage ? "core." : "") + kind;
  }

  private static Path fileOf(String extension) {
    return Project.RESOURCES.resolve("messages/" + extension + ".txt");
  }

  private static String heading(Problem problem) {
    String severity = problem.isError() ? "error" : "warning";
    return "--- %s %d: %s: %s\n"
            .formatted(nameOf(problem.kind()), problem.span().line(), severity, problem.message())
        + problem.notes().stream()
            .map(note -> "--- = " + note + "\n")
            .collect(Collectors.joining());
  }

  /** The first of each kind. */
  private List<Problem> problemsOf(String extension, String text) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "case");
    for (String part : ("case." + extension + "\n" + expanded(text)).split("(?m)^=== ")) {
      String[] nameAndText = part.split("\n", 2);
      Files.writeString(folder.resolve(nameAndText[0]), nameAndText[1]);
    }
    FileEnvironment environment = new FileEnvironment(List.of(), null, false);
    environment.refuseCertainFaults();
    String name = "case." + extension;
    SourceFile source =
        new SourceFile(name, folder.resolve(name), Files.readString(folder.resolve(name)));
    DeepStack.call(
        "case",
        () ->
            Pipeline.translate(
                Dialects.choose(extension, name),
                source,
                Target.of("", false, false).warningOfSetup(true),
                environment,
                typed -> {}));
    Set<MessageKind> kinds = new HashSet<>();
    return environment.problems().all().stream().filter(each -> kinds.add(each.kind())).toList();
  }

  /** «3×a№ » stands for "a0 a1 a2 ", and «2×№+1» for "12". */
  private static String expanded(String text) {
    return REPEATED
        .matcher(text)
        .replaceAll(
            each ->
                Matcher.quoteReplacement(
                    IntStream.range(0, Integer.parseInt(each.group(1)))
                        .mapToObj(
                            i ->
                                each.group(2)
                                    .replace("№+1", String.valueOf(i + 1))
                                    .replace("№", String.valueOf(i)))
                        .collect(Collectors.joining())));
  }
}
