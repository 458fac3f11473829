package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each short program in {@code messages/EXTENSION.txt} gets the message in the line above it.
 * {@code -Dgolden.update} rewrites those lines.
 */
class MessagesTest {
  private static final Pattern CASE = Pattern.compile("(?m)^--- .*\n((?:(?!--- ).*\n)*)");

  @TestFactory
  Stream<DynamicTest> messages() {
    return Transpiler.extensions().stream()
        .filter(extension -> Files.exists(fileOf(extension)))
        .map(extension -> dynamicTest(extension, () -> check(extension)));
  }

  private static Path fileOf(String extension) {
    return Project.RESOURCES.resolve("messages/" + extension + ".txt");
  }

  private static void check(String extension) throws IOException {
    Path file = fileOf(extension);
    String seen =
        CASE.matcher(Files.readString(file))
            .results()
            .map(each -> "--- " + messageOf(extension, each.group(1)) + "\n" + each.group(1))
            .collect(Collectors.joining());
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(file, seen);
    }
    assertThat(file)
        .as("%s (-Dgolden.update rewrites it)", file)
        .usingCharset(UTF_8)
        .hasContent(seen);
    assertThat(seen).contains("--- ").doesNotContain("--- no message");
  }

  /** The first error, or else the first warning. */
  private static String messageOf(String extension, String program) {
    return new Transpiler(Options.defaults())
        .transpile(Source.ofText("case." + extension, program)).diagnostics().stream()
            .min(Comparator.comparing(Diagnostic::severity))
            .map(each -> each.location().line() + ": " + each.severity() + ": " + each.message())
            .orElse("no message");
  }
}
